/* The dialog's widgets, its previews, and accepting it. */
#include "app/dialogs/import-dialog-private.h"

#include "app/dialogs/footage-job.h"
#include "project/import.h"

G_DEFINE_FINAL_TYPE(MpImportDialog, mp_import_dialog, GTK_TYPE_WINDOW)

/* In the middle. A whole image keeps its own shape, so that the handles lie on its corners. */
static MpRect place_new_layer(MpImportDialog *self)
{
    const MpConvertOptions *options = &self->values.options;
    MpRect full = options->fitting.fit == MP_FIT_WHOLE || mp_source_is_placed(self->source, options)
                      ? mp_fit_to_screen(self->source, options)
                      : (MpRect){0, 0, MP_WIDTH, mp_fitting_count_rows(&options->fitting)};
    int width = MAX(full.width * self->values.size / 100, MP_PIXEL_DOTS),
        height = MAX(full.height * self->values.size / 100, 1);

    return (MpRect){(MP_WIDTH - width) / 2, full.y + (full.height - height) / 2, width, height};
}

static MpOriginal *make_original(MpImportDialog *self, MpQuality quality)
{
    const MpOriginal *old =
        mp_project_get_active(mp_editor_get_project(get_editor(self)))->original;
    MpConvertOptions options = self->values.options;
    MpRect rect = self->purpose == TO_IMPORT && !makes_new_picture(self) ? place_new_layer(self)
                  : self->purpose == TO_RECONVERT && old                 ? old->rect
                                                                         : MP_SCREEN_RECT;

    options.quality = quality;
    options.fitting.trims &= mp_advise_trimming(self->source, &options);
    return mp_original_new(self->name, self->file, self->source, &options, rect);
}

static MpConversion *make_conversion(MpImportDialog *self, MpQuality quality)
{
    g_autoptr(MpOriginal) original = make_original(self, quality);

    return mp_conversion_new(
        get_editor(self), self->purpose == TO_IMPORT ? self->values.use : MP_IMPORT_AGAIN,
        (MpRequest){.original = original,
                    .footage = self->values.use == MP_IMPORT_AS_LAYER ? self->footage : NULL,
                    .is_bare = !self->values.keeps,
                    .is_preview = quality == MP_QUALITY_DRAFT});
}

static void show_candidates(MpImportDialog *self)
{
    MpCandidate candidates[MP_MOST_CANDIDATES];
    int count = mp_list_candidates(self->source, &self->values.options, has_free_mode(self),
                                   has_ground(self), candidates);

    for (int i = 0; i < count && follows_crispness(self); i++)
        mp_advise_crispness(self->source, &candidates[i].options);
    mp_candidate_row_show(self->candidates, mp_source_get_image(self->source), candidates, count);
}

static void start_job(MpImportDialog *self, MpQuality quality);

/* Drafts follow a moving slider; the best search runs once it rests. */
static void on_job_done(GtkWindow *window, gpointer data, const GError *error)
{
    MpImportDialog *self = MP_IMPORT_DIALOG(window);
    MpConversion *conversion = data;
    const MpRequest *request = &conversion->work->request;
    gboolean draft = self->is_drafting;

    self->is_drafting = FALSE;
    if (error) {
        gtk_label_set_text(self->note, error->message);
        return;
    }
    mp_monitor_show(self->result, &conversion->picture, &request->original->options.look);
    mp_flat_list_show(self->flats, &request->outcome.flats, &self->values.options);
    gtk_widget_set_visible(self->flat_part, request->outcome.flats.count > 0);

    g_autofree char *note = mp_conversion_describe(conversion, draft);

    gtk_label_set_text(self->note, note);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->note), note);
    if (draft && !self->stale)
        show_candidates(self);
    if (!draft)
        self->finished = mp_conversion_ref(conversion);
    else if (self->stale || request->outcome.exactness <= MP_UNDITHERED)
        start_job(self, self->stale ? MP_QUALITY_DRAFT : MP_QUALITY_BEST);
}

