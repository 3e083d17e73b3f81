/* Tells screenshots from other images. */
#pragma once

#include "convert/options.h"
#include "convert/screenshot/screenshot.h"

/* Returns NULL unless the image, as `fitting` frames it, is on the screen's grid and in its colors.
 * One that is smaller than the screen counts only where it need not be enlarged. `preferred` is
 * the first palette to try. What the screenshot leaves open is black. */
MpScreenshot *mp_recognize_screenshot(const MpImage *image, const MpFitting *fitting,
                                      MpPalette preferred);

/* Takes any image for one: on its grid if it has one, and else pixel for pixel from its top left.
 */
MpScreenshot *mp_force_screenshot(const MpImage *image, const MpFitting *fitting,
                                  MpPalette preferred);
