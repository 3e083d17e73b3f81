/* Finds areas by how they look in the picture's mode, so both blacks are one color. */
#pragma once

#include "ink/mask.h"
#include "ink/sheet.h"

/* What areas are found in. */
typedef struct {
    const MpPicture *picture;
    const MpSheet *layer; /* If set, the dots that it has no ink on are one color of their own. */
} MpSample;

/* How far an area reaches from its start. */
typedef struct {
    gboolean joined;     /* Only as far as it is joined to that. */
    gboolean dithered;   /* Through the dither that is there, rather than one color. */
    gboolean to_outline; /* Through any color but `outline_color`. */
    int outline_color;
    int unit;                /* It has only whole marks of this width. */
    const MpMask *selection; /* Optional: a wall to it. */
} MpSearch;

/* Adds the dots that it finds to `area`. */
void mp_find_area(const MpSample *sample, MpPoint start, const MpSearch *search, MpSheet *area);
