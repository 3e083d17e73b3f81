/* Finds areas by how they look in the picture's mode, so both blacks are one color. */
#pragma once

#include "ink/mask.h"
#include "ink/sheet.h"

/* What areas are found in. */
typedef struct {
    const MpPicture *picture;
    const MpSheet *layer; /* If set, the dots that it has no ink on are one color of their own. */
} MpSample;

/* Adds to `area` the whole units that have the color at `start`: those joined to it, or all. A
 * `selection` is a wall to it. */
void mp_find_area(const MpSample *sample, MpPoint start, gboolean joined, int unit,
                  const MpMask *selection, MpSheet *area);
