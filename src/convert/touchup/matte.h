/* Soft edges that follow a source. */
#pragma once

#include "convert/target.h"
#include "ink/weights.h"

/* Sets `weights` to `mask`, but for the dots next to its edge. Each of those gets the share that
 * its color has of the inside's, where the two sides differ clearly. */
void mp_find_matte(const MpMask *mask, const MpTarget *source, MpWeights *weights);
