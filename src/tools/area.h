/* Finds areas by how they look in the picture's mode, so both blacks are one color. */
#pragma once

#include "ink/sheet.h"

/* Adds to `area` the whole units that have the color at `start`: those joined to it, or all. A
 * `selection` is a wall to it. */
void mp_find_area(const MpPicture *picture, MpPoint start, gboolean joined, int unit,
                  const MpSheet *selection, MpSheet *area);
