/* The options, and how each follows from the others. */
#include "app/dialogs/import-dialog-private.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/palette-choice.h"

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

static MpDisplay get_second_display(Second second)
{
    return second == ALSO_RGB ? MP_DISPLAY_RGB : MP_DISPLAY_COMPOSITE;
}

static gboolean offers(GtkWidget *widget, const MpField *field, int value)
{
    const MpConvertOptions *options = &MP_IMPORT_DIALOG(widget)->values.options;

    if (field->names == mp_modes && MP_IMPORT_DIALOG(widget)->purpose == TO_RECONVERT)
        return mp_same_kind(value, options->mode);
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
    if (mp_mode_has_blocks(values->options.mode))
        values->options.pixel = (MpPoint){0};
    values->pixel = 0;
    for (guint i = 0; i < G_N_ELEMENTS(pixel_sizes); i++)
        if (pixel_sizes[i].x == values->options.pixel.x &&
            pixel_sizes[i].y == values->options.pixel.y)
            values->pixel = (int)i;
}

static void choose_source(MpImportDialog *self)
{
    MpSource *other = self->other_source;

    if (!other ||
        (mp_source_get_image(other) == self->footage->sample.image) !=
            (self->values.use == MP_IMPORT_AS_FRAMES || self->values.use == MP_IMPORT_AS_LAYER))
        return;
    self->other_source = self->source;
    self->source = other;
    mp_crop_view_set_image(self->image, mp_source_get_image(other));
}

static void take_change(GtkWidget *widget, const MpField *field)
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

    self->keeps_crispness |= field && (field->offset == OPTION(adjustments.sharpness) ||
                                       field->offset == OPTION(strength));
    if (follows_crispness(self))
        mp_advise_crispness(self->source, options);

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
    mp_form_enable(self->form, "also-for",
                   is_photo && !mp_mode_is_mono(options->mode) &&
                       !mp_mode_has_blocks(options->mode));
    mp_form_enable(self->form, "dither", is_photo);
    mp_form_enable(self->form, "pixel",
                   style == MP_STYLE_PIXEL && !mp_mode_has_blocks(options->mode));
    mp_form_enable(self->form, "strength", options->dither != MP_DITHER_NONE);
    mp_form_enable(self->form, "color-noise",
                   options->dither == MP_DITHER_SEARCH && !mp_mode_is_mono(options->mode));
    mp_grid_show_field(self->style_grid, "also-for", !mp_mode_has_blocks(options->mode));
    mp_grid_show_field(self->style_grid, "pixel", !mp_mode_has_blocks(options->mode));
    mp_grid_show_field(self->dots_grid, "mixing", !mp_mode_has_blocks(options->mode));
    mp_import_dialog_preview(self);
}

void mp_import_dialog_update(MpImportDialog *self)
{
    take_change(GTK_WIDGET(self), NULL);
}

void mp_import_dialog_init_form(MpImportDialog *self)
{
    static const MpFormClass class = {fields, take_change, offers};

    mp_convert_options_init(&self->values.options, MP_MODE_COLOR);
    self->values.size = 100;
    self->values.keeps = TRUE;
    self->values.crop = (MpCropFields){{0, 0, 1, 1}, TRUE};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
}
