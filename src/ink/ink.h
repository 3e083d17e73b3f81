/* The inks of a mode: their names and sizes, and reading them from a picture. */
#pragma once

#include "display/display.h"

/* The width in dots of the smallest mark that the ink can make. Its height is mp_mode_rows(). */
int mp_ink_unit(MpInk ink, MpMode mode);

/* The translated name. */
const char *mp_ink_label(MpInk ink);

/* The inks that a mode offers, in palette order, ending with MP_INK_NONE. */
const MpInk *mp_inks_of_mode(MpMode mode);

/* The inks that would paint row `y` as it looks in the picture's mode. */
void mp_inks_read_row(const MpPicture *picture, int y, MpInk inks[MP_WIDTH]);
void mp_inks_from_row(const MpRow *row, MpMode mode, MpInk inks[MP_WIDTH]);

/* The ink of `mode` that looks most like `ink`. */
MpInk mp_ink_for_mode(MpInk ink, MpMode mode);
