/* Takes a picture between hi-res and double hi-res. The way up is exact, and `options` are for the
 * way down. */
#pragma once

#include "convert/options.h"

void mp_picture_change_kind(MpPicture *picture, const MpConvertOptions *options);

/* Makes at least `part` of `changed`, which is of the other kind already, show `picture`. */
void mp_picture_change_part(const MpPicture *picture, const MpConvertOptions *options, MpRect part,
                            MpPicture *changed);
