/* Nothing in a raw file tells its mode, and bit 7 alone misleads: color programs leave any value
 * there. But whatever repeats every four dots shows as a hue, so a color picture singles that
 * period out: it keeps to it where it wants a hue, and shuns it where it wants gray. To mono it is
 * a period like any other, and the hues that mono detail gives by accident point every way. */
#include "formats/guess.h"

#include <complex.h>

enum {
    BLOCK_ROWS = 4,
    FEW_PIXELS = 200,
    CELL_BYTES = MP_CELL_DOTS / MP_BYTE_DOTS,
    ROW_CELLS = MP_ROW_BYTES / CELL_BYTES,
    WINDOW_DOTS = 8,
};

/* About the pixels of one kind: bit 7 clear, or set. */
typedef struct {
    double agreeing, possible;
    int hued, gray;
} Tally;

/* The sum of the hues of some pixels, as a vector. */
typedef struct {
    int u, v;
} Hue;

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
            tallies[kind].gray += !u && !v && row->dots[x] != row->dots[x + 1];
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

/* Whether it is set only on black, in ragged shapes. A brush leaves those when it erases in color
 * around mono work; a program that clears the screen or a box leaves a few straight edges. */
static gboolean bit7_marks_erasing(const MpPicture *picture)
{
    int columns_with_edges = 0, black[2] = {0};

    for (int i = 0; i < MP_ROW_BYTES; i++) {
        gboolean edge = FALSE;

        for (int y = 0; y < MP_HEIGHT; y++) {
            if (picture->bytes[y][i] > 0x80)
                return FALSE;
            black[picture->bytes[y][i] >> 7] += (picture->bytes[y][i] & 0x7F) == 0;
            edge |= (picture->bytes[y][i] ^ picture->bytes[y][MAX(i - 1, 0)]) >> 7;
        }
        columns_with_edges += edge;
    }
    /* If most black has it, that is merely how some color program spells black. */
    return columns_with_edges >= 16 && black[1] < black[0];
}

static gboolean looks_mixed(const MpPicture *picture)
{
    Tally tallies[2] = {0}, *clear = tallies, *set = tallies + 1;
    gboolean areas = bit7_forms_areas(picture);

    if (!areas && !bit7_follows_cells(picture))
        return FALSE;
    if (areas && bit7_marks_erasing(picture))
        return TRUE;
    for (int top = 0; top < MP_HEIGHT; top += BLOCK_ROWS) {
        MpRow rows[BLOCK_ROWS];

        for (int i = 0; i < BLOCK_ROWS; i++)
            mp_picture_get_row(picture, top + i, rows + i);
        for (int left = 0; left < MP_WIDTH; left += MP_CELL_DOTS)
            tally_block(rows, left, tallies);
    }
    return set->hued + set->gray > 0 && clear->hued >= FEW_PIXELS &&
           clear->agreeing < 0.45 * clear->possible;
}

/* The dots of a cell, leftmost in bit 0. */
static guint32 get_cell(const MpPicture *picture, int cell, int y)
{
    guint32 dots = 0;

    for (int i = 0; i < CELL_BYTES; i++)
        dots |= (picture->bytes[y][cell * CELL_BYTES + i] & 0x7F) << i * MP_BYTE_DOTS;
    return dots;
}

/* How many pixels of a cell have their nth dot lit. The product adds them up in the last one. */
static int count_lit(guint32 cell, int n)
{
    return (cell >> n & 0x1111111) * 0x1111111 >> (MP_CELL_DOTS - MP_PIXEL_DOTS) & 0xF;
}

static Hue cell_hue(guint32 cell)
{
    return (Hue){count_lit(cell, 0) - count_lit(cell, 2), count_lit(cell, 1) - count_lit(cell, 3)};
}

static int agreement(Hue a, Hue b)
{
    return a.u * b.u + a.v * b.v;
}

