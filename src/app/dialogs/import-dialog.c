#include "app/dialogs/import-dialog.h"

#include "app/dialogs/candidate-row.h"
#include "app/dialogs/crop-fields.h"
#include "app/dialogs/dialog.h"
#include "app/dialogs/flat-list.h"
#include "app/dialogs/footage-job.h"
#include "app/dialogs/reading.h"
#include "app/widgets/palette-choice.h"
#include "project/import.h"
#include "project/touchup.h"

typedef enum {
    NO_SECOND,
    ALSO_COMPOSITE,
    ALSO_RGB,
} Second;

typedef struct {
    MpConvertOptions options;
    MpImportUse use;
    int size; /* Percent, for a layer or a selection. */
    MpCropFields crop;
    Second second;
    int pixel;      /* An index of `pixels`. */
    gboolean keeps; /* The touch-up, when converting again. */
} Values;

typedef enum {
    TO_IMPORT,
    TO_RECONVERT,
    TO_ATTACH,
} Purpose;

struct _MpImportDialog {
    GtkWindow parent;
    Purpose purpose;
    MpSource *source;
    char *name;
    GBytes *file;
    MpFootage *footage;     /* Or NULL. */
    MpSource *other_source; /* With that, an image's first frame or its sample: whichever is not in
                               use. */
    Values values;
    MpForm *form;
    gboolean is_drafting;
    MpConversion *finished;  /* With the options as they are; or NULL. */
    gboolean was_screenshot; /* The mode that suits the screenshot has been suggested. */
    gboolean has_mixing;     /* The artist chose it, so it does not follow the style. */
    gboolean keeps_ground;   /* The same for the background. */
    gboolean stale;          /* The options have changed since the draft began. */

    MpCropView *image;
    MpMonitor *result;
    GtkLabel *note;
    MpFlatList *flats;
    MpCandidateRow *candidates;
    GtkWidget *accept, *use_row, *flat_part, *as_frames, *keep, *trim;
    GtkProgressBar *bar;
};

G_DEFINE_FINAL_TYPE(MpImportDialog, mp_import_dialog, GTK_TYPE_WINDOW)

#define OPTION(member) offsetof(Values, options.member)
#define CROP(member) offsetof(Values, crop.member)

static const MpName uses[] = {[MP_IMPORT_AS_PICTURE] = {"picture"},
                              [MP_IMPORT_AS_LAYER] = {"layer"},
                              [MP_IMPORT_AS_SELECTION] = {"selection"},
                              [MP_IMPORT_AS_FRAMES] = {"frames"},
                              [MP_N_IMPORT_USES] = {0}};

static const MpName seconds[] = {[NO_SECOND] = {"none", N_("No Other")},
                                 [ALSO_COMPOSITE] = {"composite", N_("Composite")},
                                 [ALSO_RGB] = {"rgb", N_("RGB")},
                                 {0}};

static const MpName pixels[] = {{"auto", N_("Automatic")},
                                {"4,1", N_("4 Dots by 1 Row")},
                                {"4,2", N_("4 Dots by 2 Rows")},
                                {"8,4", N_("8 Dots by 4 Rows")},
                                {"2,1", N_("2 Dots by 1 Row")},
                                {"1,1", N_("1 Dot by 1 Row")},
                                {0}};
static const MpPoint pixel_sizes[] = {{0, 0}, {4, 1}, {4, 2}, {8, 4}, {2, 1}, {1, 1}};

