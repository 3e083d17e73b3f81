#include "convert/source/kind.h"

#include "convert/solver/retouch.h"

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

static MpTarget *aim_at_picture(const MpPicture *picture, MpLook look)
{
    MpTarget *target = g_new(MpTarget, 1);

    if (picture->mode != MP_MODE_COLOR || look.display == MP_DISPLAY_MONO)
        look.display = mp_display_for_mode(picture->mode);
    mp_target_set_from_picture(target, picture, &look, 0, MP_HEIGHT);
    return target;
}

void mp_picture_change_kind(MpPicture *picture, const MpConvertOptions *options)
{
    if (mp_mode_is_hgr(picture->mode)) {
        raise_to_dhgr(picture);
        return;
    }
    g_autofree MpTarget *target = aim_at_picture(picture, options->look);

    *picture = (MpPicture){.mode = options->mode};
    mp_solve(&(MpProblem){target, options}, picture);
}

void mp_picture_change_part(const MpPicture *picture, const MpConvertOptions *options, MpRect part,
                            MpPicture *changed)
{
    if (mp_mode_is_hgr(picture->mode)) {
        *changed = *picture;
        raise_to_dhgr(changed);
        return;
    }
    g_autofree MpTarget *target = aim_at_picture(picture, options->look);
    g_autofree MpMask *scope = g_new0(MpMask, 1);

    mp_mask_add_rect(scope, part);
    if (scope->bottom > 0)
        mp_solve_within(&(MpProblem){target, options, scope}, 0, changed);
}
