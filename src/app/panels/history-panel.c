#include "app/panels/history-panel.h"

#include <glib/gi18n.h>

struct _MpHistoryPanel {
    GtkBox parent;
    GtkStringList *rows; /* The start, and then each step. These two are the view's. */
    GtkSingleSelection *selection;
    int done;
    gboolean is_following;

    GtkListView *view;
};

G_DEFINE_FINAL_TYPE(MpHistoryPanel, mp_history_panel, GTK_TYPE_BOX)

/* Rows are made anew from the first that differs, or that has been undone or redone. */
static void follow(MpHistoryPanel *self, guint changes, MpEditor *editor)
{
    if (!(changes & MP_CHANGED_STATE) || !gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    int done, same = 0, old = (int)g_list_model_get_n_items(G_LIST_MODEL(self->rows)) - 1;
    g_autoptr(GPtrArray) steps = mp_editor_list_steps(editor, &done);
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(0, NULL, TRUE);

    while (same < MIN(old, (int)steps->len) &&
           (done == self->done || same < MIN(done, self->done)) &&
           g_str_equal(gtk_string_list_get_string(self->rows, same + 1), _(steps->pdata[same])))
        same++;
    for (guint i = same; i < steps->len; i++)
        g_ptr_array_add(labels, _(steps->pdata[i]));
    self->done = done;
    self->is_following = TRUE;
    gtk_string_list_splice(self->rows, same + 1, old - same, (const char *const *)labels->pdata);
    gtk_single_selection_set_selected(self->selection, done);
    gtk_widget_activate_action(GTK_WIDGET(self->view), "list.scroll-to-item", "u", done);
    self->is_following = FALSE;
}

static gboolean go_to_selected(gpointer data)
{
    MpHistoryPanel *self = data;

    if (gtk_widget_get_mapped(data))
        gtk_widget_activate_action(data, "win.go-to-step", "i",
                                   (int)gtk_single_selection_get_selected(self->selection));
    return G_SOURCE_REMOVE;
}

/* Not at once: the row that is being clicked would be taken away under the click. */
static void on_selected(MpHistoryPanel *self)
{
    if (!self->is_following)
        g_idle_add_full(G_PRIORITY_HIGH, go_to_selected, g_object_ref(self), g_object_unref);
}

static void on_bind(MpHistoryPanel *self, GtkListItem *item)
{
    gboolean is_undone = (int)gtk_list_item_get_position(item) > self->done;

    gtk_list_item_set_child(
        item,
        g_object_new(GTK_TYPE_LABEL, "label",
                     gtk_string_object_get_string(gtk_list_item_get_item(item)), "xalign", 0.0,
                     "css-classes", (const char *[]){is_undone ? "dim-label" : NULL, NULL}, NULL));
}

static void catch_up(MpHistoryPanel *self, MpEditor *editor)
{
    follow(self, MP_CHANGED_STATE, editor);
}

static void let_go(MpHistoryPanel *self, MpEditor *editor)
{
    g_signal_handlers_disconnect_by_data(editor, self);
}

void mp_history_panel_attach(MpHistoryPanel *self, MpEditor *editor)
{
    g_signal_connect_object(editor, "changed", G_CALLBACK(follow), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self, "show", G_CALLBACK(catch_up), editor, G_CONNECT_AFTER);
    g_signal_connect_object(self, "destroy", G_CALLBACK(let_go), editor, 0);
}

static void mp_history_panel_class_init(MpHistoryPanelClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/history-panel.ui");
    gtk_widget_class_bind_template_child(widget, MpHistoryPanel, view);
}

static void mp_history_panel_init(MpHistoryPanel *self)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    self->rows = gtk_string_list_new((const char *[]){_("As It Was Opened"), NULL});
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->rows));
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), self);
    g_object_set(self->view, "factory", factory, "model", self->selection, NULL);
    g_signal_connect_object(self->selection, "selection-changed", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
    g_object_unref(self->selection);
}