static const MpField fields[] = {
    {"pixel", offsetof(Values, pixel), pixels},
    {"trim", OPTION(fitting.trims)},
    {"mode", OPTION(mode), mp_modes},
    {"display", OPTION(look.display), mp_displays},
    {"also-for", offsetof(Values, second), seconds},
    {"style", OPTION(style), mp_styles},
    {"palette", OPTION(look.palette), mp_palettes, .open = &mp_palette_choice},
    {"tv", OPTION(look.tv), mp_tvs},
    {"mixing", OPTION(mixing), mp_mixings},
    {"fit", OPTION(fitting.fit), mp_fits},
    {"rows", OPTION(fitting.above_text), mp_row_choices},
    {"background", OPTION(fitting.background), mp_colors},
    {"brightness", OPTION(adjustments.brightness), NULL, -100, 100},
    {"contrast", OPTION(adjustments.contrast), NULL, -100, 100},
    {"saturation", OPTION(adjustments.saturation), NULL, -100, 100},
    {"gamma", OPTION(adjustments.gamma), NULL, -100, 100},
    {"sharpness", OPTION(adjustments.sharpness), NULL, -100, 100},
    {"dither", OPTION(dither), mp_dithers},
    {"strength", OPTION(strength), NULL, 0, 100},
    {"color-noise", OPTION(color_noise), NULL, 0, 100},
    {"crop-x", CROP(rect.x), NULL, 0, MP_IMAGE_WIDTH_LIMIT},
    {"crop-y", CROP(rect.y), NULL, 0, MP_IMAGE_WIDTH_LIMIT},
    {"crop-width", CROP(rect.width), NULL, 1, MP_IMAGE_WIDTH_LIMIT},
    {"crop-height", CROP(rect.height), NULL, 1, MP_IMAGE_WIDTH_LIMIT},
    {"keep-shape", CROP(keeps_shape)},
    {"keep", offsetof(Values, keeps)},
    {"use", offsetof(Values, use), uses},
    {"size", offsetof(Values, size), NULL, 5, 100},
    {0},
};

static MpEditor *get_editor(MpImportDialog *self)
{
    return mp_workspace_get_document(mp_dialog_get_workspace(self))->editor;
}

static gboolean makes_new_picture(MpImportDialog *self)
{
    return self->purpose == TO_IMPORT &&
           (self->values.use == MP_IMPORT_AS_PICTURE || self->values.use == MP_IMPORT_AS_FRAMES);
}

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

    return mp_conversion_new(get_editor(self),
                             self->purpose == TO_IMPORT ? self->values.use : MP_IMPORT_AGAIN,
                             (MpRequest){.original = original,
                                         .is_bare = !self->values.keeps,
                                         .is_preview = quality == MP_QUALITY_DRAFT});
}

static const MpMask *get_scope(MpImportDialog *self)
{
    MpEditor *editor = get_editor(self);

    return self->purpose == TO_RECONVERT && mp_editor_get_project(editor)->layer == MP_BACKGROUND
               ? mp_editor_get_selection(editor)
               : NULL;
}

static void start_job(MpImportDialog *self, MpQuality quality);

static gboolean has_free_mode(MpImportDialog *self)
{
    return makes_new_picture(self) || (self->purpose == TO_RECONVERT && !get_scope(self));
}

/* Only the background has a ground. */
static gboolean has_ground(MpImportDialog *self)
{
    return self->purpose == TO_IMPORT
               ? makes_new_picture(self)
               : mp_editor_get_project(get_editor(self))->layer == MP_BACKGROUND;
}

static void show_candidates(MpImportDialog *self)
{
    MpCandidate candidates[MP_MOST_CANDIDATES];
    int count = mp_list_candidates(self->source, &self->values.options, has_free_mode(self),
                                   has_ground(self), candidates);

    mp_candidate_row_show(self->candidates, mp_source_get_image(self->source), candidates, count);
}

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

static MpDisplay get_second_display(Second second)
{
    return second == ALSO_RGB ? MP_DISPLAY_RGB : MP_DISPLAY_COMPOSITE;
}

static gboolean offers(GtkWidget *widget, const MpField *field, int value)
{
    const MpConvertOptions *options = &MP_IMPORT_DIALOG(widget)->values.options;

    if (field->names == mp_modes && MP_IMPORT_DIALOG(widget)->purpose == TO_RECONVERT)
        return mp_mode_is_hgr(value) == mp_mode_is_hgr(options->mode);
    if (field->names == mp_displays)
        return mp_can_solve_for(value, options->mode);
    if (field->names == seconds)
        return value == NO_SECOND || mp_can_also_solve_for(get_second_display(value),
                                                           options->look.display, options->mode);
    if (field->names == uses && value == MP_IMPORT_AS_FRAMES)
        return MP_IMPORT_DIALOG(widget)->footage != NULL;
    if (field->names == uses)
        return value == MP_IMPORT_AS_PICTURE ||
               mp_editor_check_room(get_editor(MP_IMPORT_DIALOG(widget)));
    return field->names != mp_mixings || value != MP_MIXING_PROTECT;
}

