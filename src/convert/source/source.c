#include "convert/source/source.h"

#include "convert/crop.h"
#include "convert/drawing/fill.h"
#include "convert/drawing/paper.h"
#include "convert/drawing/pixels.h"
#include "convert/screenshot/recognize.h"
#include "convert/solver/graft.h"
#include "convert/solver/retouch.h"
#include "convert/source/graphic.h"
#include "convert/source/ground.h"

/* The options that what is kept depends on. */
typedef struct {
    gboolean is_set;
    MpFitting fitting;
    MpPalette palette, ground_palette;
    MpStyle style;
    MpPoint pixel;
} Framing;

struct MpSource {
    MpImage *image;

    GRecMutex lock;     /* For all that follows. */
    MpScreenshot *shot; /* NULL for any other image. */
    Framing searched;   /* What that was sought with. */
    MpTarget *fitted;
    Framing scaled; /* What that was made with. */
    MpRect covered;
    MpStyle style;
    Framing judged; /* What that was chosen with. */
    MpPixelGrid grid;
    gboolean is_surveyed;
    MpSurvey survey;
};

#define LOCK(source)                                                                               \
    G_GNUC_UNUSED g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&(source)->lock)

MpSource *mp_source_new(MpImage *image)
{
    MpSource *source = g_atomic_rc_box_new0(MpSource);

    source->image = mp_image_ref(image);
    g_rec_mutex_init(&source->lock);
    return source;
}

MpSource *mp_source_new_like(MpImage *image, MpSource *model)
{
    MpSource *source = mp_source_new(image);
    LOCK(model);

    source->style = model->style;
    source->judged = model->judged;
    source->grid = model->grid;
    if (!model->shot)
        source->searched = model->searched;
    return source;
}

MpSource *mp_source_ref(MpSource *source)
{
    return g_atomic_rc_box_acquire(source);
}

static void clear_source(gpointer data)
{
    MpSource *source = data;

    mp_image_unref(source->image);
    g_free(source->shot);
    g_free(source->fitted);
    g_rec_mutex_clear(&source->lock);
}

void mp_source_unref(MpSource *source)
{
    g_atomic_rc_box_release_full(source, clear_source);
}

const MpImage *mp_source_get_image(const MpSource *source)
{
    return source->image;
}

const MpSurvey *mp_source_survey(MpSource *source)
{
    const MpImage *image = source->image;
    LOCK(source);

    if (!source->is_surveyed) {
        gboolean has_transparency = mp_image_has_transparency(image);

        source->survey = (MpSurvey){has_transparency, mp_image_is_graphic(image),
                                    has_transparency ? mp_image_choose_ground(image) : MP_BLACK,
                                    mp_image_find_content(image)};
        source->is_surveyed = TRUE;
    }
    return &source->survey;
}

/* Takes up the options, and returns whether they are new. */
static gboolean reframe(Framing *framing, const MpConvertOptions *options, MpStyle style)
{
    Framing old = *framing;
    const MpFitting *a = &old.fitting, *b = &options->fitting;

    *framing = (Framing){
        TRUE, *b, options->look.palette, mp_get_ground_palette(options), style, options->pixel};
    return !old.is_set || old.palette != framing->palette ||
           old.ground_palette != framing->ground_palette || old.style != style ||
           old.pixel.x != options->pixel.x || old.pixel.y != options->pixel.y || a->fit != b->fit ||
           a->trims != b->trims || a->above_text != b->above_text ||
           a->background != b->background || a->crop.x != b->crop.x || a->crop.y != b->crop.y ||
           a->crop.width != b->crop.width || a->crop.height != b->crop.height;
}

/* A copy, or NULL if the image is no screenshot with these options. */
static MpScreenshot *find_screenshot(MpSource *source, const MpConvertOptions *options)
{
    gboolean is_forced = options->style == MP_STYLE_EXACT;
    LOCK(source);

    if (options->style != MP_STYLE_AUTO && !is_forced)
        return NULL;
    if (reframe(&source->searched, options, options->style)) {
        g_free(source->shot);
        source->shot = (is_forced ? mp_force_screenshot : mp_recognize_screenshot)(
            source->image, &options->fitting, options->look.palette);
        if (source->shot && options->fitting.above_text &&
            !mp_screenshot_leave_text_window(source->shot, is_forced))
            g_clear_pointer(&source->shot, g_free);
        if (source->shot)
            mp_screenshot_set_background(source->shot, options->fitting.background);
    }
    return g_memdup2(source->shot, sizeof *source->shot);
}

