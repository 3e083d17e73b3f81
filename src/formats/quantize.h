/* Chooses a few colors to stand for many. */
#pragma once

#include "display/palette.h"

typedef struct MpQuantizer MpQuantizer;

MpQuantizer *mp_quantizer_new(void);
void mp_quantizer_free(MpQuantizer *quantizer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpQuantizer, mp_quantizer_free)

void mp_quantizer_add(MpQuantizer *quantizer, MpRgb rgb);

/* Gives at most `most` colors, up to 256, and returns how many. If those that were added are no
 * more, they are all kept. */
int mp_quantizer_choose(MpQuantizer *quantizer, int most, MpRgb *colors);

/* After that: the index that stands for a color that was added. */
int mp_quantizer_find(const MpQuantizer *quantizer, MpRgb rgb);
