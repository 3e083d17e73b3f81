#include "app/dialogs/duration-dialog.h"

#include "app/dialogs/dialog.h"
#include "picture/film.h"

typedef struct {
    int duration, rate; /* Each follows the other. */
    gboolean all;
} Values;

struct _MpDurationDialog {
    GtkWindow parent;
    Values values;
    MpForm *form;
    GtkWidget *milliseconds;
};

G_DEFINE_FINAL_TYPE(MpDurationDialog, mp_duration_dialog, GTK_TYPE_WINDOW)

/* Turns a duration into a rate, or back. */
static int invert(int value)
{
    return (1000 + value / 2) / value;
}

static void on_changed(GtkWidget *widget, const MpField *field)
{
    Values *values = &MP_DURATION_DIALOG(widget)->values;

    if (field && field->offset == offsetof(Values, rate))
        values->duration = invert(values->rate);
    else if (!field || field->offset == offsetof(Values, duration))
        values->rate = CLAMP(invert(values->duration), 1, MP_HIGHEST_RATE);
}

static void on_accept(MpDurationDialog *self)
{
    mp_workspace_operate(mp_dialog_get_workspace(self),
                         self->values.all ? "all-durations" : "frame-duration",
                         &(MpRequest){g_variant_new_int32(self->values.duration)});
    gtk_window_destroy(GTK_WINDOW(self));
}

void mp_duration_dialog_show(MpWorkspace *workspace)
{
    MpDurationDialog *self = g_object_new(MP_TYPE_DURATION_DIALOG, NULL);
    const MpProject *project = mp_editor_get_project(mp_workspace_get_document(workspace)->editor);

    self->values.duration = mp_project_get_duration(project, project->frame);
    on_changed(GTK_WIDGET(self), NULL);
    mp_form_sync(self->form);
    mp_dialog_present(self, workspace);
    gtk_widget_grab_focus(gtk_widget_get_first_child(self->milliseconds));
}

static void mp_duration_dialog_class_init(MpDurationDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/duration-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpDurationDialog, milliseconds);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

static void mp_duration_dialog_init(MpDurationDialog *self)
{
    static const MpField fields[] = {
        {"duration", offsetof(Values, duration), NULL, 1, MP_LONGEST_DURATION},
        {"rate", offsetof(Values, rate), NULL, 1, MP_HIGHEST_RATE},
        {"all", offsetof(Values, all)},
        {0},
    };
    static const MpFormClass class = {fields, on_changed};

    self->values = (Values){1, 1};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}
