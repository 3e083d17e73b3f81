/* Says where a region is sought, and how far. */
#pragma once

#include "convert/target.h"
#include "ink/mask.h"
#include "ink/plate.h"

/* What regions are found in. */
typedef struct {
    const MpPicture *picture;
    const MpPlate *layer;   /* If set, the dots that it has no ink on are one color of their own. */
    const MpTarget *source; /* If set, regions are found in this instead. */
    int tolerance;
} MpSample;

/* How far a region reaches from its start. */
typedef struct {
    gboolean joined;     /* Only as far as it is joined to that. */
    gboolean dithered;   /* Through the dither that is there, rather than one color. */
    gboolean to_outline; /* Through any color but `outline_color`. */
    int outline_color;
    int unit;                /* It has only whole marks of this width. */
    const MpMask *selection; /* Optional: a wall to it. */
    gboolean has_color;      /* It is of `color`, whatever is at its start. */
    int color;
} MpSearch;
