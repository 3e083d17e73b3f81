#include "tools/dither-region.h"

enum {
    FLAT = 4,        /* No square of this side is of one color in a dither of an eighth. */
    NEAR = 4,        /* How far from the start its colors are looked for. */
    LONE_ACROSS = 3, /* A lone speck has none beside it for so many marks, nor in the next rows. */
    FEW_SPECKS = 5,  /* These can be details of a drawing. */
};

/* Columns and rows count marks. Off the picture, it is the nearest on it. */
static int get_shade(const MpDitherRegion *dither, int column, int y)
{
    return dither->shades[CLAMP(y * dither->grain.y, 0, MP_HEIGHT - 1)]
                         [CLAMP(column * dither->grain.x, 0, MP_WIDTH - 1)];
}

/* How many marks of `rect` are not `shade`, counted no further than two. */
static int count_others(const MpDitherRegion *dither, MpRect rect, int shade)
{
    int others = 0;

    for (int y = rect.y; y < rect.y + rect.height && others < 2; y++)
        for (int column = rect.x; column < rect.x + rect.width; column++)
            others += get_shade(dither, column, y) != shade;
    return others;
}

static void mark_flat(MpDitherRegion *dither)
{
    int grain = dither->grain.x, rows = dither->grain.y;

    for (int y = 0; y <= MP_HEIGHT / rows - FLAT; y++)
        for (int column = 0; column <= MP_WIDTH / grain - FLAT; column++)
            if (count_others(dither, (MpRect){column, y, FLAT, FLAT},
                             get_shade(dither, column, y)) == 0)
                for (int row = y * rows; row < (y + FLAT) * rows; row++)
                    memset(dither->flat[row] + column * grain, TRUE, FLAT * grain);
}

void mp_dither_region_study(MpDitherRegion *dither, MpPoint start, MpPoint grain)
{
    int own = dither->shades[start.y][start.x], edges[MP_N_SHADES] = {0}, most = 0;

    dither->grain = grain;
    mark_flat(dither);
    dither->takes[own] = TRUE;
    dither->takes_flat[own] = dither->flat[start.y][start.x];
    if (dither->takes_flat[own])
        return;
    /* Its colors are those that most often border another. */
    for (int y = start.y / grain.y - NEAR; y <= start.y / grain.y + NEAR; y++) {
        for (int column = start.x / grain.x - NEAR; column <= start.x / grain.x + NEAR; column++) {
            int shade = get_shade(dither, column, y),
                beside[] = {get_shade(dither, column + 1, y), get_shade(dither, column, y + 1)};

            for (int i = 0; i < 2; i++) {
                edges[shade] += beside[i] != shade;
                edges[beside[i]] += beside[i] != shade;
            }
        }
    }
    for (int shade = 0; shade < MP_N_SHADES; shade++)
        most = MAX(most, edges[shade]);
    for (int shade = 0; shade < MP_N_SHADES; shade++)
        dither->takes[shade] |= 2 * edges[shade] > most;
}

gboolean mp_dither_region_widen(MpDitherRegion *dither, const MpMask *found)
{
    int specks[MP_N_SHADES][MP_N_SHADES] = {0}, grain = dither->grain.x, rows = dither->grain.y;
    gboolean widened = FALSE;

    for (int y = found->top / rows; y < found->bottom / rows; y++) {
        for (int column = 1; column < MP_WIDTH / grain; column++) {
            int under = get_shade(dither, column - 1, y), speck = get_shade(dither, column, y);
            gboolean is_reached =
                found->dots[y * rows][column * grain] || found->dots[y * rows][column * grain - 1];
            MpRect around = {column - LONE_ACROSS, y - 1, 2 * LONE_ACROSS + 1, 3};

            if (speck != under && is_reached && count_others(dither, around, under) == 1)
                specks[under][speck]++;
        }
    }
    for (int under = 0; under < MP_N_SHADES; under++) {
        for (int speck = 0; speck < MP_N_SHADES; speck++) {
            if (specks[under][speck] <= FEW_SPECKS)
                continue;
            widened |= !dither->takes_flat[under] || !dither->takes[speck];
            dither->takes_flat[under] = dither->takes[speck] = TRUE;
        }
    }
    return widened;
}
