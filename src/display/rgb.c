/* An RGB card: each pixel is its color, with no fringes. */
#include "display/type.h"

/* A bit has a color only as the middle of 010 or 101. */
static void color_hgr(const MpRow *restrict row, guint8 *restrict colors)
{
    /* By whether the even column is the lit one, then by bit 7: green, orange; violet, blue. */
    static const guint8 hues[2][2] = {{12, 9}, {3, 6}};

    for (int x = 0, left = 0; x < MP_WIDTH; x += 2) {
        int lit = row->dots[x], right = x + 2 < MP_WIDTH && row->dots[x + 2];
        int alternates = (left ^ lit) & (right ^ lit);
        guint8 choices[2] = {lit * MP_WHITE, hues[row->dots[x & ~3]][row->bit7[x]]};

        memset(colors + x, choices[alternates], 2);
        left = lit;
    }
}

static void get_colors(const MpRow *restrict row, guint8 *restrict colors)
{
    if (row->hgr) {
        color_hgr(row, colors);
        return;
    }
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        memset(colors + x, mp_pixel_color(row->dots + x), MP_PIXEL_DOTS);
}

const MpDisplayType mp_rgb_display = {.number = 1, .get_colors = get_colors};
