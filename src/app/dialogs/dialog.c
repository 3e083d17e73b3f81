#include "app/dialogs/dialog.h"

#include "app/widgets/tooltips.h"

void mp_dialog_class_init(gpointer class, const char *file, const MpChild *children)
{
    mp_class_set_template(class, file, children);
    gtk_widget_class_add_binding_action(class, GDK_KEY_Escape, 0, "window.close", NULL);
}

void mp_dialog_present(gpointer dialog, MpWindow *window)
{
    g_object_set(dialog, "transient-for", window, "destroy-with-parent", TRUE, NULL);
    mp_describe_controls(dialog);
    gtk_window_present(dialog);
}
