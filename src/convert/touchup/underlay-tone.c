/* The adjustments that change a color. They work on sRGB values, from 0 to 1. */
#include "convert/touchup/underlay-private.h"

#include <math.h>

#include "base/parallel.h"

/* What an amount of 100 does. Brightness mostly moves the middle tones, so that a face keeps its
 * shadows and its highlights; the rest of it lets black be lightened too. */
static const float middle_lift = 1.1F, even_lift = 0.15F, contrast_octaves = 1.4F, warming = 0.22F,
                   sharpening = 3, softening = 2.5F;

enum {
    BAND_ROWS = 48 /* For each thread. A brush needs only one. */
};

typedef struct {
    float brightness, contrast, saturation, warmth, sharpness;
} Gains;

typedef struct {
    Gains gains;
    const MpTarget *target;
    MpTarget *wanted;
    MpRect part;
} Work;

static void adjust_dot(const Gains *gains, float value[3])
{
    for (int c = 0; c < 3; c++) {
        value[c] = CLAMP(value[c], 0, 1);
        value[c] += gains->brightness * (even_lift + middle_lift * value[c] * (1 - value[c]));
        value[c] = (value[c] - 0.5F) * gains->contrast + 0.5F;
    }
    float gray = mp_light_luma(value[0], value[1], value[2]);

    for (int c = 0; c < 3; c++)
        value[c] = gray + (value[c] - gray) * gains->saturation + (1 - c) * gains->warmth * gray;
}

static void adjust_row(const Work *work, int y)
{
    float sharpness = work->gains.sharpness, blurred[3][MP_WIDTH];

    for (int c = 0; sharpness != 0 && c < 3; c++)
        mp_target_blur_row(work->target, c, y, blurred[c]);
    for (int x = work->part.x; x < work->part.x + work->part.width; x++) {
        float value[3];

        for (int c = 0; c < 3; c++) {
            value[c] = mp_light_encode(work->target->light[c][y][x]);
            if (sharpness != 0)
                value[c] += sharpness * (value[c] - mp_light_encode(blurred[c][x]));
        }
        adjust_dot(&work->gains, value);
        for (int c = 0; c < 3; c++)
            work->wanted->light[c][y][x] = mp_light_decode(value[c]);
    }
}

static void adjust_band(gpointer data, int band)
{
    const Work *work = data;

    for (int row = band * BAND_ROWS; row < MIN((band + 1) * BAND_ROWS, work->part.height); row++)
        adjust_row(work, work->part.y + row);
}

gboolean mp_adjust_tones(const MpTarget *target, const int *amounts, MpRect part, MpTarget *wanted)
{
    float sharpness = (amounts[MP_ADJUST_SHARPEN] - amounts[MP_ADJUST_SOFTEN]) / 100.0F;
    Gains gains = {amounts[MP_ADJUST_BRIGHTNESS] / 100.0F,
                   exp2f(contrast_octaves * amounts[MP_ADJUST_CONTRAST] / 100),
                   1 + amounts[MP_ADJUST_SATURATION] / 100.0F,
                   warming * amounts[MP_ADJUST_WARMTH] / 100,
                   sharpness > 0 ? sharpening * sharpness : MAX(softening * sharpness, -1)};
    gboolean changes = FALSE;

    for (int i = 0; i <= MP_ADJUST_SOFTEN; i++)
        changes |= amounts[i] != 0;
    if (changes)
        mp_run_in_parallel(adjust_band, &(Work){gains, target, wanted, part},
                           (part.height + BAND_ROWS - 1) / BAND_ROWS);
    return changes;
}
