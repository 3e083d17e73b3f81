/* An RGB card: each pixel is its color, with no fringes. */
#include "display/type.h"

static void get_colors(const MpRow *restrict row, guint8 *restrict colors)
{
    mp_kind(row->mode)->get_flat(row, colors);
}

const MpDisplayType mp_rgb_display = {.number = 1, .get_colors = get_colors};
