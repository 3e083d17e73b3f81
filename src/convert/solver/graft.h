/* Sets part of one picture into another. */
#pragma once

#include "convert/options.h"
#include "ink/mask.h"

/* The dots of `scope` become those of `from`. A byte that reaches outside the scope keeps its bit
 * 7, and if `from` needs the other, its dots are solved to look alike on the display of `options`.
 */
void mp_graft(const MpPicture *from, const MpConvertOptions *options, const MpMask *scope,
              MpPicture *picture);
