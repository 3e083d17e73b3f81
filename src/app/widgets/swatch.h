/* A sample of an ink, a pattern or a ramp, to put in a button. */
#pragma once

#include <gtk/gtk.h>

#include "ink/ink.h"
#include "ink/pattern.h"
#include "ink/ramp.h"

#define MP_TYPE_SWATCH (mp_swatch_get_type())
G_DECLARE_FINAL_TYPE(MpSwatch, mp_swatch, MP, SWATCH, GtkWidget)

/* A color carries its number and a dot ink shows as dots, so that hue never has to tell two inks
 * apart. `badge` is put in a corner. */
void mp_swatch_set_ink(MpSwatch *self, MpInk ink, MpPalette palette, const char *badge);

void mp_swatch_set_pattern(MpSwatch *self, MpPattern pattern, MpRgb first, MpRgb second);
void mp_swatch_set_motif(MpSwatch *self, const MpClip *motif, MpPalette palette);
/* `brush` must last, as a motif does. */
void mp_swatch_set_brush(MpSwatch *self, const MpClip *brush, MpPalette palette);
void mp_swatch_set_ramp(MpSwatch *self, MpRamp ramp, MpPalette palette);

/* A button that shows a new swatch. */
GtkWidget *mp_swatch_button_new(const char *tooltip);

static inline MpSwatch *mp_swatch_of_button(GtkWidget *button)
{
    return MP_SWATCH(gtk_button_get_child(GTK_BUTTON(button)));
}

/* Rings the button, or not. */
void mp_mark_chosen(GtkWidget *button, gboolean chosen);
