#include "formats/likeness.h"

#include "display/palette.h"

/* Against how far apart any two are: neighbors are nearer than this in a picture. */
#define FARTHEST_BLOCKS 0.8
#define FARTHEST_BITS 0.55

static double measure_colors(int a, int b)
{
    return mp_rgb_distance(mp_palette_color(MP_PALETTE_FELINE, a),
                           mp_palette_color(MP_PALETTE_FELINE, b));
}

/* How far blocks are from those `step` away, against how far they would be by chance. It takes
 * those of every other row, from `first`. */
static double measure_step(const MpPicture *picture, int first, MpPoint step)
{
    MpPoint size = mp_mode_get_pixel(picture->mode);
    int ones[MP_N_COLORS] = {0}, others[MP_N_COLORS] = {0}, count = 0;
    double sum = 0, chance = 0;

    for (int y = first * size.y; y + step.y * size.y < MP_HEIGHT; y += 2 * size.y) {
        for (int column = 0; column + step.x < MP_WIDTH / size.x; column++, count++) {
            int one = picture->bytes[y][column],
                other = picture->bytes[y + step.y * size.y][column + step.x];

            ones[one]++;
            others[other]++;
            sum += measure_colors(one, other);
        }
    }
    for (int one = 0; one < MP_N_COLORS; one++)
        for (int other = 0; other < MP_N_COLORS; other++)
            chance += measure_colors(one, other) * ones[one] * others[other] / count;
    return chance > 0 ? sum / chance : 1;
}

/* Other data can be alike from one byte to the next, or from one nibble to the other. Only in a
 * picture does a high nibble go with the low ones of bytes that lie far off in memory. A dither is
 * most alike on the diagonal. */
gboolean mp_blocks_look_like_a_picture(const MpPicture *picture)
{
    for (int first = 0; first < 2; first++)
        if (MIN(measure_step(picture, first, (MpPoint){0, 1}),
                measure_step(picture, first, (MpPoint){1, 1})) >= FARTHEST_BLOCKS)
            return FALSE;
    return TRUE;
}

static int count_differences(const guint8 *bits, int size, int step)
{
    int count = 0;

    for (int i = 0; i + step < size; i++)
        count += __builtin_popcount(bits[i] ^ bits[i + step]);
    return count;
}

/* Each row is far more like the next than it is like one that starts a few bytes off. */
gboolean mp_bits_look_like_a_picture(const guint8 *bits, int row_bytes, int rows)
{
    int size = row_bytes * rows;

    return count_differences(bits, size, row_bytes) <
           FARTHEST_BITS * MIN(count_differences(bits, size, row_bytes - 3),
                               count_differences(bits, size, row_bytes + 5));
}
