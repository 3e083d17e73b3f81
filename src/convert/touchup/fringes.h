/* Touches up drawn art for a composite screen. */
#pragma once

#include "convert/options.h"
#include "ink/mask.h"

/* Brings the composite screen, as `look` tunes it, nearest to the clean RGB look of the art. What
 * is dithered has no such look, and stays. `scope` may be NULL. */
void mp_reduce_fringes(MpPicture *picture, const MpLook *look, const MpMask *scope);
