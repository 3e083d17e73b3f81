/* SVG. Its loader gets only the bytes, and no address to start from, so librsvg follows no link to
 * another file or to the network. Images that are embedded as data are drawn. */
#include "image/image-private.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "host/host.h"
#include "image/peek.h"

enum {
    FILE_LIMIT_MB = 64,
    LONGEST_LINK = 200,          /* That is quoted. */
    EMBEDDED_SEARCHED = 1 << 17, /* Letters of base64, among which an image states its size. */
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

static gboolean is_other_xml(const char *text)
{
    const char *root = find_root(text);
    g_autofree char *name = root ? g_strndup(root, strcspn(root, " \t\r\n/>")) : NULL;

    /* An entity can hold elements, and so hide the root. */
    return name && !g_str_equal(name, "svg") && !g_str_has_suffix(name, ":svg") &&
           !strstr(text, "<!DOCTYPE svg");
}

/* Our readers refuse an image by its header, so its start is enough to ask them. */
static gboolean check_embedded_image(const char *base64, GError **error)
{
    g_autofree char *start = g_strndup(base64, MIN(strcspn(base64, "\"',"), EMBEDDED_SEARCHED));
    g_autoptr(GError) cause = NULL;
    gsize size;
    g_autofree guint8 *data = g_base64_decode(start, &size);
    FILE *stream = size > 0 ? mp_host_open_memory(data, size, NULL) : NULL;

    if (!stream)
        return TRUE;
    MpImage *image = data[0] == 0x89   ? mp_image_read_png(stream, &cause)
                     : data[0] == 0xFF ? mp_image_read_jpeg(stream, &cause)
                     : data[0] == 'G'  ? mp_image_read_gif(stream, &cause)
                                       : NULL;

    fclose(stream);
    g_clear_pointer(&image, mp_image_unref);
    if (!g_error_matches(cause, MP_ERROR, MP_ERROR_LIMIT))
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

/* The address of the first image that is linked rather than embedded, or NULL. */
static char *find_link(const char *text)
{
    for (const char *at = text; (at = strchr(at, '<')); at++) {
        gsize length = strcspn(at, " \t\r\n>");
        const char *link = length >= 6 && g_str_has_prefix(at + length - 5, "image")
                               ? g_strstr_len(at, strcspn(at + 1, "<>"), "href")
                               : NULL;

        if (!link)
            continue;
        link += strlen("href");
        link += strspn(link, " \t\r\n=\"'");
        if (*link != '#' && g_ascii_strncasecmp(link, "data:", 5) != 0)
            return g_strndup(link, MIN(strcspn(link, "\"'"), LONGEST_LINK));
    }
    return NULL;
}

static gboolean check_text(FILE *stream, char **link, GError **error)
{
    static const char mark[] = ";base64,";
    gsize size = mp_peek_size(stream);
    g_autofree char *text = g_malloc0(size + 1);
    const char *end = text + size;

    if (mp_peek(stream, 0, text, size) && is_other_xml(text))
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("this is a file in %s format, not a picture"),
                       "XML");
    for (const char *at = text; (at = mp_find_text(at, end - at, mark));) {
        at += strlen(mark);
        if (!check_embedded_image(at, error))
            return FALSE;
    }
    *link = find_link(text);
    return TRUE;
}

MpImage *mp_image_read_svg(FILE *stream, GError **error)
{
    MpLoading loading = {"SVG", "image/svg+xml", "librsvg2-common", .scalable = TRUE};
    g_autofree char *link = NULL;

    if (!mp_image_check_file_size(stream, loading.name, FILE_LIMIT_MB, error) ||
        !check_text(stream, &link, error))
        return NULL;

    MpImage *image = mp_image_load(stream, &loading, error);
    g_autofree char *shown = link ? mp_printable(link) : NULL;

    if (image && link)
        image->notice = g_strdup_printf(
            _("The linked image “%s” is not loaded. Embed it in the SVG file to have it drawn."),
            shown);
    return image;
}
