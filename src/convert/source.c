#include "convert/source.h"

#include "convert/retouch.h"

struct MpSource {
    MpImage *image;
    MpArt *art; /* With black under any transparency. */

    GMutex lock; /* For all that follows. */
    MpTarget *fitted;
    MpFitting fitting;
    MpPalette palette;
    MpRect covered;
};

MpSource *mp_source_new(MpImage *image)
{
    MpSource *source = g_atomic_rc_box_new0(MpSource);

    source->image = mp_image_ref(image);
    source->art = mp_art_from_image(image, MP_PALETTE_FELINE, MP_BLACK);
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
    g_free(source->art);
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

gboolean mp_source_is_art(const MpSource *source)
{
    return source->art != NULL;
}

static MpDisplay get_art_display(MpMode mode)
{
    return mode == MP_MODE_HGR ? MP_DISPLAY_RGB : mp_display_for_mode(mode);
}

void mp_source_suggest(const MpSource *source, MpConvertOptions *options)
{
    if (!source->art)
        return;
    options->mode = mp_art_choose_mode(source->art);
    options->look.display = get_art_display(options->mode);
    options->look.palette = source->art->palette;
}

static gboolean is_same_fitting(const MpFitting *a, const MpFitting *b)
{
    return a->fit == b->fit && a->background == b->background && a->crop.x == b->crop.x &&
           a->crop.y == b->crop.y && a->crop.width == b->crop.width &&
           a->crop.height == b->crop.height;
}

MpTarget *mp_source_get_target(MpSource *source, const MpConvertOptions *options, MpRect *covered)
{
    MpFitting fitting = options->fitting;

    /* Art is a whole screen, whatever shape its pixels were given. */
    if (source->art && fitting.fit != MP_FIT_CROP)
        fitting.fit = MP_FIT_STRETCH;
    g_mutex_lock(&source->lock);
    if (!source->fitted || !is_same_fitting(&fitting, &source->fitting) ||
        source->palette != options->look.palette) {
        g_free(source->fitted);
        source->fitting = fitting;
        source->palette = options->look.palette;
        source->fitted =
            mp_target_from_image(source->image, &fitting, source->palette, &source->covered);
    }
    MpTarget *target = g_memdup2(source->fitted, sizeof *target);
    MpRect part = source->covered;

    g_mutex_unlock(&source->lock);
    mp_target_adjust(target, &options->adjustments, part);
    if (covered)
        *covered = part;
    return target;
}

static gboolean takes_art(const MpSource *source, const MpConvertOptions *options)
{
    return source->art && options->fitting.fit != MP_FIT_CROP &&
           memcmp(&options->adjustments, &(MpAdjustments){0}, sizeof(MpAdjustments)) == 0;
}

gboolean mp_source_convert(MpSource *source, const MpConvertOptions *options, const int *canceled,
                           MpPicture *picture)
{
    g_autofree MpArt *art =
        takes_art(source, options)
            ? mp_art_from_image(source->image, options->look.palette, options->fitting.background)
            : NULL;
    MpConvertOptions used = *options;

    if (art && mp_art_to_picture(art, options->mode, picture))
        return TRUE;
    /* Art that breaks the hardware's rules here and there still gets no dither. */
    if (art && mp_art_suits(art, options->mode)) {
        used.dither = MP_DITHER_NONE;
        used.mixing = MP_MIXING_BYTE;
        used.look = (MpLook){get_art_display(options->mode), art->palette};
    }
    g_autofree MpTarget *target = mp_source_get_target(source, &used, NULL);

    *picture = (MpPicture){.mode = options->mode};
    mp_solve(&(MpProblem){target, &used, .canceled = canceled}, picture);
    return FALSE;
}

void mp_source_reconvert(MpSource *source, const MpConvertOptions *options, const MpMask *area,
                         const int *canceled, MpPicture *picture)
{
    g_autofree MpTarget *target = mp_source_get_target(source, options, NULL);

    mp_solve_within(&(MpProblem){target, options, area, .canceled = canceled}, MP_CELL_DOTS,
                    picture);
}

/* A hi-res dot has the color phase of the double hi-res dot to its left. */
static void raise_to_dhgr(MpPicture *picture)
{
    MpPicture raised = {.mode = mp_mode_is_mono(picture->mode) ? MP_MODE_MONO : MP_MODE_COLOR};

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 signal[MP_WIDTH];
        MpRow row, shifted = {0};

        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(MP_DISPLAY_MONO, &row, signal);
        for (int x = 1; x < MP_WIDTH; x++)
            shifted.dots[x - 1] = signal[x] == MP_WHITE;
        mp_picture_set_row(&raised, y, &shifted);
    }
    *picture = raised;
}

void mp_picture_change_kind(MpPicture *picture, const MpConvertOptions *options)
{
    MpLook look = options->look;

    if (mp_mode_is_hgr(picture->mode)) {
        raise_to_dhgr(picture);
        return;
    }
    g_autofree MpTarget *target = g_new(MpTarget, 1);

    if (picture->mode != MP_MODE_COLOR || look.display == MP_DISPLAY_MONO)
        look.display = mp_display_for_mode(picture->mode);
    mp_target_set_from_picture(target, picture, &look, 0, MP_HEIGHT);
    *picture = (MpPicture){.mode = options->mode};
    mp_solve(&(MpProblem){target, options}, picture);
}