static void start_job(MpImportDialog *self, MpQuality quality)
{
    static const MpJobClass class = {mp_conversion_run, on_job_done, mp_conversion_unref};

    self->stale = FALSE;
    self->is_drafting = quality == MP_QUALITY_DRAFT;
    g_clear_pointer(&self->finished, mp_conversion_unref);
    mp_job_start(self->bar, &class, make_conversion(self, quality));
}

void mp_import_dialog_preview(MpImportDialog *self)
{
    self->stale = TRUE;
    if (!self->is_drafting)
        start_job(self, MP_QUALITY_DRAFT);
}

static void on_cropped(MpImportDialog *self)
{
    self->values.options.fitting.fit = MP_FIT_CROP;
    self->values.options.fitting.crop = mp_crop_view_get_crop(self->image);
    mp_import_dialog_update(self);
}

static void on_chosen(MpImportDialog *self, const MpConvertOptions *options)
{
    self->keeps_ground |= options->fitting.background != self->values.options.fitting.background;
    self->values.options = *options;
    self->values.second = options->has_second ? self->values.second : NO_SECOND;
    mp_import_dialog_update(self);
}

static void on_accept(MpImportDialog *dialog)
{
    g_autoptr(MpImportDialog) self = g_object_ref(dialog);
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    g_autoptr(MpOriginal) original = make_original(self, MP_QUALITY_BEST);
    gboolean converts_one = self->purpose != TO_ATTACH && self->values.use != MP_IMPORT_AS_FRAMES;
    MpConversion *conversion = !converts_one    ? NULL
                               : self->finished ? g_steal_pointer(&self->finished)
                                                : make_conversion(self, MP_QUALITY_BEST);

    gtk_window_destroy(GTK_WINDOW(self));
    if (conversion)
        mp_conversion_accept(conversion, workspace);
    else if (self->purpose == TO_ATTACH)
        mp_workspace_operate(workspace, "set-image", &(MpRequest){.original = original});
    else
        mp_start_converting_footage(workspace, self->footage, &original->options, self->name);
}

static void mp_import_dialog_finalize(GObject *object)
{
    mp_source_unref(MP_IMPORT_DIALOG(object)->source);
    g_clear_pointer(&MP_IMPORT_DIALOG(object)->other_source, mp_source_unref);
    g_clear_pointer(&MP_IMPORT_DIALOG(object)->footage, mp_footage_unref);
    g_clear_pointer(&MP_IMPORT_DIALOG(object)->finished, mp_conversion_unref);
    g_free(MP_IMPORT_DIALOG(object)->name);
    g_bytes_unref(MP_IMPORT_DIALOG(object)->file);
    G_OBJECT_CLASS(mp_import_dialog_parent_class)->finalize(object);
}

static void mp_import_dialog_class_init(MpImportDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_import_dialog_finalize;
    g_type_ensure(MP_TYPE_CROP_VIEW);
    g_type_ensure(MP_TYPE_FLAT_LIST);
    g_type_ensure(MP_TYPE_CANDIDATE_ROW);
    mp_dialog_class_init(widget, APP_PATH "/ui/import-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpImportDialog, image);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, result);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, note);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, accept);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, use_row);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, as_frames);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, keep);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, bar);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, flats);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, flat_part);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, style_grid);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, dots_grid);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, candidates);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, trim);
    gtk_widget_class_bind_template_callback(widget, on_chosen);
    gtk_widget_class_bind_template_callback_full(widget, "on_refilled",
                                                 G_CALLBACK(mp_import_dialog_update));
    gtk_widget_class_bind_template_callback(widget, on_accept);
    gtk_widget_class_bind_template_callback(widget, on_cropped);
}

static void mp_import_dialog_init(MpImportDialog *self)
{
    mp_import_dialog_init_form(self);
    gtk_widget_init_template(GTK_WIDGET(self));
}
