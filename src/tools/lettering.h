/* Text as a clip of MP_INK_BRUSH, not antialiased, and shaped for marks `unit` dots wide. */
#pragma once

#include "ink/clip.h"

/* `font` is a Pango description without a size, or empty for our own font. `size` is in rows.
 * `caret` receives the place after the last letter, within the clip. */
MpClip *mp_text_render(const char *text, const char *font, int size, int unit, MpRect *caret);
