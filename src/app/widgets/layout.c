#include "app/widgets/layout.h"

/* Each widget is hidden while it gets its tooltip, as in mp_with_tooltip(). One that is to start
 * hidden must say so after its tooltip. */
static GBytes *read_layout(const char *file)
{
    static const char closing[] = "</property>";
    g_autofree char *path = g_strconcat(APP_PATH "/ui/", file, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    const char *rest = g_bytes_get_data(bytes, NULL);
    GString *xml = g_string_new(NULL);

    for (const char *tip; (tip = strstr(rest, "<property name=\"tooltip-text\""));) {
        g_string_append_len(xml, rest, tip - rest);
        rest = strstr(tip, closing) + strlen(closing);
        g_string_append(xml, "<property name=\"visible\">false</property>");
        g_string_append_len(xml, tip, rest - tip);
        g_string_append(xml, "<property name=\"visible\">true</property>");
    }
    return g_string_free_to_bytes(g_string_append(xml, rest));
}

void mp_class_set_template(gpointer class, const char *file, const MpChild *children)
{
    g_autoptr(GBytes) xml = read_layout(file);

    gtk_widget_class_set_template(class, xml);
    for (; children->name; children++)
        gtk_widget_class_bind_template_child_full(class, children->name, FALSE, children->offset);
}

GtkBuilder *mp_layout_build(const char *file, const char *id)
{
    g_autoptr(GBytes) xml = read_layout(file);
    GtkBuilder *builder = gtk_builder_new();
    g_autoptr(GError) error = NULL;

    if (!gtk_builder_add_objects_from_string(builder, g_bytes_get_data(xml, NULL),
                                             g_bytes_get_size(xml), (const char *[]){id, NULL},
                                             &error))
        g_error("%s: %s", file, error->message);
    return builder;
}