/* Takes up a change to how the image is framed. */
static void reframe(MpImportDialog *self, const MpField *field)
{
    const MpImage *image = mp_source_get_image(self->source);
    MpFitting *fitting = &self->values.options.fitting;
    /* Other rows are another shape to keep. */
    gsize offset = field->names == mp_row_choices ? CROP(keeps_shape) : field->offset;

    if (field->names == mp_fits && fitting->fit == MP_FIT_CROP)
        fitting->crop = mp_fitting_get_view(
            &(MpFitting){MP_FIT_FILL, .above_text = fitting->above_text}, image->aspect);
    if (offset >= CROP(rect) && offset <= CROP(keeps_shape))
        mp_crop_fields_take(&self->values.crop, offset - offsetof(Values, crop), image, fitting);
}

/* A crop or a palette can show an image to be a screenshot. After that, the mode is the artist's
 * choice. */
static void suggest_for_screenshot(MpImportDialog *self, const MpField *field)
{
    MpConvertOptions *options = &self->values.options;
    MpPalette chosen = options->look.palette;

    if (self->was_screenshot || self->purpose != TO_IMPORT)
        return;
    self->was_screenshot = mp_source_suggest(self->source, options);
    if (field && field->names == mp_palettes)
        options->look.palette = chosen;
}

/* Returns the style that the image gets. */
static MpStyle settle_style(MpImportDialog *self, const MpField *field)
{
    MpConvertOptions *options = &self->values.options;

    options->has_second = self->values.second != NO_SECOND;
    options->second = get_second_display(self->values.second);
    options->has_second = mp_solves_for_two(options);
    if (!options->has_second)
        self->values.second = NO_SECOND;

    MpStyle style = mp_source_choose_style(self->source, options);

    self->has_mixing |= field && field->names == mp_mixings;
    if (!self->has_mixing)
        options->mixing = mp_style_get_mixing(style);
    return style;
}

/* The ground follows the image, its style and the mode, until the artist chooses one. */
static void settle_ground(MpImportDialog *self, const MpField *field)
{
    MpConvertOptions *options = &self->values.options;
    gboolean has_margins = has_ground(self) && self->values.use != MP_IMPORT_AS_FRAMES &&
                           mp_source_has_margins(self->source);

    self->keeps_ground |= field && field->names == mp_colors;
    if (self->purpose == TO_IMPORT && !self->keeps_ground)
        options->fitting.background =
            has_ground(self) ? mp_advise_ground(self->source, options) : MP_BLACK;
    if (self->purpose == TO_IMPORT && has_margins != gtk_widget_get_visible(self->trim))
        options->fitting.trims = has_margins;
    gtk_widget_set_visible(self->trim, has_margins);
    mp_form_enable(self->form, "trim", mp_advise_trimming(self->source, options));
}

static void settle_pixel(Values *values, const MpField *field)
{
    if (field && field->names == pixels)
        values->options.pixel = pixel_sizes[values->pixel];
    values->pixel = 0;
    for (guint i = 0; i < G_N_ELEMENTS(pixel_sizes); i++)
        if (pixel_sizes[i].x == values->options.pixel.x &&
            pixel_sizes[i].y == values->options.pixel.y)
            values->pixel = (int)i;
}

static void choose_source(MpImportDialog *self)
{
    MpSource *other = self->other_source;

    if (!other || (mp_source_get_image(other) == self->footage->sample.image) !=
                      (self->values.use == MP_IMPORT_AS_FRAMES))
        return;
    self->other_source = self->source;
    self->source = other;
    mp_crop_view_set_image(self->image, mp_source_get_image(other));
}

