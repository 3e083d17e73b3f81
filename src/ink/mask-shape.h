/* Changes to the outline of a mask. The picture's rim is no edge. */
#pragma once

#include "ink/mask.h"

/* By so many dots and rows. Negative numbers shrink it. */
void mp_mask_grow(MpMask *mask, int across, int down);

/* Rounds its corners, and takes out specks and pinholes. It is left in whole `unit`s. */
void mp_mask_smooth(MpMask *mask, MpPoint unit);
