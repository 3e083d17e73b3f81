/* The inks of a layer: laying a row of them, and finding those that give a wanted row.
 *
 * What they lay depends on nothing but the row beneath, whatever the mode and the mixing are now,
 * because each remembers what it claims. The colors that they turn over go black; any other ground
 * is captured as inks. */
#pragma once

#include "ink/claim.h"

void mp_lay_layer_row(MpRow *row, const MpInk inks[MP_WIDTH]);

/* An edit of one row of a layer. */
typedef struct {
    MpMode mode;
    MpMixing mixing;
    const MpRow *below;  /* Without the layer. */
    const MpRow *after;  /* With it, as the edit has made it. */
    const MpInk *landed; /* Optional: the edit's inks, or MP_INK_BRUSH where the solver worked. */
} MpCapture;

/* Changes the layer's `inks` so that they give exactly the row `after`. */
void mp_capture_row(const MpCapture *capture, MpInk inks[MP_WIDTH]);

/* Only the first half of that: the layer takes what the edit covered, and nothing beside it. */
void mp_capture_covered(const MpCapture *capture, MpInk inks[MP_WIDTH]);
