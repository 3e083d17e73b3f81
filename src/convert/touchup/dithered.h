/* Tells a converter's dither from what was drawn: flat areas, regular patterns, lines and
 * lettering. */
#pragma once

#include "ink/mask.h"

/* Sets `mask` to the dithered pixels. */
void mp_find_dithered(const MpPicture *picture, MpMask *mask);

/* Sets `mask` to the pixels of regular patterns, which the eye takes for one color. */
void mp_find_patterned(const MpPicture *picture, MpMask *mask);

/* Whether so much is dithered that it must have been converted from an image. */
gboolean mp_picture_looks_converted(const MpPicture *picture);
