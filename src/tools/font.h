/* Mauve Small, our own font: mostly three pixels wide, so that 35 letters fit in 140 columns. */
#pragma once

#include "picture/picture.h"

enum {
    MP_FONT_HEIGHT = 12
};

typedef void MpPlotFunc(int x, int y, gpointer data);

/* Calls `plot`, unless it is NULL, for each pixel. Returns the width; `end` receives the top of
 * the place after the last letter. */
int mp_font_lay_out(const char *text, MpPlotFunc *plot, gpointer data, MpPoint *end);
