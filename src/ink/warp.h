/* Turns and skews a clip by any amount, and keeps it clean as pixel art. */
#pragma once

#include "ink/clip.h"

/* Takes a point to (xx * x + xy * y, yx * x + yy * y), where both count dot widths, so that a row
 * is two tall and a circle stays one. */
typedef struct {
    double xx, xy, yx, yy;
} MpWarp;

#define MP_NO_WARP ((MpWarp){1, 0, 0, 1})

/* Clockwise. */
MpWarp mp_warp_from_angle(double degrees);

/* The top leans to the right, and then the right side sinks, by so many degrees. */
MpWarp mp_warp_from_skew(double across, double down);

MpWarp mp_warp_invert(MpWarp warp);

/* `first`, and after it `second`. */
MpWarp mp_warp_join(MpWarp first, MpWarp second);

/* To well within a dot, across the whole screen. */
gboolean mp_warp_equal(MpWarp a, MpWarp b);

/* The middle of `clip` comes to the middle of the result. `width` is a multiple of the clip's step.
 */
MpClip *mp_clip_warp(const MpClip *clip, MpWarp warp, int width, int height);
