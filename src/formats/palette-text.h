/* Reads sixteen colors, in the order of their numbers, from a GIMP palette or a list. */
#pragma once

#include "display/palette.h"

/* Returns the palette, or -1. An error names the line. */
int mp_palette_from_text(GBytes *file, GError **error);
