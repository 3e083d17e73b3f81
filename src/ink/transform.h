/* Flips, turns and scales a clip. */
#pragma once

#include "ink/clip.h"

/* Flags. The axes are swapped first. */
typedef enum {
    MP_FLIP_ACROSS = 1,
    MP_FLIP_DOWN = 2,
    MP_SWAP_AXES = 4,
} MpOrientation;

/* The size is in whole steps of the clip. */
MpClip *mp_clip_transform(const MpClip *clip, int orientation, int width, int height);

/* Makes the four inks of a pixel all one color, or leaves them none. */
void mp_mend_pixel(MpInk *pixel);
