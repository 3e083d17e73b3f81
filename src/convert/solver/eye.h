/* How visible an error is. It has three channels: lightness and two of color. Each is scaled by
 * how sensitive the eye is around the wanted color, and then blurred as the eye blurs a screen. */
#pragma once

#include "convert/target.h"

enum {
    MP_EYE_ACROSS = 14, /* Errors further apart than this do not add up. */
    MP_EYE_DOWN = 7,
    MP_EYE_BLURS = 2, /* A fine one and a coarse one. */

    MP_DIFFUSE_ACROSS = 4, /* Error is passed on to this many dots each side, in two rows. */
    MP_DIFFUSE_DOWN = 2,
};

/* The error that the eye is left with at a dot, after what it expects from those before. */
typedef struct {
    float scales[3]; /* Make its square a cost. */
    float along[3][2];
    float above[3][MP_DIFFUSE_DOWN][2 * MP_DIFFUSE_ACROSS + 1];
} MpDiffusion;

/* The cost of two errors in a channel is their product times a sum of Gaussians of their
 * distance, and `sharp` more if they are one and the same. */
typedef struct {
    float across[3][MP_EYE_BLURS][2 * MP_EYE_ACROSS + 1];
    float down[3][MP_EYE_BLURS][2 * MP_EYE_DOWN + 1];
    float sharp[3];
    MpDiffusion onward; /* From the dots to the left and the rows above. */
    MpDiffusion in_row; /* From the dots to the left alone. */
} MpEye;

void mp_eye_init(MpEye *eye);

/* For each dot of a row. */
typedef struct {
    float weights[3][3][MP_WIDTH]; /* From red, green and blue light to the three channels. */
    float grayness[MP_WIDTH];      /* From 0 for a clear hue to 1 for none. */
} MpSensitivity;

/* A straight-line approximation of CIEDE2000 around the colors of row `y`. */
void mp_eye_get_sensitivity(const MpTarget *target, int y, int left, int right,
                            MpSensitivity *sensitivity);
