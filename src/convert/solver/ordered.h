/* Ordered dither in color. */
#pragma once

#include "convert/target.h"

/* Gives each pixel one of the mode's colors, so that a tile of the dither averages to `target`. */
MpTarget *mp_target_dither_in_order(const MpTarget *target, const MpConvertOptions *options);
