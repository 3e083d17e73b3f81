/* GTK's own shortcuts window cannot scroll, and would not fit a small screen. */
#include "app/dialogs/shortcuts-window.h"

#include <glib/gi18n.h>

#include "app/dialogs/dialog.h"
#include "app/widgets/shortcuts.h"

static void add_row(GtkGrid *grid, int row, const MpShortcut *shortcut)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", _(shortcut->label), "xalign", 0.0,
                                    "wrap", TRUE, NULL);
    const char *keys = shortcut->keys;

    if (!keys) {
        gtk_widget_add_css_class(label, "title-3");
        gtk_widget_set_margin_top(label, 14);
        gtk_grid_attach(grid, label, 0, row, 2, 1);
        return;
    }
    g_autofree char *shown = g_strdelimit(
        g_strndup(keys, shortcut->action ? strcspn(keys, "|") : strlen(keys)), "|", ' ');

    gtk_grid_attach(grid, label, 0, row, 1, 1);
    gtk_grid_attach(grid, gtk_shortcut_label_new(shown), 1, row, 1, 1);
}

void mp_shortcuts_show(GtkWindow *parent)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 24,
                                 "css-classes", (const char *[]){"help", NULL}, NULL);
    const GArray *all = mp_shortcuts_get_all();

    for (guint i = 0; i < all->len; i++)
        add_row(grid, i, &g_array_index(all, MpShortcut, i));
    mp_show_page(parent, _("Keyboard Shortcuts"), GTK_WIDGET(grid));
}
