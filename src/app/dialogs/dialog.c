#include "app/dialogs/dialog.h"

#include "app/widgets/control.h"
#include "app/widgets/shortcuts.h"
#include "app/widgets/tooltips.h"

void mp_dialog_class_init(GtkWidgetClass *class, const char *resource)
{
    gtk_widget_class_set_template_from_resource(class, resource);
    gtk_widget_class_add_binding_action(class, GDK_KEY_Escape, 0, "window.close", NULL);
}

/* Enter does the main job, unless a button or a menu has the focus. */
static gboolean on_key(GtkWindow *dialog, guint key)
{
    GtkWidget *focus = gtk_window_get_focus(dialog),
              *main_button = gtk_window_get_default_widget(dialog);
    GtkWidget *spin = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_SPIN_BUTTON) : NULL;

    if (!mp_is_enter(key) || !main_button ||
        (focus && (GTK_IS_BUTTON(focus) || gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER))))
        return GDK_EVENT_PROPAGATE;
    if (spin)
        gtk_spin_button_update(GTK_SPIN_BUTTON(spin));
    if (gtk_widget_is_sensitive(main_button))
        g_signal_emit_by_name(main_button, "clicked");
    return GDK_EVENT_STOP;
}

void mp_dialog_watch_keys(gpointer dialog, GCallback func)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", func, dialog);
    gtk_widget_add_controller(dialog, keys);
}

/* A number that was typed counts only once its field has lost the focus. */
static void let_buttons_take_focus(GtkWidget *widget)
{
    if (GTK_IS_BUTTON(widget))
        gtk_widget_set_focus_on_click(widget, TRUE);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        let_buttons_take_focus(child);
}

void mp_dialog_present(gpointer dialog, MpWorkspace *workspace)
{
    mp_dialog_watch_keys(dialog, G_CALLBACK(on_key));
    if (!gtk_window_get_focus(dialog))
        gtk_window_set_focus(dialog, gtk_window_get_default_widget(dialog));
    g_object_set(dialog, "transient-for", workspace, "destroy-with-parent", TRUE, NULL);
    mp_describe_controls(dialog);
    if (gtk_window_get_titlebar(dialog))
        let_buttons_take_focus(gtk_window_get_titlebar(dialog));
    gtk_window_present(dialog);
}

void mp_tell_failure(GtkWindow *parent, const char *heading, const GError *error)
{
    if (mp_job_was_canceled(error))
        mp_workspace_say(mp_find_workspace(parent), _("Canceled"));
    else
        mp_tell(parent, heading, error->message);
}

/* If a dialog closes just after its chooser, a window manager can leave the keys to no one. */
void mp_dialog_finish(GtkWindow *dialog)
{
    GtkWindow *parent = gtk_window_get_transient_for(dialog);

    gtk_window_destroy(dialog);
    gtk_window_present(parent);
}

static gboolean stands_for(GtkWidget *widget, const char *name)
{
    g_autofree char *action = g_strconcat("form.", name, NULL);

    if (MP_IS_CONTROL(widget))
        return g_str_equal(mp_control_get_field(MP_CONTROL(widget)), name);
    return GTK_IS_ACTIONABLE(widget) &&
           g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)), action) == 0;
}

void mp_grid_show_field(GtkGrid *grid, const char *name, gboolean shown)
{
    GtkWidget *control = gtk_widget_get_first_child(GTK_WIDGET(grid));
    int row;

    while (!stands_for(control, name))
        control = gtk_widget_get_next_sibling(control);
    gtk_grid_query_child(grid, control, NULL, &row, NULL, NULL);
    gtk_widget_set_visible(control, shown);
    if (gtk_grid_get_child_at(grid, 0, row))
        gtk_widget_set_visible(gtk_grid_get_child_at(grid, 0, row), shown);
}
