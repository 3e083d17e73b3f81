#include "convert/source/kind.h"

#include "convert/solver/retouch.h"

gboolean mp_kind_holds(MpMode kind, MpMode other)
{
    return mp_same_kind(kind, MP_MODE_COLOR) || (kind == MP_MODE_DGR && other == MP_MODE_GR);
}

/* The same signal. That of a single kind has the color phase of the double hi-res dot to its left.
 */
static void copy_signal(const MpRow *row, MpRow *raised)
{
    guint8 signal[MP_WIDTH];
    int phase = mp_kind(row->mode)->phase;

    mp_kind(row->mode)->get_signal(row, signal);
    memcpy(raised->dots, signal + phase, MP_WIDTH - phase);
}

/* Each pixel in the color of the block that has its middle. */
static void copy_colors(const MpRow *row, MpRow *raised)
{
    for (int x = 0; x < MP_WIDTH; x++)
        raised->dots[x] = mp_color_dot(row->dots[x - x % MP_PIXEL_DOTS + MP_PIXEL_DOTS / 2], x);
}

/* On an RGB card, the signal of blocks would have stray colors between them. */
static void raise_exactly(MpPicture *picture, const MpConvertOptions *options)
{
    MpDisplay display = options->look.display;
    gboolean has_blocks = mp_mode_has_blocks(picture->mode),
             is_flat =
                 has_blocks && (display == MP_DISPLAY_RGB || mp_display_types[display]->mixes);
    MpPicture raised = {.mode = mp_mode_of_kind(options->mode, mp_mode_is_mono(picture->mode))};

    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row, new = {.mode = raised.mode};

        mp_picture_get_row(picture, y, &row);
        if (mp_mode_has_blocks(raised.mode))
            memcpy(new.dots, row.dots, MP_WIDTH);
        else
            (is_flat ? copy_colors : copy_signal)(&row, &new);
        mp_picture_set_row(&raised, y, &new);
    }
    *picture = raised;
}

/* From blocks to wider ones, each is the nearer of the colors themselves. */
static MpConvertOptions choose_options(const MpPicture *picture, MpConvertOptions options)
{
    if (mp_mode_has_blocks(picture->mode) && mp_mode_has_blocks(options.mode)) {
        options.look = (MpLook){MP_DISPLAY_RGB};
        options.dither = MP_DITHER_NONE;
    }
    return options;
}

static MpTarget *aim_at_picture(const MpPicture *picture, const MpConvertOptions *options)
{
    MpTarget *target = g_new(MpTarget, 1);
    MpLook look = options->look;

    if (mp_display_types[options->made_for]->is_eves &&
        mp_display_exists(options->made_for, picture->mode))
        look.display = options->made_for;
    else if (!mp_mode_is_color(picture->mode) || look.display == MP_DISPLAY_MONO)
        look.display = mp_display_for_mode(picture->mode);
    mp_target_set_from_picture(target, picture, &look, 0, MP_HEIGHT);
    return target;
}

void mp_picture_change_kind(MpPicture *picture, const MpConvertOptions *options)
{
    if (mp_kind_holds(options->mode, picture->mode)) {
        raise_exactly(picture, options);
        return;
    }
    MpConvertOptions own = choose_options(picture, *options);
    g_autofree MpTarget *target = aim_at_picture(picture, &own);

    *picture = (MpPicture){.mode = options->mode};
    mp_solve(&(MpProblem){target, &own}, picture);
}

void mp_picture_change_part(const MpPicture *picture, const MpConvertOptions *options, MpRect part,
                            MpPicture *changed)
{
    if (mp_kind_holds(options->mode, picture->mode)) {
        *changed = *picture;
        raise_exactly(changed, options);
        return;
    }
    MpConvertOptions own = choose_options(picture, *options);
    g_autofree MpTarget *target = aim_at_picture(picture, &own);
    g_autofree MpMask *scope = g_new0(MpMask, 1);

    mp_mask_add_rect(scope, part);
    if (scope->bottom > 0)
        mp_solve_within(&(MpProblem){target, &own, scope}, 0, changed);
}
