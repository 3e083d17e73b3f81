/* Finds the dots that look most like a target. docs/converter.md explains the method. */
#pragma once

#include "convert/target.h"
#include "ink/mask.h"

typedef struct {
    const MpTarget *target;
    const MpConvertOptions *options; /* All but the fitting and the adjustments. */
    const MpMask *scope;             /* The dots that may change; NULL for all. */
    MpRect part;                     /* Narrows `scope` further, unless it is zero wide. */
    gboolean polish;                 /* Start from the dots that are there, and add no dither. */
    gboolean hurried;                /* Under a moving brush: a small search, but refined. */
    gboolean by_lightness;           /* Without dither: hue counts for less than it does. */
    gboolean nearly_right;           /* Change only the dots that pay, if the options search. */
    const int *canceled;   /* If given and set, by any thread, the solving stops unfinished. */
    const MpMask *settled; /* Optional: dots whose bit 7 stays as it is. */
    const MpMask
        *aimed; /* Optional, for mp_solve_within(): the scope, and more where the target holds. */
    struct MpFiller
        *filler; /* Optional, for a drawing: it keeps the fills from one frame to the next. */
} MpProblem;

/* The same problem always gives the same bytes. Bit 7 changes only where that leaves the dots
 * outside the scope looking as they did. */
void mp_solve(const MpProblem *problem, MpPicture *picture);
