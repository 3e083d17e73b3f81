/* Keeps what was painted by hand as touches. */
#pragma once

#include "convert/touchup/touch.h"
#include "ink/plate.h"

/* Adds the inks that `after` has where it differs from `before`, and where `marks` lays dots or has
 * MP_INK_BRUSH. Takes `earlier` over. */
MpTouch *mp_touch_add_painting(MpTouch *earlier, MpPoint anchor, const MpPicture *before,
                               const MpPicture *after, const MpPlate *marks);

/* Adds a touch like `model`, at full weight where `marks` has `ink`; MP_INK_BRUSH stands for any.
 * Takes `earlier` over. */
MpTouch *mp_touch_add_marked(MpTouch *earlier, const MpTouch *model, const MpPlate *marks,
                             MpInk ink);

/* Only the painting. Takes nothing over. */
MpTouch *mp_touch_keep_painting(const MpTouch *touches);
