/* sRGB and linear light. Dots mix in the eye as light does, so averages are taken in the latter. */
#pragma once

#include "display/palette.h"

/* The light, from 0 to 1, of each sRGB value. */
const float *mp_light_table(void);

/* The sRGB value, from 0 to 1, of an amount of light; and the reverse. Both clip. */
float mp_light_encode(float light);
float mp_light_decode(float value);

/* Björn Ottosson's Oklab, in which equal steps look about equal. White has a lightness of 1. */
typedef struct {
    float l, a, b;
} MpLab;

MpLab mp_light_to_lab(const float light[3]);
/* The straight distance between two colors. */
float mp_lab_measure(MpLab a, MpLab b);

/* An amount of each of red, green and blue as sRGB. */
MpRgb mp_light_to_rgb(const float light[3]);

static inline float mp_light_luma(float red, float green, float blue)
{
    return .2126F * red + .7152F * green + .0722F * blue;
}
