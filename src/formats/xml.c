#include "formats/xml.h"

#include <glib/gi18n.h>

#include "base/error.h"

enum {
    MOST_DEPTH = 32
};

void mp_element_free(MpElement *element)
{
    g_free(element->name);
    g_strfreev(element->attributes);
    g_strfreev(element->values);
    g_string_free(element->text, TRUE);
    g_ptr_array_unref(element->children);
    g_free(element);
}

static MpElement *make_element(const char *name, const char **attributes, const char **values)
{
    MpElement element = {g_strdup(name), g_strdupv((char **)attributes), g_strdupv((char **)values),
                         g_string_new(NULL),
                         g_ptr_array_new_with_free_func((GDestroyNotify)mp_element_free)};

    return g_memdup2(&element, sizeof element);
}

static MpElement *get_open(GPtrArray *open)
{
    return open->pdata[open->len - 1];
}

static void on_start(G_GNUC_UNUSED GMarkupParseContext *context, const char *name,
                     const char **attributes, const char **values, gpointer open, GError **error)
{
    MpElement *element = make_element(name, attributes, values);

    g_ptr_array_add(get_open(open)->children, element);
    g_ptr_array_add(open, element);
    if (((GPtrArray *)open)->len > MOST_DEPTH)
        mp_fail(error, MP_ERROR_LIMIT, _("its elements are nested too deeply"));
}

static void on_end(G_GNUC_UNUSED GMarkupParseContext *context, G_GNUC_UNUSED const char *name,
                   gpointer open, G_GNUC_UNUSED GError **error)
{
    g_ptr_array_set_size(open, (int)((GPtrArray *)open)->len - 1);
}

static void on_text(G_GNUC_UNUSED GMarkupParseContext *context, const char *text, gsize length,
                    gpointer open, G_GNUC_UNUSED GError **error)
{
    g_string_append_len(get_open(open)->text, text, (gssize)length);
}

MpElement *mp_xml_read(GBytes *file, GError **error)
{
    static const GMarkupParser parser = {on_start, on_end, on_text};
    g_autoptr(MpElement) top = make_element("", NULL, NULL);
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, open, NULL);
    g_autoptr(GError) cause = NULL;
    gsize size;
    const char *text = g_bytes_get_data(file, &size);
    int mark = size >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;

    g_ptr_array_add(open, top);
    if (!g_markup_parse_context_parse(context, size ? text + mark : "", (gssize)size - mark,
                                      &cause) ||
        !g_markup_parse_context_end_parse(context, &cause) || top->children->len == 0) {
        mp_fail(error, MP_ERROR_DAMAGED, _("this is not sound XML in UTF-8 (%s)"),
                cause ? cause->message : "?");
        return NULL;
    }
    return g_ptr_array_steal_index(top->children, 0);
}

const MpElement *mp_element_find(const MpElement *element, const char *name)
{
    for (guint i = 0; element && i < element->children->len; i++)
        if (g_str_equal(((MpElement *)element->children->pdata[i])->name, name))
            return element->children->pdata[i];
    return NULL;
}

const char *mp_element_get(const MpElement *element, const char *attribute, const char *fallback)
{
    for (int i = 0; element && element->attributes[i]; i++)
        if (g_str_equal(element->attributes[i], attribute))
            return element->values[i];
    return fallback;
}

int mp_element_get_number(const MpElement *element, const char *attribute, int fallback)
{
    const char *text = mp_element_get(element, attribute, NULL);
    guint64 number;

    if (!text)
        return fallback;
    return g_ascii_string_to_unsigned(text, 10, 0, G_MAXINT, &number, NULL) ? (int)number : -1;
}
