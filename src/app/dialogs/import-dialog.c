#include "app/dialogs/import-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/crop-view.h"

typedef struct {
    MpConvertOptions options;
    gboolean floats;
    int size; /* Percent, for a selection. */
} Values;

/* One conversion, with all that its thread needs. */
typedef struct {
    MpSource *source;
    MpConvertOptions options;
    MpSheet *area;
    MpPicture picture;
    gboolean exact;
    int canceled;
} Job;

struct _MpImportDialog {
    GtkWindow parent;
    MpSource *source;
    char *name;
    gboolean reconverts;
    Values values;
    MpForm *form;
    Job *running;
    gboolean stale; /* The options have changed since it began. */

    MpCropView *image;
    MpMonitor *result;
    GtkLabel *note;
    GtkWidget *accept, *floating_row;
};

G_DEFINE_FINAL_TYPE(MpImportDialog, mp_import_dialog, GTK_TYPE_WINDOW)

#define OPTION(member) offsetof(Values, options.member)

static const MpField fields[] = {
    {"mode", OPTION(mode), mp_modes},
    {"display", OPTION(look.display), mp_displays},
    {"palette", OPTION(look.palette), mp_palettes},
    {"tv", OPTION(look.tv), mp_tvs},
    {"mixing", OPTION(mixing), mp_mixings},
    {"fit", OPTION(fitting.fit), mp_fits},
    {"background", OPTION(fitting.background), mp_colors},
    {"brightness", OPTION(adjustments.brightness), NULL, -100, 100},
    {"contrast", OPTION(adjustments.contrast), NULL, -100, 100},
    {"saturation", OPTION(adjustments.saturation), NULL, -100, 100},
    {"gamma", OPTION(adjustments.gamma), NULL, -100, 100},
    {"sharpness", OPTION(adjustments.sharpness), NULL, -100, 100},
    {"dither", OPTION(dither), mp_dithers},
    {"strength", OPTION(strength), NULL, 0, 100},
    {"color-noise", OPTION(color_noise), NULL, 0, 100},
    {"floats", offsetof(Values, floats)},
    {"size", offsetof(Values, size), NULL, 5, 100},
    {0},
};

static MpEditor *get_editor(MpImportDialog *self)
{
    return mp_window_get_document(mp_dialog_get_window(self))->editor;
}

static MpCrop get_view(MpImportDialog *self)
{
    return mp_fitting_get_view(&self->values.options.fitting,
                               mp_source_get_image(self->source)->aspect);
}

static Job *make_job(MpImportDialog *self, MpQuality quality)
{
    Job *job = g_memdup2(&(Job){mp_source_ref(self->source), self->values.options}, sizeof *job);
    const MpSheet *selection = self->reconverts ? mp_editor_get_selection(get_editor(self)) : NULL;
    double spread = 100.0 / self->values.size;
    MpCrop view = get_view(self);

    job->options.quality = quality;
    job->picture = *mp_editor_get_picture(get_editor(self));
    job->area = selection ? g_memdup2(selection, sizeof *selection) : NULL;
    if (self->values.floats && self->values.size < 100) {
        job->options.fitting.fit = MP_FIT_CROP;
        job->options.fitting.crop = (MpCrop){view.x - view.width * (spread - 1) / 2,
                                             view.y - view.height * (spread - 1) / 2,
                                             view.width * spread, view.height * spread};
    }
    return job;
}

static void free_job(gpointer data)
{
    Job *job = data;

    mp_source_unref(job->source);
    g_free(job->area);
    g_free(job);
}

static void do_job(Job *job)
{
    if (job->area)
        mp_source_reconvert(job->source, &job->options, job->area, &job->canceled, &job->picture);
    else
        job->exact = mp_source_convert(job->source, &job->options, &job->canceled, &job->picture);
}

static void work_in_thread(GTask *task, G_GNUC_UNUSED gpointer self, gpointer job,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    do_job(job);
    g_task_return_boolean(task, TRUE);
}

static void start_job(MpImportDialog *self, MpQuality quality);

