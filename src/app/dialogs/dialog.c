#include "app/dialogs/dialog.h"

#include "app/widgets/tooltips.h"
#include "base/error.h"

void mp_dialog_class_init(GtkWidgetClass *class, const char *resource)
{
    gtk_widget_class_set_template_from_resource(class, resource);
    gtk_widget_class_add_binding_action(class, GDK_KEY_Escape, 0, "window.close", NULL);
}

void mp_dialog_present(gpointer dialog, MpWorkspace *workspace)
{
    g_object_set(dialog, "transient-for", workspace, "destroy-with-parent", TRUE, NULL);
    mp_describe_controls(dialog);
    gtk_window_present(dialog);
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
