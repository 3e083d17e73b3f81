/* SVG. Its loader gets only the bytes, and no address to start from, so librsvg follows no link to
 * another file or to the network. Images that are embedded as data are drawn. */
#include "image/image-private.h"

#include <glib/gi18n.h>

enum {
    PROLOG_SEARCHED = 1 << 16
};

/* The name of the first element, after any declarations and comments. */
static const char *find_root(const char *text)
{
    while (text && (text = strchr(text, '<'))) {
        if (g_str_has_prefix(text, "<!--"))
            text = strstr(text, "-->");
        else if (text[1] == '?' || text[1] == '!')
            text++;
        else
            return text + 1;
    }
    return NULL;
}

static gboolean is_other_xml(FILE *stream)
{
    g_autofree char *text = g_malloc0(PROLOG_SEARCHED + 1);
    const char *root = fread(text, 1, PROLOG_SEARCHED, stream) > 0 ? find_root(text) : NULL;
    g_autofree char *name = root ? g_strndup(root, strcspn(root, " \t\r\n/>")) : NULL;

    /* An entity can hold elements, and so hide the root. */
    return name && !g_str_equal(name, "svg") && !g_str_has_suffix(name, ":svg") &&
           !strstr(text, "<!DOCTYPE svg");
}

MpImage *mp_image_read_svg(FILE *stream, GError **error)
{
    MpLoading loading = {"SVG", "image/svg+xml", "librsvg2-common", .scalable = TRUE};

    if (!is_other_xml(stream))
        return mp_image_load(stream, &loading, error);
    mp_fail(error, MP_ERROR_UNSUPPORTED, _("this is a file in %s format, not a picture"), "XML");
    return NULL;
}
