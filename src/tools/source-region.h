/* Finds regions by the true colors of a source. */
#pragma once

#include "tools/search.h"

/* As mp_find_region(). */
void mp_find_source_region(const MpSample *sample, MpPoint start, const MpSearch *search,
                           MpPlate *region);

/* Adds the dots around `at` that lie on its side of the edges there. `radius` is in dots, and
 * without an edge the region reaches a little further than that. */
void mp_find_clinging_region(const MpTarget *source, MpPoint at, int radius, MpPlate *region);