gboolean mp_source_is_screenshot(MpSource *source, const MpConvertOptions *options)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);

    return shot != NULL;
}

MpPixelGrid mp_source_get_pixels(MpSource *source, const MpConvertOptions *options,
                                 MpPixelPlacing *placing)
{
    MpRect part = mp_crop_find_part(source->image, &options->fitting);
    int rows = mp_fitting_count_rows(&options->fitting);
    LOCK(source);

    if (!mp_rect_equal(part, source->grid.part))
        source->grid = mp_pixel_grid_find(source->image, part);
    *placing = options->pixel.x > 0 ? mp_pixel_grid_place(&source->grid, options->pixel, rows)
               : options->style == MP_STYLE_AUTO
                   ? mp_pixel_grid_place_freely(&source->grid, options->mode, rows)
                   : mp_pixel_grid_place(&source->grid,
                                         mp_mode_get_pixel(mp_kind(options->mode)->first), rows);
    return source->grid;
}

gboolean mp_source_is_placed(MpSource *source, const MpConvertOptions *options)
{
    return mp_source_is_screenshot(source, options) ||
           mp_source_choose_style(source, options) == MP_STYLE_PIXEL;
}

MpImage *mp_source_draw_placed(MpSource *source, const MpConvertOptions *options)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);
    MpPixelPlacing placing;

    if (shot)
        return mp_screenshot_to_image(shot, shot->rgb);
    if (mp_source_choose_style(source, options) != MP_STYLE_PIXEL)
        return NULL;

    MpPixelGrid grid = mp_source_get_pixels(source, options, &placing);

    return mp_pixel_grid_spread(&grid, &placing, source->image);
}

MpFitting mp_source_get_fitting(MpSource *source, const MpConvertOptions *options)
{
    MpFitting fitting = options->fitting;

    if (!fitting.trims || fitting.fit == MP_FIT_CROP)
        return fitting;
    fitting.crop =
        mp_fitting_get_view_of(&fitting, source->image->aspect, mp_source_survey(source)->content);
    fitting.fit = MP_FIT_CROP;
    return fitting;
}

gboolean mp_source_suggest(MpSource *source, MpConvertOptions *options)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);

    if (!shot)
        return FALSE;
    options->mode = shot->mode;
    options->look.display = mp_flat_display_for_mode(options->mode);
    if (!shot->is_guessed || !mp_palette_is_custom(options->look.palette))
        options->look.palette = shot->palette;
    return TRUE;
}

/* What is placed is a whole screen, whatever shape its pixels were given. */
static void fit_image(MpSource *source, const MpConvertOptions *options, MpStyle style)
{
    g_autoptr(MpImage) placed = mp_source_draw_placed(source, options);
    MpFitting fitting = placed ? (MpFitting){MP_FIT_STRETCH, options->fitting.background}
                               : mp_source_get_fitting(source, options);

    g_free(source->fitted);
    source->fitted = mp_target_from_image(placed ? placed : source->image, &fitting,
                                          mp_get_ground_palette(options), &source->covered);
    if (style == MP_STYLE_INK)
        mp_target_even_paper(source->fitted, source->covered);
}

MpTarget *mp_source_get_target(MpSource *source, const MpConvertOptions *options, MpRect *covered)
{
    MpStyle style = mp_source_choose_style(source, options);
    MpAdjustments adjustments = options->adjustments;

    g_rec_mutex_lock(&source->lock);
    if (reframe(&source->scaled, options, style == MP_STYLE_ART ? MP_STYLE_PHOTO : style) ||
        style == MP_STYLE_PIXEL)
        fit_image(source, options, style);

    MpTarget *target = g_memdup2(source->fitted, sizeof *target);
    MpRect part = source->covered;

    g_rec_mutex_unlock(&source->lock);
    /* It would give one color several. */
    if (style == MP_STYLE_PIXEL)
        adjustments.sharpness = 0;
    mp_target_adjust(target, &adjustments, part);
    if (covered)
        *covered = part;
    return target;
}

