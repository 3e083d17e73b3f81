#include "app/dialogs/shortcuts-window.h"

#include <glib/gi18n.h>

#include "app/widgets/shortcuts.h"

/* GTK 4.8 can fill a shortcuts window only from XML. */
void mp_shortcuts_show(GtkWindow *parent)
{
    g_autoptr(GString) xml = g_string_new(
        "<interface><object class='GtkShortcutsWindow' id='window'><child><object "
        "class='GtkShortcutsSection' id='section'><property name='max-height'>999</property>");
    const GArray *all = mp_shortcuts_get_all();

    for (guint i = 0; i < all->len; i++) {
        const MpShortcut *shortcut = &g_array_index(all, MpShortcut, i);
        const char *keys = shortcut->keys ? shortcut->keys : "";
        g_autofree char *shown = g_strdelimit(
            g_strndup(keys, shortcut->action ? strcspn(keys, "|") : strlen(keys)), "|", ' ');
        g_autofree char *title = g_markup_escape_text(_(shortcut->label), -1),
                        *accelerator = g_markup_escape_text(shown, -1);

        if (shortcut->keys)
            g_string_append_printf(xml,
                                   "<child><object class='GtkShortcutsShortcut'><property "
                                   "name='title'>%s</property><property "
                                   "name='accelerator'>%s</property></object></child>",
                                   title, accelerator);
        else
            g_string_append_printf(
                xml,
                "%s<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>",
                i ? "</object></child>" : "", title);
    }
    g_string_append(xml, "</object></child></object></child></object></interface>");

    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml->str, -1);
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));

    /* Only now: GTK 4.8 shuffles the columns if it has to lay them out for each group. */
    g_object_set(gtk_builder_get_object(builder, "section"), "max-height", 13, NULL);
    g_object_set(window, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(window);
}
