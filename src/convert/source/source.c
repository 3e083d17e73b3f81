#include "convert/source/source.h"

#include "convert/screenshot/recognize.h"
#include "convert/solver/graft.h"
#include "convert/solver/retouch.h"

/* The options that what is kept depends on. */
typedef struct {
    MpFitting fitting;
    MpPalette palette;
} Framing;

struct MpSource {
    MpImage *image;

    GMutex lock;        /* For all that follows. */
    MpScreenshot *shot; /* NULL for any other image. */
    Framing searched;   /* What that was sought with. */
    gboolean was_searched;
    MpTarget *fitted;
    Framing scaled; /* What that was made with. */
    MpRect covered;
    MpStyle style;  /* MP_STYLE_AUTO until it is known. */
    Framing judged; /* What that was chosen with. */
};

MpSource *mp_source_new(MpImage *image)
{
    MpSource *source = g_atomic_rc_box_new0(MpSource);

    source->image = mp_image_ref(image);
    g_mutex_init(&source->lock);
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
    g_mutex_clear(&source->lock);
}

void mp_source_unref(MpSource *source)
{
    g_atomic_rc_box_release_full(source, clear_source);
}

const MpImage *mp_source_get_image(const MpSource *source)
{
    return source->image;
}

static gboolean is_current(const Framing *framing, const MpConvertOptions *options)
{
    const MpFitting *a = &framing->fitting, *b = &options->fitting;

    return framing->palette == options->look.palette && a->fit == b->fit &&
           a->above_text == b->above_text && a->background == b->background &&
           a->crop.x == b->crop.x && a->crop.y == b->crop.y && a->crop.width == b->crop.width &&
           a->crop.height == b->crop.height;
}

/* A copy, or NULL if the image is no screenshot with these options. */
static MpScreenshot *find_screenshot(MpSource *source, const MpConvertOptions *options)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&source->lock);

    if (!source->was_searched || !is_current(&source->searched, options)) {
        g_free(source->shot);
        source->shot =
            mp_recognize_screenshot(source->image, &options->fitting, options->look.palette);
        source->searched = (Framing){options->fitting, options->look.palette};
        source->was_searched = TRUE;
        if (source->shot && options->fitting.above_text &&
            !mp_screenshot_leave_text_window(source->shot))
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

MpImage *mp_source_draw_screenshot(MpSource *source, const MpConvertOptions *options)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);

    return shot ? mp_screenshot_to_image(shot, shot->rgb) : NULL;
}

static MpDisplay get_exact_display(MpMode mode)
{
    return mode == MP_MODE_HGR ? MP_DISPLAY_RGB : mp_display_for_mode(mode);
}

gboolean mp_source_suggest(MpSource *source, MpConvertOptions *options)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);

    if (!shot)
        return FALSE;
    options->mode = shot->mode;
    options->look.display = get_exact_display(options->mode);
    if (!shot->is_guessed || !mp_palette_is_custom(options->look.palette))
        options->look.palette = shot->palette;
    return TRUE;
}

MpTarget *mp_source_get_target(MpSource *source, const MpConvertOptions *options, MpRect *covered)
{
    g_autoptr(MpImage) shot = mp_source_draw_screenshot(source, options);
    MpFitting fitting = options->fitting;

    /* A screenshot is a whole screen, whatever shape its pixels were given. */
    if (shot)
        fitting = (MpFitting){MP_FIT_STRETCH, fitting.background};
    g_mutex_lock(&source->lock);
    if (!source->fitted || !is_current(&source->scaled, options)) {
        g_free(source->fitted);
        source->scaled = (Framing){options->fitting, options->look.palette};
        source->fitted = mp_target_from_image(shot ? shot : source->image, &fitting,
                                              options->look.palette, &source->covered);
    }
    MpTarget *target = g_memdup2(source->fitted, sizeof *target);
    MpRect part = source->covered;

    g_mutex_unlock(&source->lock);
    mp_target_adjust(target, &options->adjustments, part);
    if (covered)
        *covered = part;
    return target;
}

