#include "app/dialogs/video-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/import-dialog.h"
#include "app/dialogs/writing.h"
#include "app/widgets/job.h"
#include "base/error.h"
#include "host/path.h"
#include "image/video.h"
#include "storage/film-store.h"

enum {
    PREVIEW_SECONDS = 3,
    LONGEST_SECONDS = 24 * 60 * 60,
};

typedef struct {
    int from, to, rate;
    MpMode mode;
    MpDevice device;
} Values;

/* What a job works on. */
typedef struct {
    char *path, *out;
    Values values;
    MpFootage *footage;
    MpRecording *recording;
} Work;

struct _MpVideoDialog {
    GtkWindow parent;
    char *path;
    Values values;
    MpForm *form;
    MpMonitor *preview;
    GtkLabel *report;
    GtkProgressBar *bar;
    GtkWidget *accept, *edit;
};

G_DEFINE_FINAL_TYPE(MpVideoDialog, mp_video_dialog, GTK_TYPE_WINDOW)

static Work *make_work(const MpVideoDialog *self, const char *out)
{
    return g_memdup2(&(Work){g_strdup(self->path), g_strdup(out), self->values}, sizeof(Work));
}

static void free_work(gpointer data)
{
    g_autofree Work *work = data;

    g_free(work->path);
    g_free(work->out);
    g_clear_pointer(&work->footage, mp_footage_unref);
    g_clear_pointer(&work->recording, mp_recording_free);
}

static gboolean open_part(Work *work, gboolean is_passed, GError **error)
{
    const Values *values = &work->values;
    MpTaking taking = {{values->from * 1000LL, values->to * 1000LL}, values->rate, is_passed};

    if (values->to && values->to <= values->from)
        return mp_fail(error, MP_ERROR_LIMIT, _("the part must end after it starts"));
    work->footage = mp_footage_open((const char *[]){work->path, NULL}, &taking, error);
    return work->footage != NULL;
}

/* Only a preview keeps its frames. */
static gboolean record(Work *work, char **notice, MpProgress *progress, GError **error)
{
    MpConvertOptions options;

    mp_convert_options_init(&options, work->values.mode);
    work->recording =
        mp_recording_new(&(MpPlaying){MP_MEDIUM_32M, .device = work->values.device}, !work->out);
    return open_part(work, TRUE, error) &&
           mp_footage_pass(work->footage, &options,
                           &(MpStillSink){mp_recording_add, mp_recording_skips, work->recording},
                           notice, progress, error) &&
           mp_recording_finish(work->recording, progress, error);
}

static gboolean make_preview(gpointer data, MpProgress *progress, GError **error)
{
    Values *values = &((Work *)data)->values;

    values->to = MIN(values->to ? values->to : G_MAXINT, values->from + PREVIEW_SECONDS);
    return record(data, NULL, progress, error);
}

static void report(MpVideoDialog *self, const char *text, const GError *error)
{
    g_autofree char *cause = error ? mp_as_sentence(error->message) : NULL;

    gtk_label_set_text(self->report, error ? cause : text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->report),
                               (const char *[]){error ? "error" : NULL, NULL});
}

static void on_previewed(GtkWindow *window, gpointer data, const GError *error)
{
    MpVideoDialog *self = MP_VIDEO_DIALOG(window);
    const MpRecording *recording = ((Work *)data)->recording;
    g_autofree char *told = error ? NULL : mp_recording_describe(recording),
                    *text = error ? NULL
                                  : g_strdup_printf(_("The first seconds, as the machine will show "
                                                      "them. %s"),
                                                    strchr(told, '\n') + 1);
    MpConvertOptions options;

    report(self, text, error);
    gtk_widget_set_sensitive(self->accept, !error);
    gtk_widget_set_sensitive(self->edit, !error);
    mp_convert_options_init(&options, self->values.mode);
    if (!error)
        mp_monitor_play_film(self->preview, &recording->film, &options.look);
}

static void update(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    static const MpJobClass class = {make_preview, on_previewed, free_work};
    MpVideoDialog *self = MP_VIDEO_DIALOG(widget);

    mp_job_start(self->bar, &class, make_work(self, NULL));
}

static gboolean open_frames(gpointer work, G_GNUC_UNUSED MpProgress *progress, GError **error)
{
    return open_part(work, FALSE, error);
}

