/* Tells screenshots and pixel art from other images. */
#pragma once

#include "convert/options.h"
#include "convert/screenshot/exact.h"

/* Returns NULL unless the image, as `fitting` frames it, is on the screen's grid and in its colors.
 * Art that is smaller than the screen counts only where it need not be enlarged. `preferred` is
 * the first palette to try. What the art leaves open is black. */
MpArt *mp_recognize_art(const MpImage *image, const MpFitting *fitting, MpPalette preferred);
