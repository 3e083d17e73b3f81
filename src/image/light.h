/* sRGB and linear light. Dots mix in the eye as light does, so averages are taken in the latter. */
#pragma once

#include "display/palette.h"

/* The light, from 0 to 1, of each sRGB value. */
const float *mp_light_table(void);

/* The sRGB value, from 0 to 1, of an amount of light; and the reverse. Both clip. */
float mp_light_encode(float light);
float mp_light_decode(float value);

static inline float mp_light_luma(float red, float green, float blue)
{
    return .2126F * red + .7152F * green + .0722F * blue;
}
