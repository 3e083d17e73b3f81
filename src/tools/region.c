#include "tools/region.h"

#include "tools/dither-region.h"
#include "tools/source-region.h"

enum {
    WALL,
    OPEN,
    FILLED,
    STRIDE = MP_WIDTH + 2, /* The map has a wall all around it. */
};

static int locate(int x, int y)
{
    return (y + 1) * STRIDE + x + 1;
}

static void flood(guint8 *map, int start)
{
    /* A dot is pushed at most twice: from the row above and from the row below. */
    g_autofree int *stack = g_new(int, 2 * MP_WIDTH * MP_HEIGHT);
    int depth = 0;

    stack[depth++] = start;
    while (depth > 0) {
        int at = stack[--depth];

        if (map[at] != OPEN)
            continue;
        while (map[at - 1] == OPEN)
            at--;
        for (gboolean above = FALSE, below = FALSE; map[at] == OPEN; at++) {
            map[at] = FILLED;
            if (!above && map[at - STRIDE] == OPEN)
                stack[depth++] = at - STRIDE;
            if (!below && map[at + STRIDE] == OPEN)
                stack[depth++] = at + STRIDE;
            above = map[at - STRIDE] == OPEN;
            below = map[at + STRIDE] == OPEN;
        }
    }
}

static void read_shades(const MpSample *sample, MpDitherRegion *dither)
{
    guint8 colors[MP_N_INKS];

    for (int ink = 0; ink < MP_N_INKS; ink++)
        colors[ink] = mp_ink_color(ink);
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 *shades = dither->shades[y];
        MpInk inks[MP_WIDTH];

        mp_inks_read_row(sample->picture, y, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            shades[x] = colors[inks[x]];
        for (int x = 0; sample->layer && x < MP_WIDTH; x++)
            shades[x] = mp_ink_lays_dots(sample->layer->inks[y][x]) ? shades[x] : MP_BARE;
    }
}

/* Finds the dots that `dither` takes. */
static void spread(const MpDitherRegion *dither, MpPoint start, const MpSearch *search,
                   MpMask *found)
{
    g_autofree guint8 *map = g_malloc0(STRIDE * (MP_HEIGHT + 2));
    guint8 taken = search->joined ? OPEN : FILLED;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            map[locate(x, y)] = (!search->selection || search->selection->dots[y][x]) &&
                                        mp_dither_region_takes(dither, x, y)
                                    ? taken
                                    : WALL;
    if (search->joined)
        flood(map, locate(start.x, start.y));
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 *row = map + locate(0, y);

        for (int x = 0; x < MP_WIDTH; x++)
            row[x] = row[x] == FILLED;
        mp_mask_set_row(found, y, row);
    }
}

static MpPoint find_grain(const MpPicture *picture, MpPoint start)
{
    MpInk inks[MP_WIDTH];

    mp_inks_read_row(picture, start.y, inks);
    return (MpPoint){mp_ink_unit(inks[start.x], picture->mode), mp_mode_rows(picture->mode)};
}

void mp_find_region(const MpSample *sample, MpPoint start, const MpSearch *search, MpPlate *region)
{
    if (sample->source) {
        mp_find_source_region(sample, start, search, region);
        return;
    }
    if (!mp_point_is_inside(start))
        return;
    g_autofree MpDitherRegion *dither = g_new0(MpDitherRegion, 1);
    g_autofree MpMask *found = g_new0(MpMask, 1);
    gboolean dithered = search->dithered && !search->to_outline;
    int unit = search->unit;

    read_shades(sample, dither);
    for (int shade = 0; shade < MP_N_SHADES; shade++)
        dither->takes[shade] = search->to_outline  ? shade != search->outline_color
                               : search->has_color ? shade == search->color
                                                   : shade == dither->shades[start.y][start.x];
    if (dithered)
        mp_dither_region_study(dither, start, find_grain(sample->picture, start));
    do
        spread(dither, start, search, found);
    while (dithered && mp_dither_region_widen(dither, found));
    for (int y = found->top; y < found->bottom; y++) {
        MpInk *marks = mp_plate_edit_row(region, y);

        for (int x = 0; x < MP_WIDTH; x += unit) {
            gboolean whole = TRUE;

            for (int i = x; i < x + unit; i++)
                whole &= found->dots[y][i];
            for (int i = x; whole && i < x + unit; i++)
                marks[i] = MP_INK_BRUSH;
        }
    }
}