static gboolean is_inked(const MpImage *image, const MpFitting *fitting, const MpTarget *target)
{
    if (mp_image_has_transparency(image))
        return fitting->background == MP_WHITE && mp_image_is_hairlines(image);
    return mp_target_is_on_paper(target);
}

/* Neither margins nor adjustments count, so that the style stays while a slider moves. Pixel art
 * that is too large for the screen is judged as any image is. */
static MpStyle judge_style(MpSource *source, MpConvertOptions options)
{
    MpPixelPlacing placing;
    MpPixelGrid grid = mp_source_get_pixels(source, &options, &placing);
    LOCK(source);

    if (mp_pixel_grid_is_art(&grid) && options.fitting.fit == MP_FIT_WHOLE && placing.columns > 0)
        return MP_STYLE_PIXEL;
    if (options.fitting.fit != MP_FIT_CROP)
        options.fitting.fit = MP_FIT_STRETCH;
    options.fitting.above_text = FALSE;
    if (reframe(&source->judged, &options, MP_STYLE_AUTO)) {
        MpFitting fitting = mp_source_get_fitting(source, &options);
        g_autofree MpTarget *target =
            mp_target_from_image(source->image, &fitting, options.look.palette, NULL);

        source->style = is_inked(source->image, &fitting, target) ? MP_STYLE_INK
                        : mp_target_is_drawing(target)            ? MP_STYLE_ART
                                                                  : MP_STYLE_PHOTO;
    }
    return source->style;
}

MpStyle mp_source_choose_style(MpSource *source, const MpConvertOptions *options)
{
    if (options->style != MP_STYLE_AUTO)
        return options->style;
    if (mp_source_is_screenshot(source, options))
        return MP_STYLE_EXACT;
    if (options->dither != MP_DITHER_SEARCH || mp_solves_for_two(options))
        return MP_STYLE_PHOTO;
    return judge_style(source, *options);
}

/* Sets `picture`, which is finished if the result is dot for dot. Unless Exact was asked for, a
 * screenshot that is adjusted or has colors that the mode lacks is a photo. */
static MpOutcome try_exactly(const MpScreenshot *shot, const MpConvertOptions *options,
                             MpPicture *picture)
{
    gboolean is_forced = options->style == MP_STYLE_EXACT;

    if (!is_forced &&
        memcmp(&options->adjustments, &(MpAdjustments){0}, sizeof(MpAdjustments)) != 0)
        return (MpOutcome){MP_NOT_EXACT, MP_STYLE_PHOTO, .is_cut = shot->is_cut};

    MpOutcome outcome = {MP_EXACT, MP_STYLE_EXACT,
                         mp_screenshot_to_picture(shot, options->mode, picture),
                         .is_cut = shot->is_cut};

    if (outcome.breaches.count > 0 && shot->names_inks && options->mode == MP_MODE_HGR)
        outcome.exactness = MP_EXACT_BUT_RULES;
    else if (outcome.breaches.count > shot->few && !is_forced &&
             !mp_screenshot_suits(shot, options->mode))
        return (MpOutcome){MP_NOT_EXACT, MP_STYLE_PHOTO, .is_cut = shot->is_cut};
    else if (outcome.breaches.count > shot->few)
        outcome.exactness = MP_UNDITHERED;
    else if (shot->is_guessed)
        outcome.exactness = MP_EXACT_BUT_PALETTE;
    else if (outcome.breaches.count > 0 || shot->has_strays)
        outcome.exactness = MP_EXACT_BUT_STRAYS;
    return outcome;
}

