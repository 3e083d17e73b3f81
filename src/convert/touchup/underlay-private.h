/* What the underlay's files share. */
#pragma once

#include "convert/touchup/underlay.h"

/* underlay-tone.c: sets `part` of `wanted` to `target` with the amounts of each MpAdjustment.
 * Returns whether any of them changes a color. */
gboolean mp_adjust_tones(const MpTarget *target, const int *amounts, MpRect part, MpTarget *wanted);

/* underlay-calm.c: gives regular fills to what is even in `target`. */
void mp_underlay_calm(MpUnderlay *underlay, const MpTarget *target, int amount,
                      const MpWeights *weights, MpRect part);

/* underlay-inks.c */

/* `ink` may come from a file. */
MpInk mp_underlay_adapt_ink(MpUnderlay *underlay, MpInk ink);
void mp_underlay_paint(MpUnderlay *underlay, const MpTouch *touch);
/* For a fill or a cut. */
void mp_underlay_cover(MpUnderlay *underlay, const MpTouch *touch, const MpWeights *planes);
void mp_underlay_ask_for_kind(MpUnderlay *underlay, MpInk kind, const MpWeights *weights,
                              MpRect part);

static inline void mp_target_set_dot(MpTarget *target, int x, int y, const float light[3])
{
    for (int c = 0; c < 3; c++)
        target->light[c][y][x] = light[c];
}
