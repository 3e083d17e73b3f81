#include "convert/touchup/misses.h"

/* Distances in Oklab. */
static const float unnoticed = 0.04F, plain = 0.12F;

static void read_blurred(const MpTarget *target, int y, MpLab labs[MP_WIDTH / MP_PIXEL_DOTS])
{
    float rows[3][MP_WIDTH];

    for (int c = 0; c < 3; c++)
        mp_target_blur_row(target, c, y, rows[c]);
    for (int x = MP_PIXEL_DOTS / 2; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        labs[x / MP_PIXEL_DOTS] =
            mp_light_to_lab((float[]){rows[0][x] + 0.01F, rows[1][x] + 0.01F, rows[2][x] + 0.01F});
}

void mp_find_misses(const MpTarget *source, const MpPicture *picture, const MpLook *look, int top,
                    int bottom, MpWeights *misses)
{
    g_autofree MpTarget *shown = g_new(MpTarget, 1);

    mp_target_set_from_picture(shown, picture, look, top - 2, bottom + 2);
    for (int y = MAX(top, 0); y < MIN(bottom, MP_HEIGHT); y++) {
        MpLab wanted[MP_WIDTH / MP_PIXEL_DOTS], seen[MP_WIDTH / MP_PIXEL_DOTS];

        read_blurred(source, y, wanted);
        read_blurred(shown, y, seen);
        for (int i = 0; i < MP_WIDTH / MP_PIXEL_DOTS; i++) {
            float share = (mp_lab_measure(wanted[i], seen[i]) - unnoticed) / (plain - unnoticed);

            memset(misses->at[y] + i * MP_PIXEL_DOTS, (int)(CLAMP(share, 0, 1) * MP_FULL_WEIGHT),
                   MP_PIXEL_DOTS);
        }
    }
}