/* Neither margins nor adjustments count, so that the style stays while a slider moves. */
static MpStyle judge_style(MpSource *source, MpConvertOptions options)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&source->lock);

    if (options.fitting.fit != MP_FIT_CROP)
        options.fitting.fit = MP_FIT_STRETCH;
    options.fitting.above_text = FALSE;
    if (source->style == MP_STYLE_AUTO || !is_current(&source->judged, &options)) {
        g_autofree MpTarget *target =
            mp_target_from_image(source->image, &options.fitting, options.look.palette, NULL);

        source->style = mp_target_is_drawing(target) ? MP_STYLE_ART : MP_STYLE_PHOTO;
        source->judged = (Framing){options.fitting, options.look.palette};
    }
    return source->style;
}

MpStyle mp_source_choose_style(MpSource *source, const MpConvertOptions *options)
{
    if (options->style != MP_STYLE_AUTO)
        return options->style;
    if (options->dither != MP_DITHER_SEARCH || mp_solves_for_two(options) ||
        mp_source_is_screenshot(source, options))
        return MP_STYLE_PHOTO;
    return judge_style(source, *options);
}

/* Sets `picture`, which is finished if the result is dot for dot. `shot` may be NULL. */
static MpExactness try_exactly(const MpScreenshot *shot, const MpConvertOptions *options,
                               MpPicture *picture)
{
    if (!shot || memcmp(&options->adjustments, &(MpAdjustments){0}, sizeof(MpAdjustments)) != 0)
        return MP_NOT_EXACT;
    int misses = mp_screenshot_to_picture(shot, options->mode, picture);

    if (misses > shot->few)
        return mp_screenshot_suits(shot, options->mode) ? MP_UNDITHERED : MP_NOT_EXACT;
    if (shot->is_guessed)
        return MP_EXACT_BUT_PALETTE;
    return misses > 0 || shot->has_strays ? MP_EXACT_BUT_STRAYS : MP_EXACT;
}

MpExactness mp_source_get_exactness(MpSource *source, const MpConvertOptions *options)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);
    MpPicture picture;

    return try_exactly(shot, options, &picture);
}

static void solve_undithered(const MpScreenshot *shot, MpConvertOptions options,
                             const int *canceled, MpPicture *picture)
{
    MpRgb rgb[MP_N_COLORS];

    mp_palette_get_colors(shot->palette, rgb);
    options.dither = MP_DITHER_NONE;
    options.mixing = MP_MIXING_BYTE;
    options.look = (MpLook){get_exact_display(options.mode), shot->palette};
    options.fitting = (MpFitting){MP_FIT_STRETCH, options.fitting.background};

    g_autoptr(MpImage) image = mp_screenshot_to_image(shot, rgb);
    g_autofree MpTarget *target =
        mp_target_from_image(image, &options.fitting, shot->palette, NULL);

    mp_solve(&(MpProblem){target, &options, .canceled = canceled}, picture);
}

MpOutcome mp_source_convert(MpSource *source, const MpConvertOptions *options, const int *canceled,
                            MpPicture *picture)
{
    g_autofree MpScreenshot *shot = find_screenshot(source, options);
    MpOutcome outcome = {try_exactly(shot, options, picture)};

    if (outcome.exactness > MP_UNDITHERED)
        return outcome;
    *picture = (MpPicture){.mode = options->mode};
    if (outcome.exactness == MP_UNDITHERED) {
        solve_undithered(shot, *options, canceled, picture);
        return outcome;
    }
    g_autofree MpTarget *target = mp_source_get_target(source, options, NULL);
    MpProblem problem = {target, options, .canceled = canceled};

    outcome.style = mp_source_choose_style(source, options);
    if (outcome.style == MP_STYLE_ART)
        mp_draw_as_art(&problem, picture, &outcome.flats);
    else
        mp_solve(&problem, picture);
    mp_fitting_trim(&options->fitting, picture);
    return outcome;
}

MpOutcome mp_source_reconvert(MpSource *source, const MpConvertOptions *options,
                              const MpMask *scope, const int *canceled, MpPicture *picture)
{
    g_autofree MpTarget *target = mp_source_get_target(source, options, NULL);
    MpOutcome outcome = {.style = mp_source_choose_style(source, options)};
    MpPicture whole;

    if (outcome.style == MP_STYLE_ART) {
        mp_draw_as_art(&(MpProblem){target, options, .canceled = canceled}, &whole, &outcome.flats);
        mp_graft(&whole, options, scope, picture);
    } else {
        mp_solve_within(&(MpProblem){target, options, scope, .canceled = canceled}, MP_CELL_DOTS,
                        picture);
    }
    return outcome;
}
