/* How much of each dot is meant: a mask with soft edges. */
#pragma once

#include "ink/mask.h"

enum {
    MP_FULL_WEIGHT = 255
};

typedef struct {
    guint8 at[MP_HEIGHT][MP_WIDTH];
} MpWeights;

/* From 0 outside `mask` to full at `reach` dots inside, or at the deepest if the mask is thinner.
 */
MpWeights *mp_weights_feather(const MpMask *mask, int reach);

/* The smallest rectangle around the dots in which the two differ; or with NULL, that have weight.
 */
MpRect mp_weights_compare(const MpWeights *weights, const MpWeights *other);