/* Drafts follow a moving slider; the best search runs once it rests. */
static void on_job_done(GObject *object, G_GNUC_UNUSED GAsyncResult *result,
                        G_GNUC_UNUSED gpointer data)
{
    MpImportDialog *self = MP_IMPORT_DIALOG(object);
    const Job *job = g_steal_pointer(&self->running);
    gboolean draft = job->options.quality == MP_QUALITY_DRAFT;

    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    if (!job->canceled)
        mp_monitor_show(self->result, &job->picture, &job->options.look);
    gtk_label_set_text(self->note, job->exact             ? _("Result: Apple II art, dot for dot")
                                   : draft || self->stale ? _("Result: draft")
                                                          : _("Result"));
    if (self->stale || (draft && !job->exact))
        start_job(self, self->stale ? MP_QUALITY_DRAFT : MP_QUALITY_BEST);
}

static void start_job(MpImportDialog *self, MpQuality quality)
{
    g_autoptr(GTask) task = g_task_new(self, NULL, on_job_done, NULL);

    self->stale = FALSE;
    self->running = make_job(self, quality);
    g_task_set_task_data(task, self->running, free_job);
    g_task_run_in_thread(task, work_in_thread);
}

static gboolean offers(GtkWidget *widget, const MpField *field, int value)
{
    if (field->names == mp_displays)
        return mp_can_solve_for(value, MP_IMPORT_DIALOG(widget)->values.options.mode);
    return field->names != mp_mixings || value != MP_MIXING_PROTECT;
}

static void update(GtkWidget *widget, const MpField *field)
{
    MpImportDialog *self = MP_IMPORT_DIALOG(widget);
    MpConvertOptions *options = &self->values.options;
    gboolean bound = self->reconverts || self->values.floats;

    if (bound)
        options->mode = mp_editor_get_picture(get_editor(self))->mode;
    if (!mp_can_solve_for(options->look.display, options->mode) ||
        (field && field->names == mp_modes))
        options->look.display = mp_solve_display_for_mode(options->mode);
    if (field && field->names == mp_fits && options->fitting.fit == MP_FIT_CROP)
        options->fitting.crop = mp_fitting_get_view(&(MpFitting){MP_FIT_FILL},
                                                    mp_source_get_image(self->source)->aspect);
    mp_form_sync(self->form);
    mp_form_enable(self->form, "mode", !bound);
    mp_form_enable(self->form, "size", self->values.floats);
    mp_form_enable(self->form, "tv", options->look.display == MP_DISPLAY_COMPOSITE);
    mp_form_enable(self->form, "palette", options->look.display != MP_DISPLAY_COMPOSITE);
    mp_form_enable(self->form, "mixing", options->mode == MP_MODE_MIXED);
    mp_form_enable(self->form, "strength", options->dither != MP_DITHER_NONE);
    mp_form_enable(self->form, "color-noise",
                   options->dither == MP_DITHER_SEARCH && !mp_mode_is_mono(options->mode));
    mp_crop_view_set_crop(self->image, get_view(self));
    self->stale = TRUE;
    if (!self->running)
        start_job(self, MP_QUALITY_DRAFT);
    else if (self->running->options.quality == MP_QUALITY_BEST)
        g_atomic_int_set(&self->running->canceled, TRUE);
}

static void on_cropped(MpImportDialog *self)
{
    self->values.options.fitting.fit = MP_FIT_CROP;
    self->values.options.fitting.crop = mp_crop_view_get_crop(self->image);
    update(GTK_WIDGET(self), NULL);
}

static MpClip *cut_result(MpImportDialog *self, const Job *job)
{
    g_autofree MpSheet *area = g_new0(MpSheet, 1);
    int width = MP_WIDTH * self->values.size / 100, height = MP_HEIGHT * self->values.size / 100;
    MpRect covered;

    g_free(mp_source_get_target(job->source, &job->options, &covered));
    width = MIN(width, covered.width);
    height = MIN(height, covered.height);
    for (int y = (MP_HEIGHT - height) / 2; y < (MP_HEIGHT + height) / 2; y++)
        mp_sheet_set_span(area, y, (MP_WIDTH - width) / 2 & ~3, ((MP_WIDTH + width) / 2 + 3) & ~3,
                          MP_INK_BRUSH);
    return mp_clip_lift(&job->picture, area);
}

