/* The sixteen colors as a GIMP .gpl file, for drawing exact art in other programs. */
#pragma once

#include "display/palette.h"

GBytes *mp_palette_to_gpl(MpPalette palette);
