/* Reads sixteen colors, in the order of their numbers, from any kind of palette file. */
#pragma once

#include "display/palette.h"

/* Returns the palette, or -1. For text, an error names the line. */
int mp_palette_from_file(GBytes *file, GError **error);
