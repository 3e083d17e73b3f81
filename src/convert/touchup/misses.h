/* How far a picture's dots are from its source. */
#pragma once

#include "convert/target.h"
#include "ink/weights.h"

/* Sets rows `top` up to `bottom` of `misses`: to nothing where `look` shows the source as nearly as
 * a dither can, and to full weight where the two are plainly different colors. */
void mp_find_misses(const MpTarget *source, const MpPicture *picture, const MpLook *look, int top,
                    int bottom, MpWeights *misses);