static void on_frames_opened(GtkWindow *window, gpointer data, const GError *error)
{
    MpWorkspace *workspace = mp_dialog_get_workspace(window);
    const Work *work = data;

    report(MP_VIDEO_DIALOG(window), "", error);
    if (error)
        return;
    gtk_window_destroy(window);
    mp_import_dialog_show_frames(workspace, work->footage, NULL, mp_path_get_name(work->path),
                                 MP_IMPORT_AS_FRAMES);
}

static void on_edit(MpVideoDialog *self)
{
    static const MpJobClass class = {open_frames, on_frames_opened, free_work};

    mp_job_start(self->bar, &class, make_work(self, NULL));
}

/* It is called again after a question, and then has its frames already. */
static gboolean write_disk(gpointer data, MpOutput *output, MpProgress *progress, GError **error)
{
    Work *work = data;

    if (!work->recording && !record(work, &output->notes, progress, error))
        return FALSE;
    return mp_recording_stage(work->recording, work->out, output, error) &&
           mp_output_commit(output, error);
}

static void on_written(MpWorkspace *workspace, G_GNUC_UNUSED GtkWindow *from, gpointer data,
                       const GError *error)
{
    const Work *work = data;
    g_autofree char *told = error ? NULL : mp_recording_describe(work->recording);

    if (error)
        mp_tell_failure(GTK_WINDOW(workspace), _("Could Not Export"), error);
    else
        mp_tell(GTK_WINDOW(workspace), _("The Disk Is Ready"), told);
}

static void on_path_chosen(GtkWindow *window, const char *path)
{
    static const MpWriteClass class = {write_disk, on_written, free_work};
    MpWorkspace *workspace = mp_dialog_get_workspace(window);
    Work *work = make_work(MP_VIDEO_DIALOG(window), path);

    mp_dialog_finish(window);
    mp_write(GTK_WINDOW(workspace), &class, work);
}

static void on_accept(MpVideoDialog *self)
{
    g_autofree char *stem = g_strdup(mp_path_get_name(self->path)), *name = NULL;

    if (strrchr(stem, '.'))
        *strrchr(stem, '.') = '\0';
    name = g_strconcat(stem, mp_medium_get_suffix(MP_MEDIUM_32M), NULL);
    mp_choose_destination(GTK_WINDOW(self), _("Export Animation"), name, on_path_chosen);
}

void mp_video_dialog_show(MpWorkspace *workspace, const char *path)
{
    MpVideoDialog *self = g_object_new(MP_TYPE_VIDEO_DIALOG, NULL);

    self->path = g_strdup(path);
    mp_form_sync(self->form);
    mp_dialog_present(self, workspace);
    update(GTK_WIDGET(self), NULL);
}

static void mp_video_dialog_finalize(GObject *object)
{
    g_free(MP_VIDEO_DIALOG(object)->path);
    G_OBJECT_CLASS(mp_video_dialog_parent_class)->finalize(object);
}

static void mp_video_dialog_class_init(MpVideoDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_video_dialog_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/video-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpVideoDialog, preview);
    gtk_widget_class_bind_template_child(widget, MpVideoDialog, report);
    gtk_widget_class_bind_template_child(widget, MpVideoDialog, bar);
    gtk_widget_class_bind_template_child(widget, MpVideoDialog, accept);
    gtk_widget_class_bind_template_child(widget, MpVideoDialog, edit);
    gtk_widget_class_bind_template_callback(widget, on_accept);
    gtk_widget_class_bind_template_callback(widget, on_edit);
}

static void mp_video_dialog_init(MpVideoDialog *self)
{
    static const MpField fields[] = {
        {"from", offsetof(Values, from), NULL, 0, LONGEST_SECONDS},
        {"to", offsetof(Values, to), NULL, 0, LONGEST_SECONDS},
        {"rate", offsetof(Values, rate), NULL, 1, MP_HIGHEST_RATE},
        {"video-mode", offsetof(Values, mode), mp_modes},
        {"device", offsetof(Values, device), mp_devices, .remembered = TRUE},
        {0},
    };
    static const MpFormClass class = {fields, update};

    self->values.rate = MP_USUAL_VIDEO_RATE;
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}
