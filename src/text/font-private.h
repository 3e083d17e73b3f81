/* What the fonts' files share. */
#pragma once

#include "text/font.h"

enum {
    CEDILLA = 0x327,
    DOTLESS_I = 0x131,
};

/* A glyph of ours, or an accent. One above a letter is placed from the top of that. */
typedef struct {
    gunichar letter; /* 0 ends a table. */
    int top;
    const char *rows; /* With a space after each but the last. */
} Drawing;

/* font-drawn.c */
gboolean mp_font_find_drawing(const Drawing *drawings, gunichar letter, MpGlyph *glyph);

/* font-machine.c */

/* Fills in what the font's `file` tells, if that is a font. */
gboolean mp_font_read_file(MpFont *font);
