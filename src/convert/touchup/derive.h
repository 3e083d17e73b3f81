/* Works out a source for a picture that came without one. */
#pragma once

#include "convert/touchup/touch.h"

/* The planes of an MP_TOUCH_DERIVED. A dither or a pattern becomes the color that it shows on
 * `look`. All but a dither keeps its inks too. */
MpWeights *mp_derive_source(const MpPicture *picture, const MpLook *look);
