/* Takes a picture to another kind: that of the options' mode. */
#pragma once

#include "convert/options.h"

/* Whether one kind can show all that another can. The way to it is then exact, and any other way is
 * solved with the options. */
gboolean mp_kind_holds(MpMode kind, MpMode other);

void mp_picture_change_kind(MpPicture *picture, const MpConvertOptions *options);

/* Makes at least `part` of `changed`, which is of the new kind already, show `picture`. */
void mp_picture_change_part(const MpPicture *picture, const MpConvertOptions *options, MpRect part,
                            MpPicture *changed);
