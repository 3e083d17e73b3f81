/* The Pixel style: each color of the target becomes one ink or one regular fill, wherever it is. */
#pragma once

#include "convert/drawing/sketch.h"

/* As mp_draw_as_art(). */
void mp_draw_as_pixels(const MpProblem *problem, MpPicture *picture, MpFlats *flats);
