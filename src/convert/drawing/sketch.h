/* A drawing, taken apart as an artist would see it: flat colors, lines and shading.
 * docs/converter.md explains the method. */
#pragma once

#include "convert/solver/solver.h"

/* Whether it is a drawing at all, rather than a photo or a smooth gradient. */
gboolean mp_target_is_drawing(const MpTarget *target);

/* A flat color, and what its fill blends to. */
typedef struct {
    MpRgb source, shown;
} MpFlat;

/* The largest first. */
typedef struct {
    int count;
    MpFlat flats[MP_MOST_FLATS];
} MpFlats;

/* Makes a whole picture, in the Ink style if the options have that. With a scope, it is finished
 * only there. */
void mp_draw_as_art(const MpProblem *problem, MpPicture *picture, MpFlats *flats);
