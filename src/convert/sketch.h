/* A drawing, taken apart as an artist would see it: flat colors, lines and shading.
 * docs/converter.md explains the method. */
#pragma once

#include "convert/solver.h"

typedef struct MpSketch MpSketch;

MpSketch *mp_sketch_new(const MpTarget *target);
void mp_sketch_free(MpSketch *sketch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSketch, mp_sketch_free)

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

/* Makes a whole picture. `problem` is for the target that the sketch was made from, and has no
 * area. `flats` may be NULL. */
void mp_sketch_paint(const MpSketch *sketch, const MpProblem *problem, MpPicture *picture,
                     MpFlats *flats);
