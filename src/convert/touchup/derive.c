#include "convert/touchup/derive.h"

#include <math.h>

#include "convert/target.h"
#include "convert/touchup/dithered.h"
#include "ink/clip.h"

enum {
    /* What is left of the dither is evened out among the dots so far away that differ by less than
     * this. */
    EVEN_ACROSS = 4,
    EVEN_DOWN = 2,
    EVEN_LEVELS = 40,
    END_DOTS = 6,
};

/* As the eye blurs it, but only over dithered dots, so that a letter or a frame does not bleed. */
static void blur_dither(const MpPicture *picture, const MpLook *look, const MpMask *dithered,
                        MpWeights *planes)
{
    g_autofree MpTarget *shown = g_new(MpTarget, 1), *counted = g_new(MpTarget, 1);

    mp_target_set_from_picture(shown, picture, look, 0, MP_HEIGHT);
    for (int c = 0; c < 3; c++) {
        for (int y = 0; y < MP_HEIGHT; y++) {
            for (int x = 0; x < MP_WIDTH; x++) {
                counted->light[0][y][x] = dithered->dots[y][x];
                shown->light[c][y][x] *= dithered->dots[y][x];
            }
        }
    }
    for (int y = dithered->top; y < dithered->bottom; y++) {
        float shares[MP_WIDTH], sums[MP_WIDTH];

        mp_target_blur_row(counted, 0, y, shares);
        for (int c = 0; c < 3; c++) {
            mp_target_blur_row(shown, c, y, sums);
            for (int x = 0; x < MP_WIDTH; x++)
                if (dithered->dots[y][x])
                    planes[c].at[y][x] = lroundf(255 * mp_light_encode(sums[x] / shares[x]));
        }
    }
}

static void even_dot(const MpWeights *from, const MpMask *dithered, MpPoint at, MpWeights *to)
{
    int sums[3] = {0}, total = 0;

    for (int i = 0; i < 9; i++) {
        MpPoint other = {at.x + (i % 3 - 1) * EVEN_ACROSS, at.y + (i / 3 - 1) * EVEN_DOWN};
        int weight = EVEN_LEVELS * EVEN_LEVELS;

        if (!mp_mask_contains(dithered, other))
            continue;
        for (int c = 0; c < 3; c++) {
            int off = from[c].at[other.y][other.x] - from[c].at[at.y][at.x];

            weight -= off * off;
        }
        weight = MAX(weight, 0);
        total += weight;
        for (int c = 0; c < 3; c++)
            sums[c] += weight * from[c].at[other.y][other.x];
    }
    for (int c = 0; c < 3; c++)
        to[c].at[at.y][at.x] = (sums[c] + total / 2) / MAX(total, 1);
}

/* The ends of a row have too few neighbors to even out a dither, and take the color from further
 * in. */
static void mend_ends(const guint8 *dithered, int y, MpWeights *planes)
{
    for (int i = 0; i < 2 * END_DOTS; i++) {
        int x = i < END_DOTS ? i : MP_WIDTH - 2 * END_DOTS + i,
            inner = CLAMP(x, END_DOTS, MP_WIDTH - 1 - END_DOTS);

        for (int c = 0; c < 3 && dithered[x] && dithered[inner]; c++)
            planes[c].at[y][x] = planes[c].at[y][inner];
    }
}

MpWeights *mp_derive_source(const MpPicture *picture, const MpLook *look)
{
    MpWeights *planes = g_new0(MpWeights, MP_MOST_PLANES);
    g_autofree MpWeights *blurred = g_new0(MpWeights, 3);
    g_autofree MpMask *dithered = g_new0(MpMask, 1), *blurry = g_new0(MpMask, 1),
                      *all = g_new0(MpMask, 1);
    float solids[MP_N_COLORS][3];
    MpRgb rgb[MP_N_COLORS];

    mp_find_dithered(picture, dithered);
    mp_find_patterned(picture, blurry);
    for (int y = dithered->top; y < dithered->bottom; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = dithered->dots[y][x] || blurry->dots[y][x];
        mp_mask_set_row(blurry, y, dots);
    }
    if (blurry->bottom > 0)
        blur_dither(picture, look, blurry, blurred);
    mp_look_get_solids(look, solids);
    for (int color = 0; color < MP_N_COLORS; color++)
        rgb[color] = mp_light_to_rgb(solids[color]);
    mp_mask_add_rect(all, MP_SCREEN_RECT);

    g_autofree MpClip *inks = mp_clip_lift(picture, all);

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            MpInk ink = mp_clip_row(inks, y)[x];

            planes[3].at[y][x] = dithered->dots[y][x] ? MP_INK_NONE : ink;
            for (int c = 0; c < 3; c++)
                planes[c].at[y][x] = mp_rgb_channel(rgb[mp_ink_color(ink)], c);
            if (blurry->dots[y][x])
                even_dot(blurred, blurry, (MpPoint){x, y}, planes);
        }
        mend_ends(dithered->dots[y], y, planes);
    }
    return planes;
}
