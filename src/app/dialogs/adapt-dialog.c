#include "app/dialogs/adapt-dialog.h"

#include "app/dialogs/dialog.h"
#include "project/touchup.h"

typedef struct {
    MpDisplay from, to;
} Values;

struct _MpAdaptDialog {
    GtkWindow parent;
    MpEditor *editor;
    Values values;
    MpForm *form;
    MpMonitor *result;
    GtkProgressBar *bar;
};

G_DEFINE_FINAL_TYPE(MpAdaptDialog, mp_adapt_dialog, GTK_TYPE_WINDOW)

static MpRequest make_request(const MpAdaptDialog *self, gboolean is_preview)
{
    return (MpRequest){g_variant_new("(ss)", mp_displays[self->values.from].name,
                                     mp_displays[self->values.to].name),
                       .is_preview = is_preview};
}

static gboolean run_work(gpointer work, MpProgress *progress, GError **error)
{
    return mp_work_run(work, progress, error);
}

static void on_previewed(GtkWindow *window, gpointer data, const GError *error)
{
    const MpWork *work = data;
    MpPicture picture;

    if (error)
        return;
    mp_project_flatten(work->project, work->project->frame, &picture);
    mp_monitor_show(MP_ADAPT_DIALOG(window)->result, &picture, &work->request.look);
}

static void update(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    static const MpJobClass class = {run_work, on_previewed, (GDestroyNotify)mp_work_free};
    MpAdaptDialog *self = MP_ADAPT_DIALOG(widget);
    MpRequest request = make_request(self, TRUE);

    mp_job_start(self->bar, &class,
                 mp_work_new(mp_operation_find("adapt"), self->editor, &request));
}

static gboolean offers(GtkWidget *widget, const MpField *field, int display)
{
    MpEditor *editor = MP_ADAPT_DIALOG(widget)->editor;

    return !editor || mp_display_is_offered(display, mp_editor_get_picture(editor)->mode,
                                            field->offset == offsetof(Values, from)
                                                ? mp_editor_get_look(editor)->display
                                                : MP_DISPLAY_RGB);
}

static void on_accept(MpAdaptDialog *self)
{
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    MpRequest request = make_request(self, FALSE);

    gtk_window_destroy(GTK_WINDOW(self));
    mp_workspace_operate(workspace, "adapt", &request);
}

void mp_adapt_dialog_show(MpWorkspace *workspace)
{
    MpAdaptDialog *self = g_object_new(MP_TYPE_ADAPT_DIALOG, NULL);

    self->editor = mp_workspace_get_editor(workspace);

    const MpProject *project = mp_editor_get_project(self->editor);
    const MpLook *look = mp_editor_get_look(self->editor);
    int known = mp_project_get_solved_display(project, MP_BACKGROUND);

    self->values.from = known >= 0 ? (MpDisplay)known : look->display;
    self->values.to =
        self->values.from == MP_DISPLAY_COMPOSITE || mp_display_types[self->values.from]->is_eves
            ? MP_DISPLAY_RGB
            : MP_DISPLAY_COMPOSITE;
    mp_form_sync(self->form);
    mp_form_enable(self->form, "from", !mp_project_has_source(project, MP_BACKGROUND));
    mp_monitor_show(self->result, mp_editor_get_picture(self->editor), look);
    mp_dialog_present(self, workspace);
    update(GTK_WIDGET(self), NULL);
}

static void mp_adapt_dialog_class_init(MpAdaptDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/adapt-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpAdaptDialog, result);
    gtk_widget_class_bind_template_child(widget, MpAdaptDialog, bar);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

static void mp_adapt_dialog_init(MpAdaptDialog *self)
{
    static const MpField fields[] = {{"from", offsetof(Values, from), mp_displays},
                                     {"to", offsetof(Values, to), mp_displays},
                                     {0}};
    static const MpFormClass class = {fields, update, offers};

    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}
