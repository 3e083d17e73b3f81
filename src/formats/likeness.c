#include "formats/likeness.h"

#include "display/palette.h"

/* Against how far apart those further off are: neighbors are nearer than this in a picture. */
#define FARTHEST_BLOCKS 0.75
#define FARTHEST_BITS 0.55

enum {
    LETTER_BYTES = 8
};

/* How far the blocks of every other row, from `first`, are from those a row down and `step` to the
 * right. */
static double measure_step(const MpPicture *picture, int first, int step)
{
    MpPoint size = mp_mode_get_pixel(picture->mode);
    int columns = MP_WIDTH / size.x;
    double sum = 0;

    for (int y = first * size.y; y + size.y < MP_HEIGHT; y += 2 * size.y) {
        const guint8 *row = picture->bytes[y], *next = picture->bytes[y + size.y];

        for (int x = 0; x < columns; x++)
            sum += mp_rgb_distance(
                mp_palette_color(MP_PALETTE_FELINE, row[x]),
                mp_palette_color(MP_PALETTE_FELINE, next[(x + columns + step) % columns]));
    }
    return sum;
}

/* Other data can be alike from one byte to the next, or from one nibble to the other. Only in a
 * picture does a high nibble go with the low ones of bytes that lie far off in memory. A dither is
 * most alike on the diagonal. A font, or padding, is as alike a letter further on. */
gboolean mp_blocks_look_like_a_picture(const MpPicture *picture)
{
    int far = LETTER_BYTES * mp_kind(picture->mode)->banks;

    for (int first = 0; first < 2; first++)
        if (MIN(measure_step(picture, first, 0), measure_step(picture, first, 1)) >=
            FARTHEST_BLOCKS *
                MIN(measure_step(picture, first, far), measure_step(picture, first, -far)))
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