static void update(GtkWidget *widget, const MpField *field)
{
    MpImportDialog *self = MP_IMPORT_DIALOG(widget);
    MpConvertOptions *options = &self->values.options;
    gboolean bound = !makes_new_picture(self), has_mode = !has_free_mode(self);

    choose_source(self);
    if (field)
        reframe(self, field);
    suggest_for_screenshot(self, field);
    if (has_mode)
        options->mode = mp_editor_get_picture(get_editor(self))->mode;
    if (!mp_can_solve_for(options->look.display, options->mode) ||
        (field && field->names == mp_modes))
        options->look.display = mp_solve_display_for_mode(options->mode);

    settle_pixel(&self->values, field);
    settle_ground(self, field);

    MpStyle style = settle_style(self, field);
    gboolean is_photo =
        style == MP_STYLE_PHOTO || (style == MP_STYLE_EXACT && options->style == MP_STYLE_AUTO);

    mp_crop_fields_show(&self->values.crop, mp_source_get_image(self->source), &options->fitting,
                        self->image);
    mp_form_sync(self->form);
    mp_form_enable(self->form, "mode", !has_mode);
    mp_form_enable(self->form, "size", bound);
    mp_form_enable(self->form, "tv", options->look.display == MP_DISPLAY_COMPOSITE);
    mp_form_enable(self->form, "mixing", options->mode == MP_MODE_MIXED);
    mp_form_enable(self->form, "also-for", is_photo && !mp_mode_is_mono(options->mode));
    mp_form_enable(self->form, "dither", is_photo);
    mp_form_enable(self->form, "pixel", style == MP_STYLE_PIXEL);
    mp_form_enable(self->form, "strength", options->dither != MP_DITHER_NONE);
    mp_form_enable(self->form, "color-noise",
                   options->dither == MP_DITHER_SEARCH && !mp_mode_is_mono(options->mode));
    self->stale = TRUE;
    if (!self->is_drafting)
        start_job(self, MP_QUALITY_DRAFT);
}

static void on_cropped(MpImportDialog *self)
{
    self->values.options.fitting.fit = MP_FIT_CROP;
    self->values.options.fitting.crop = mp_crop_view_get_crop(self->image);
    update(GTK_WIDGET(self), NULL);
}

static void on_chosen(MpImportDialog *self, const MpConvertOptions *options)
{
    self->keeps_ground |= options->fitting.background != self->values.options.fitting.background;
    self->values.options = *options;
    self->values.second = options->has_second ? self->values.second : NO_SECOND;
    update(GTK_WIDGET(self), NULL);
}

