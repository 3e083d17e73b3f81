/* Makes a Chat Mauve picture look the same on every card. */
#pragma once

#include "ink/mask.h"

/* Removes each seam with the least visible change: new dots for its pixel, or a new bit 7 for
 * one of its two bytes. With a `selection`, nothing outside that changes. */
void mp_fix_seams(MpPicture *picture, const MpMask *selection);
