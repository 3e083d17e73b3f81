#include "tools/area.h"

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

static void read_row(const MpSample *sample, int y, MpInk inks[MP_WIDTH])
{
    mp_inks_read_row(sample->picture, y, inks);
    for (int x = 0; sample->layer && x < MP_WIDTH; x++)
        inks[x] = mp_ink_lays_dots(sample->layer->inks[y][x]) ? inks[x] : MP_INK_NONE;
}

static gboolean look_alike(MpInk a, MpInk b)
{
    return a && b ? mp_ink_color(a) == mp_ink_color(b) : a == b;
}

void mp_find_area(const MpSample *sample, MpPoint start, gboolean joined, int unit,
                  const MpMask *selection, MpSheet *area)
{
    MpInk inks[MP_WIDTH];
    guint8 kinds[MP_N_INKS];

    if (!mp_point_is_inside(start))
        return;
    g_autofree guint8 *map = g_malloc0(STRIDE * (MP_HEIGHT + 2));

    read_row(sample, start.y, inks);
    for (int ink = 0; ink < MP_N_INKS; ink++)
        kinds[ink] = !look_alike(ink, inks[start.x]) ? WALL : joined ? OPEN : FILLED;
    for (int y = 0; y < MP_HEIGHT; y++) {
        read_row(sample, y, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            map[locate(x, y)] = !selection || selection->dots[y][x] ? kinds[inks[x]] : WALL;
    }
    if (joined)
        flood(map, locate(start.x, start.y));
    for (int y = 0; y < MP_HEIGHT; y++) {
        const guint8 *row = map + locate(0, y);
        MpInk *found = memchr(row, FILLED, MP_WIDTH) ? mp_sheet_edit_row(area, y) : NULL;

        for (int x = 0; found && x < MP_WIDTH; x += unit) {
            gboolean whole = TRUE;

            for (int i = x; i < x + unit; i++)
                whole &= row[i] == FILLED;
            for (int i = x; whole && i < x + unit; i++)
                found[i] = MP_INK_BRUSH;
        }
    }
}