static void on_refilled(GtkWidget *self)
{
    update(self, NULL);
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

/* Takes `source` and `file` over. */
static MpImportDialog *make_dialog(MpWorkspace *workspace, MpSource *source, const char *name,
                                   GBytes *file)
{
    MpImportDialog *self = g_object_new(MP_TYPE_IMPORT_DIALOG, "transient-for", workspace, NULL);
    MpConvertOptions *options = &self->values.options;

    self->source = source;
    self->name = g_strdup(name);
    self->file = file;
    mp_editor_commit(get_editor(self));
    mp_crop_view_set_image(self->image, mp_source_get_image(source));
    options->mode = mp_editor_get_picture(get_editor(self))->mode;
    options->look = *mp_editor_get_look(get_editor(self));
    options->look.display = mp_solve_display_for_mode(options->mode);
    return self;
}

void mp_import_dialog_show(MpWorkspace *workspace, MpImage *image, const char *name,
                           MpImportUse use)
{
    MpImportDialog *self =
        make_dialog(workspace, mp_source_new(image), name, mp_image_to_file(image));

    self->values.use = use == MP_IMPORT_AS_PICTURE || mp_editor_check_room(get_editor(self))
                           ? use
                           : MP_IMPORT_AS_PICTURE;
    update(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, workspace);
}

void mp_import_dialog_show_frames(MpWorkspace *workspace, MpFootage *footage, MpImage *first,
                                  const char *name)
{
    MpImage *sample = footage->sample.image;
    MpImportDialog *self = make_dialog(workspace, mp_source_new(sample), name,
                                       mp_image_to_file(first ? first : sample));
    g_autofree char *title = g_strdup_printf(
        ngettext("Import %d Frame", "Import %d Frames", footage->count), footage->count);

    self->footage = mp_footage_ref(footage);
    self->other_source = first ? mp_source_new(first) : NULL;
    self->values.use = MP_IMPORT_AS_FRAMES;
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_widget_set_visible(self->use_row, first != NULL);
    gtk_widget_show(self->as_frames);
    update(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, workspace);
}

static void show_for_layer(MpImportDialog *self, Purpose purpose)
{
    const MpProject *project = mp_editor_get_project(get_editor(self));

    self->purpose = purpose;
    gtk_window_set_title(GTK_WINDOW(self), purpose == TO_ATTACH    ? _("Attach an Image")
                                           : get_scope(self)       ? _("Reconvert the Selection")
                                           : project->n_layers > 1 ? _("Reconvert the Layer")
                                                                   : _("Reconvert the Picture"));
    gtk_button_set_label(GTK_BUTTON(self->accept),
                         purpose == TO_ATTACH ? _("_Attach") : _("_Reconvert"));
    gtk_widget_hide(self->use_row);
    gtk_widget_set_visible(self->keep, purpose == TO_RECONVERT && !get_scope(self) &&
                                           mp_project_has_source(project, project->layer));
    update(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, mp_dialog_get_workspace(self));
}

static void on_image_read(GtkWindow *window, MpReading *reading)
{
    MpImage *image = reading->opened.image;
    g_autofree char *name = g_path_get_basename(reading->paths[0]);

    if (image)
        show_for_layer(
            make_dialog(MP_WORKSPACE(window), mp_source_new(image), name, mp_image_to_file(image)),
            reading->purpose);
    else
        mp_tell(window, _("Could Not Open the File"),
                _("Choose a PNG, JPEG, GIF, BMP, WebP, AVIF, HEIC, TIFF or SVG image."));
}

static void open_for_layer(GtkWindow *window, const char *path, Purpose purpose)
{
    mp_note_source_image(path);
    mp_read(window, &(MpReading){on_image_read, .purpose = purpose,
                                 .paths = (char *[]){(char *)path, NULL}});
}

static void on_source_chosen(GtkWindow *window, const char *path)
{
    open_for_layer(window, path, TO_RECONVERT);
}

static void on_attachment_chosen(GtkWindow *window, const char *path)
{
    open_for_layer(window, path, TO_ATTACH);
}

static gboolean decode_original(gpointer original, MpProgress *progress, GError **error)
{
    if (original)
        mp_original_get_source(original);
    return mp_progress_advance(progress, 1, 1, error);
}

static void on_original_decoded(GtkWindow *window, gpointer data, const GError *error)
{
    MpWorkspace *workspace = MP_WORKSPACE(window);
    MpOriginal *original = data;
    MpSource *source = original ? mp_original_get_source(original) : NULL;

    if (error)
        return;
    if (!source) {
        mp_choose_file(GTK_WINDOW(workspace),
                       &(MpChooser){_("Choose the Picture’s Source Image"), MP_FILES_IMAGES},
                       on_source_chosen);
        return;
    }
    MpImportDialog *self =
        make_dialog(workspace, mp_source_ref(source), original->name, g_bytes_ref(original->file));

    MpConvertOptions options = mp_original_get_options(original, self->values.options.mode);

    self->values.options = options;
    if (options.has_second)
        self->values.second = options.second == MP_DISPLAY_RGB ? ALSO_RGB : ALSO_COMPOSITE;
    self->has_mixing =
        options.mixing != mp_style_get_mixing(mp_source_choose_style(source, &options));
    show_for_layer(self, TO_RECONVERT);
}

void mp_import_dialog_reconvert(MpWorkspace *workspace)
{
    static const MpJobClass class = {decode_original, on_original_decoded,
                                     (GDestroyNotify)mp_original_unref};
    const MpProject *project = mp_editor_get_project(mp_workspace_get_editor(workspace));

    mp_workspace_run(workspace, _("Reading…"), &class,
                     mp_original_ref(mp_project_get_active(project)->original));
}

void mp_import_dialog_attach(MpWorkspace *workspace)
{
    mp_choose_file(GTK_WINDOW(workspace), &(MpChooser){_("Attach an Image"), MP_FILES_IMAGES},
                   on_attachment_chosen);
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
    gtk_widget_class_bind_template_child(widget, MpImportDialog, candidates);
    gtk_widget_class_bind_template_child(widget, MpImportDialog, trim);
    gtk_widget_class_bind_template_callback(widget, on_chosen);
    gtk_widget_class_bind_template_callback(widget, on_refilled);
    gtk_widget_class_bind_template_callback(widget, on_accept);
    gtk_widget_class_bind_template_callback(widget, on_cropped);
}

static void mp_import_dialog_init(MpImportDialog *self)
{
    static const MpFormClass class = {fields, update, offers};

    mp_convert_options_init(&self->values.options, MP_MODE_COLOR);
    self->values.size = 100;
    self->values.keeps = TRUE;
    self->values.crop = (MpCropFields){{0, 0, 1, 1}, TRUE};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}
