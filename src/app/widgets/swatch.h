/* A sample of an ink or a pattern, to put in a button. */
#pragma once

#include <gtk/gtk.h>

#include "ink/ink.h"
#include "ink/pattern.h"

#define MP_TYPE_SWATCH (mp_swatch_get_type())
G_DECLARE_FINAL_TYPE(MpSwatch, mp_swatch, MP, SWATCH, GtkWidget)

/* A color carries its number and a dot ink shows as dots, so that hue never has to tell two inks
 * apart. `badge` is put in a corner. */
void mp_swatch_set_ink(MpSwatch *self, MpInk ink, MpPalette palette, const char *badge);

void mp_swatch_set_pattern(MpSwatch *self, MpPattern pattern, MpRgb first, MpRgb second);
