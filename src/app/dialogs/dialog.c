#include "app/dialogs/dialog.h"

#include "app/widgets/shortcuts.h"
#include "app/widgets/tooltips.h"
#include "base/error.h"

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

void mp_dialog_present(gpointer dialog, MpWorkspace *workspace)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), dialog);
    gtk_widget_add_controller(dialog, keys);
    if (!gtk_window_get_focus(dialog))
        gtk_window_set_focus(dialog, gtk_window_get_default_widget(dialog));
    g_object_set(dialog, "transient-for", workspace, "destroy-with-parent", TRUE, NULL);
    mp_describe_controls(dialog);
    gtk_window_present(dialog);
}

void mp_show_page(GtkWindow *parent, const char *title, GtkWidget *page)
{
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", page, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "vexpand", TRUE, NULL);
    GtkDialog *dialog = g_object_new(GTK_TYPE_DIALOG, "use-header-bar", 1, "title", title,
                                     "transient-for", parent, "destroy-with-parent", TRUE,
                                     "default-width", 700, "default-height", 540, NULL);

    gtk_box_append(GTK_BOX(gtk_dialog_get_content_area(dialog)), scroller);
    gtk_window_present(GTK_WINDOW(dialog));
}

void mp_report_export(GtkWindow *from, const char *path, const char *failure)
{
    g_autofree char *name = mp_printable(path);

    if (failure)
        mp_tell(from, _("Could Not Export"), failure);
    else
        mp_workspace_say(MP_IS_WORKSPACE(from) ? MP_WORKSPACE(from) : mp_dialog_get_workspace(from),
                         _("Exported %s"), name);
}