/* Whether hues last from one row to the next. */
static gboolean keeps_hues(const MpPicture *picture)
{
    Hue hues[MP_HEIGHT][ROW_CELLS];
    int possible = 0, downward = 0, slanting = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int i = 0; i < ROW_CELLS; i++) {
            Hue hue = cell_hue(get_cell(picture, i, y));

            hues[y][i] = hue;
            possible += agreement(hue, hue);
            downward += y > 0 ? agreement(hue, hues[y - 1][i]) : 0;
            slanting += y > 0 && i > 0 ? agreement(hue, hues[y - 1][i - 1]) : 0;
        }
    }
    /* In mono, an upright edge carries its hue down and an ordered dither carries its hue along,
     * but neither does both: so a little agreement on the slant tells, even that of a faint tint.
     * Shapes narrower than a cell can agree only downward, where it takes much more. */
    return slanting >= possible / 8.0 || downward >= possible * 0.7;
}

/* Whether hues that are near each other hardly ever cancel out, as in colored lines, which may be
 * too thin to last from one row to the next. */
static gboolean has_pure_hues(const MpPicture *picture)
{
    int remaining = 0, possible = 0;

    for (int top = 0; top < MP_HEIGHT; top += BLOCK_ROWS) {
        for (int i = 0; i < ROW_CELLS; i++) {
            int u = 0, v = 0, steps = 0;

            for (int y = top; y < top + BLOCK_ROWS; y++) {
                guint32 cell = get_cell(picture, i, y), unlike = cell ^ cell >> 2;
                Hue hue = cell_hue(cell);

                u += hue.u;
                v += hue.v;
                steps += count_lit(unlike, 0) + count_lit(unlike, 1);
            }
            remaining += (ABS(u) + ABS(v)) * (ABS(u) + ABS(v));
            possible += steps * steps;
        }
    }
    return remaining >= 0.7 * possible;
}

/* How strongly the windows, counted by their dots, hold a wave with that many cycles in each. */
static double wave_power(const int windows[1 << WINDOW_DOTS], int cycles)
{
    double complex wave[WINDOW_DOTS];
    double power = 0;

    for (int x = 0; x < WINDOW_DOTS; x++)
        wave[x] = cexp(2 * G_PI * I * cycles * x / WINDOW_DOTS);
    for (int dots = 0; dots < 1 << WINDOW_DOTS; dots++) {
        double complex sum = 0;

        for (int x = 0; x < WINDOW_DOTS; x++)
            sum += (dots >> x & 1) * wave[x];
        power += windows[dots] * creal(sum * conj(sum));
    }
    return power;
}

/* Whether the period of four dots is weaker than both a longer and a shorter one, as in a gray
 * photo that was dithered for a color display. */
static gboolean shuns_hues(const MpPicture *picture)
{
    int windows[1 << WINDOW_DOTS] = {0}, cycles = WINDOW_DOTS / MP_PIXEL_DOTS;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int i = 0; i < ROW_CELLS; i += 2) {
            guint64 dots = get_cell(picture, i, y) | (guint64)get_cell(picture, i + 1, y)
                                                         << MP_CELL_DOTS;

            for (int x = 0; x < 2 * MP_CELL_DOTS; x += WINDOW_DOTS)
                windows[(guint8)(dots >> x)]++;
        }
    }
    double longer = wave_power(windows, cycles - 1), shorter = wave_power(windows, cycles + 1);

    return wave_power(windows, cycles) < 0.7 * MIN(longer, shorter);
}

MpMode mp_guess_mode(const MpPicture *picture)
{
    if (looks_mixed(picture))
        return MP_MODE_MIXED;
    if (keeps_hues(picture) || has_pure_hues(picture) || shuns_hues(picture))
        return MP_MODE_COLOR;
    /* Hues cancel out in a picture that was stored main bank first, which is still to be mended. */
    MpPicture swapped = *picture;

    mp_picture_swap_banks(&swapped);
    return keeps_hues(&swapped) ? MP_MODE_COLOR : MP_MODE_MONO;
}
