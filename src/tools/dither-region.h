/* Tells a dithered region from the flat colors around it.
 *
 * A dither is its colors, wherever they are not flat. Where it thins out to lone specks, as in a
 * gradient, it goes on through the flat color under them, and takes in theirs. */
#pragma once

#include "display/display.h"
#include "ink/mask.h"

enum {
    MP_BARE = MP_N_COLORS, /* In place of a color, where a layer has no ink. */
    MP_N_SHADES,
};

typedef struct {
    guint8 shades[MP_HEIGHT][MP_WIDTH]; /* Of each dot: a color number, or MP_BARE. */

    gboolean takes[MP_N_SHADES]; /* Until it has studied a dither, nothing counts as flat. */

    /* Private. */
    MpPoint grain; /* The size of the dither's marks. */
    guint8 flat[MP_HEIGHT][MP_WIDTH];
    gboolean takes_flat[MP_N_SHADES];
} MpDitherRegion;

/* Looks at the dither around `start`, once the shades are set. */
void mp_dither_region_study(MpDitherRegion *dither, MpPoint start, MpPoint grain);

static inline gboolean mp_dither_region_takes(const MpDitherRegion *dither, int x, int y)
{
    return (dither->flat[y][x] ? dither->takes_flat : dither->takes)[dither->shades[y][x]];
}

/* Learns from the dots `found` so far. Returns whether it now takes more. */
gboolean mp_dither_region_widen(MpDitherRegion *dither, const MpMask *found);
