#include "app/dialogs/rotation-dialog.h"

#include "app/dialogs/dialog.h"

/* In degrees. */
typedef struct {
    int angle, across, down;
} Values;

struct _MpRotationDialog {
    GtkWindow parent;
    MpEditor *editor;
    Values values, applied;
    gboolean was_floating;
    MpMonitor *result;
    GtkWidget *angle;
};

G_DEFINE_FINAL_TYPE(MpRotationDialog, mp_rotation_dialog, GTK_TYPE_WINDOW)

static MpWarp get_warp(Values values)
{
    return mp_warp_join(mp_warp_from_skew(values.across, values.down),
                        mp_warp_from_angle(values.angle));
}

static void show_result(MpRotationDialog *self)
{
    mp_monitor_show(self->result, mp_editor_get_picture(self->editor),
                    mp_editor_get_look(self->editor));
}

/* Nothing is lost by going back, as what floats is always drawn from its first inks. */
static void try_values(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpRotationDialog *self = MP_ROTATION_DIALOG(widget);

    mp_editor_open_transaction(self->editor, N_("Rotate"));
    mp_editor_warp(self->editor,
                   mp_warp_join(mp_warp_invert(get_warp(self->applied)), get_warp(self->values)));
    mp_editor_close_transaction(self->editor);
    self->applied = self->values;
    show_result(self);
}

static gboolean on_close(MpRotationDialog *self)
{
    self->values = (Values){0};
    if (!self->was_floating && mp_editor_get_pose(self->editor))
        mp_editor_cancel(self->editor);
    else if (memcmp(&self->applied, &self->values, sizeof self->values) != 0)
        try_values(GTK_WIDGET(self), NULL);
    return GDK_EVENT_PROPAGATE;
}

void mp_rotation_dialog_show(MpWorkspace *workspace)
{
    MpRotationDialog *self = g_object_new(MP_TYPE_ROTATION_DIALOG, NULL);

    self->editor = mp_workspace_get_editor(workspace);
    self->was_floating = mp_editor_get_pose(self->editor) != NULL;
    g_signal_connect(self, "close-request", G_CALLBACK(on_close), NULL);
    show_result(self);
    mp_dialog_present(self, workspace);
    gtk_widget_child_focus(self->angle, GTK_DIR_TAB_FORWARD);
}

static void mp_rotation_dialog_class_init(MpRotationDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/rotation-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpRotationDialog, result);
    gtk_widget_class_bind_template_child(widget, MpRotationDialog, angle);
    gtk_widget_class_bind_template_callback_full(widget, "on_accept", G_CALLBACK(mp_dialog_finish));
}

static void mp_rotation_dialog_init(MpRotationDialog *self)
{
    static const MpField fields[] = {
        {"angle", offsetof(Values, angle), NULL, -360, 360},
        {"across", offsetof(Values, across), NULL, -80, 80},
        {"down", offsetof(Values, down), NULL, -80, 80},
        {0},
    };
    static const MpFormClass class = {fields, try_values};

    mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}
