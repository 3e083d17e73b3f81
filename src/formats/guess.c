/* Nothing in a raw file tells its mode, and bit 7 alone misleads: color programs leave any value
 * there. But color art repeats every four dots, so neighboring pixels agree in hue, while the
 * hues that mono detail gives by accident point every way. */
#include "formats/codecs.h"

#include <math.h>

enum {
    BLOCK_ROWS = 4,
    FEW_PIXELS = 200,
};

/* About the pixels of one kind: bit 7 clear, or set. */
typedef struct {
    double agreeing, possible;
    int hued, plain;
} Tally;

static void tally_block(const MpRow rows[BLOCK_ROWS], int left, Tally tallies[2])
{
    double across[2] = {0}, up[2] = {0}, lengths[2] = {0};

    for (const MpRow *row = rows; row < rows + BLOCK_ROWS; row++) {
        for (int x = left; x < left + MP_CELL_DOTS; x += MP_PIXEL_DOTS) {
            int kind = row->bit7[x], u = row->dots[x] - row->dots[x + 2],
                v = row->dots[x + 1] - row->dots[x + 3];

            across[kind] += u;
            up[kind] += v;
            lengths[kind] += u && v ? G_SQRT2 : u || v;
            tallies[kind].hued += u || v;
            tallies[kind].plain += mp_pixel_color(row->dots + x) % MP_WHITE == 0;
        }
    }
    for (int kind = 0; kind < 2; kind++) {
        tallies[kind].agreeing += across[kind] * across[kind] + up[kind] * up[kind];
        tallies[kind].possible += lengths[kind] * lengths[kind];
    }
}

/* Whether bit 7 marks out areas, rather than being all alike or noise. */
static gboolean bit7_forms_areas(const MpPicture *picture)
{
    double total = MP_HEIGHT * MP_ROW_BYTES, set = 0, changes = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int i = 0; i < MP_ROW_BYTES; i++) {
            set += picture->bytes[y][i] >> 7;
            changes += (picture->bytes[y][i] ^ picture->bytes[MAX(y - 1, 0)][i]) >> 7;
        }
    }
    /* Noise changes twice as often as this. */
    return changes < set * (total - set) / total;
}

/* Whether it changes often along the rows, yet never inside a cell, as in a converted photo. */
static gboolean bit7_follows_cells(const MpPicture *picture)
{
    int changes[2] = {0};

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 1; i < MP_ROW_BYTES; i++)
            changes[i % 4 == 0] += (picture->bytes[y][i] ^ picture->bytes[y][i - 1]) >> 7;
    return changes[0] == 0 && changes[1] >= 16;
}

MpMode mp_guess_mode(const MpPicture *picture)
{
    Tally tallies[2] = {0}, *clear = tallies, *set = tallies + 1;

    for (int top = 0; top < MP_HEIGHT; top += BLOCK_ROWS) {
        MpRow rows[BLOCK_ROWS];

        for (int i = 0; i < BLOCK_ROWS; i++)
            mp_picture_get_row(picture, top + i, rows + i);
        for (int left = 0; left < MP_WIDTH; left += MP_CELL_DOTS)
            tally_block(rows, left, tallies);
    }
    if ((bit7_forms_areas(picture) || bit7_follows_cells(picture)) && set->hued > 0 &&
        clear->hued >= FEW_PIXELS && clear->agreeing < 0.45 * clear->possible)
        return MP_MODE_MIXED;
    /* Dithered color photos disagree too, but have little pure black and white. */
    if (clear->agreeing + set->agreeing < 0.1 * (clear->possible + set->possible) &&
        clear->plain + set->plain >= 0.6 * MP_HEIGHT * MP_WIDTH / MP_PIXEL_DOTS)
        return MP_MODE_MONO;
    return MP_MODE_COLOR;
}
