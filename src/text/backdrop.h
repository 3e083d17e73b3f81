/* What goes behind letters so that they read: outline, shadow, backing and ground. */
#pragma once

#include "text/lettering.h"

/* `letters` are those of `text`, within `rect`, in marks `unit` dots wide; `picture` is what they
 * will lie on. Fills `backdrop` with inks, also under the letters. */
void mp_draw_backdrop(const MpText *text, const MpPlate *letters, MpRect rect, int unit,
                      const MpPicture *picture, MpPlate *backdrop);
