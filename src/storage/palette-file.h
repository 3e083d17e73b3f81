/* Palettes in files of the user's own. */
#pragma once

#include "display/palette.h"

/* Returns the palette, or -1. An error names the file. */
int mp_palette_load(const char *path, GError **error);