MpOutcome mp_source_foresee(MpSource *source, const MpConvertOptions *options)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);
    MpOutcome outcome = {.style = mp_source_choose_style(source, options)};
    MpPixelPlacing placing;
    MpPicture picture;

    if (shot)
        return try_exactly(shot, options, &picture);
    if (outcome.style == MP_STYLE_PIXEL) {
        MpPixelGrid grid = mp_source_get_pixels(source, options, &placing);

        outcome.pixel = placing.pixel;
        outcome.is_cut = placing.columns < grid.columns || placing.rows < grid.rows;
    }
    return outcome;
}

void mp_draw_in_style(const MpProblem *problem, MpStyle style, MpPicture *picture, MpFlats *flats)
{
    MpConvertOptions options = *problem->options;
    MpProblem styled = *problem;

    options.style = style;
    styled.options = &options;
    (style == MP_STYLE_PIXEL ? mp_draw_as_pixels : mp_draw_as_art)(&styled, picture, flats);
}

static void solve_undithered(const MpScreenshot *shot, MpConvertOptions options,
                             const int *canceled, MpPicture *picture)
{
    MpRgb rgb[MP_N_COLORS];

    mp_palette_get_colors(shot->palette, rgb);
    options.dither = MP_DITHER_NONE;
    options.mixing = MP_MIXING_BYTE;
    options.look = (MpLook){mp_flat_display_for_mode(options.mode), shot->palette};
    options.fitting = (MpFitting){MP_FIT_STRETCH, options.fitting.background};

    g_autoptr(MpImage) image = mp_screenshot_to_image(shot, rgb);
    g_autofree MpTarget *target =
        mp_target_from_image(image, &options.fitting, shot->palette, NULL);

    mp_solve(&(MpProblem){target, &options, .canceled = canceled}, picture);
}

/* A fill counts as blank too. */
static gboolean is_blank(const MpPicture *picture, int rows)
{
    MpRow firsts[MP_FILL_ROWS], row;

    for (int y = 0; y < rows; y++) {
        mp_picture_get_row(picture, y, &row);
        if (y < MP_FILL_ROWS)
            firsts[y] = row;
        for (int x = 0; x < MP_WIDTH; x++)
            if (row.dots[x] != firsts[y % MP_FILL_ROWS].dots[x % MP_FILL_DOTS])
                return FALSE;
    }
    return TRUE;
}

static void solve_target(MpSource *source, const MpConvertOptions *options, const int *canceled,
                         MpOutcome *outcome, MpPicture *picture)
{
    g_autofree MpTarget *target = mp_source_get_target(source, options, NULL);
    MpProblem problem = {target, options, .canceled = canceled};

    if (mp_style_is_drawn(outcome->style))
        mp_draw_in_style(&problem, outcome->style, picture, &outcome->flats);
    else
        mp_solve(&problem, picture);
    mp_fitting_trim(&options->fitting, picture);
}

MpOutcome mp_source_convert(MpSource *source, const MpConvertOptions *options, const int *canceled,
                            MpPicture *picture)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);
    MpOutcome outcome =
        shot ? try_exactly(shot, options, picture) : mp_source_foresee(source, options);

    if (outcome.exactness <= MP_UNDITHERED)
        *picture = (MpPicture){.mode = options->mode};
    if (shot && outcome.exactness == MP_UNDITHERED)
        solve_undithered(shot, *options, canceled, picture);
    else if (outcome.exactness == MP_NOT_EXACT)
        solve_target(source, options, canceled, &outcome, picture);
    outcome.is_blank = is_blank(picture, mp_fitting_count_rows(&options->fitting)) &&
                       !mp_image_is_blank(source->image);
    return outcome;
}

MpOutcome mp_source_reconvert(MpSource *source, const MpConvertOptions *options,
                              const MpMask *scope, const int *canceled, MpPicture *picture)
{
    MpOutcome outcome = mp_source_foresee(source, options);
    MpPicture whole;

    if (outcome.style != MP_STYLE_PHOTO) {
        outcome = mp_source_convert(source, options, canceled, &whole);
        mp_graft(&whole, options, scope, picture);
    } else {
        g_autofree MpTarget *target = mp_source_get_target(source, options, NULL);

        mp_solve_within(&(MpProblem){target, options, scope, .canceled = canceled}, MP_CELL_DOTS,
                        picture);
    }
    return outcome;
}
