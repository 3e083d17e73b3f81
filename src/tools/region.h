/* Finds regions by how they look in the picture's mode, so both blacks are one color. */
#pragma once

#include "tools/search.h"

/* Adds the dots that it finds to `region`. */
void mp_find_region(const MpSample *sample, MpPoint start, const MpSearch *search, MpPlate *region);
