#include "convert/touchup/fringes.h"

#include "convert/solver/solver.h"
#include "convert/touchup/dithered.h"

static MpMask *find_drawn(const MpPicture *picture, const MpMask *scope)
{
    g_autofree MpMask *dithered = g_new0(MpMask, 1);
    MpMask *drawn = g_new0(MpMask, 1);

    mp_find_dithered(picture, dithered);
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = !dithered->dots[y][x] && (!scope || scope->dots[y][x]);
        mp_mask_set_row(drawn, y, dots);
    }
    return drawn;
}

/* The aim is each pixel in the color that the screen gives a whole area of it, so flat areas are
 * right already and only edges change. */
void mp_reduce_fringes(MpPicture *picture, const MpLook *look, const MpMask *scope)
{
    MpConvertOptions options;
    g_autofree MpMask *drawn = find_drawn(picture, scope);
    g_autofree MpTarget *target = g_new0(MpTarget, 1);
    float light[MP_N_COLORS][3];

    mp_convert_options_init(&options, picture->mode == MP_MODE_HGR ? MP_MODE_HGR : MP_MODE_COLOR);
    options.look = *look;
    options.look.display = MP_DISPLAY_COMPOSITE;
    mp_look_get_solids(&options.look, light);
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 colors[MP_WIDTH];
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(MP_DISPLAY_RGB, &row, colors);
        for (int c = 0; c < 3; c++)
            for (int x = 0; x < MP_WIDTH; x++)
                target->light[c][y][x] = light[colors[x]][c];
    }
    if (drawn->bottom > 0)
        mp_solve(&(MpProblem){target, &options, drawn, .polish = TRUE}, picture);
}
