/* The machine's sixteen colors by their numbers, and the dots that make them. */
#pragma once

#include <glib.h>

enum {
    MP_BLACK = 0,
    MP_GRAY_1 = 5,
    MP_GRAY_2 = 10,
    MP_WHITE = 15,
    MP_N_COLORS = 16,
};

/* The color number of the pixel that starts at `dots`. */
static inline int mp_pixel_color(const guint8 *dots)
{
    return dots[0] * 2 + dots[1] * 4 + dots[2] * 8 + dots[3];
}

/* What dot `x` adds to the color number of its pixel. */
static inline int mp_dot_weight(int x)
{
    return 1 << ((x + 1) & 3);
}

/* Whether dot `x` is lit in a pixel of `color`. */
static inline int mp_color_dot(int color, int x)
{
    return (color & mp_dot_weight(x)) != 0;
}

/* Black, white and the two grays. */
static inline gboolean mp_color_is_neutral(int color)
{
    return color % 5 == 0;
}