static void on_accept(MpImportDialog *self)
{
    MpWindow *window = mp_dialog_get_window(self);
    Job *job = make_job(self, MP_QUALITY_BEST);

    do_job(job);
    if (self->values.floats) {
        mp_window_paste_clip(window, cut_result(self, job));
    } else if (self->reconverts) {
        mp_editor_apply(get_editor(self), &job->picture);
    } else {
        window = mp_window_find_room(window);
        mp_document_load(mp_window_get_document(window), &job->picture, NULL, self->name);
    }
    MpDocument *document = mp_window_get_document(window);

    if (!self->values.floats && (!job->area || !document->source)) {
        if (job->area)
            mp_source_convert(job->source, &job->options, NULL, &job->picture);
        mp_document_set_source(document, job->source, &job->options, &job->picture);
        mp_window_set_look(window, &job->options.look);
    }
    free_job(job);
    gtk_window_destroy(GTK_WINDOW(self));
}

static MpImportDialog *make_dialog(MpWindow *window, MpSource *source)
{
    MpImportDialog *self = g_object_new(MP_TYPE_IMPORT_DIALOG, "transient-for", window, NULL);
    MpConvertOptions *options = &self->values.options;

    self->source = source;
    mp_crop_view_set_image(self->image, mp_source_get_image(source));
    options->mode = mp_editor_get_picture(get_editor(self))->mode;
    options->look = mp_window_get_look(window);
    options->look.display = mp_solve_display_for_mode(options->mode);
    return self;
}

void mp_import_dialog_show(MpWindow *window, MpImage *image, const char *name, gboolean floats)
{
    MpImportDialog *self = make_dialog(window, mp_source_new(image));

    self->name = mp_format_stem(name);
    self->values.floats = floats;
    mp_source_suggest(self->source, &self->values.options);
    update(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, window);
}

static void reconvert(MpWindow *window, MpSource *source)
{
    MpDocument *document = mp_window_get_document(window);
    MpImportDialog *self = make_dialog(window, source);

    mp_editor_commit(document->editor);
    self->reconverts = TRUE;
    if (document->source)
        self->values.options = document->options;
    gtk_window_set_title(GTK_WINDOW(self), mp_editor_get_selection(document->editor)
                                               ? _("Reconvert the Selection")
                                               : _("Reconvert the Picture"));
    gtk_button_set_label(GTK_BUTTON(self->accept), _("_Reconvert"));
    gtk_widget_hide(self->floating_row);
    update(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, window);
}

static void on_source_chosen(GtkWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_auto(MpOpened) opened = {0};

    mp_note_source_image(path);
    if (mp_open(path, &opened, &error) && opened.image)
        reconvert(MP_WINDOW(window), mp_source_new(opened.image));
    else
        mp_tell(window, _("Could Not Open the File"),
                error ? error->message : _("Choose a PNG, JPEG, GIF or BMP image."));
}

void mp_import_dialog_reconvert(MpWindow *window)
{
    MpSource *source = mp_window_get_document(window)->source;

    if (source)
        reconvert(window, mp_source_ref(source));
    else
        mp_choose_file(GTK_WINDOW(window),
                       &(MpChooser){_("Choose the Picture’s Source Image"), MP_FILES_IMAGES},
                       on_source_chosen);
}

static void mp_import_dialog_finalize(GObject *object)
{
    mp_source_unref(MP_IMPORT_DIALOG(object)->source);
    g_free(MP_IMPORT_DIALOG(object)->name);
    G_OBJECT_CLASS(mp_import_dialog_parent_class)->finalize(object);
}

static void mp_import_dialog_class_init(MpImportDialogClass *class)
{
    static const MpChild children[] = {
        MP_CHILD(MpImportDialog, image),        MP_CHILD(MpImportDialog, result),
        MP_CHILD(MpImportDialog, note),         MP_CHILD(MpImportDialog, accept),
        MP_CHILD(MpImportDialog, floating_row), {0}};

    G_OBJECT_CLASS(class)->finalize = mp_import_dialog_finalize;
    g_type_ensure(MP_TYPE_CROP_VIEW);
    mp_dialog_class_init(class, "import-dialog.ui", children);
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), on_accept);
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), on_cropped);
}

static void mp_import_dialog_init(MpImportDialog *self)
{
    static const MpFormClass class = {fields, update, offers};

    mp_convert_options_init(&self->values.options, MP_MODE_COLOR);
    self->values.size = 100;
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}
