/* The letters of a font that is being made, and the machine's files for them. */
#pragma once

#include "text/font.h"

enum {
    MP_N_CODES = 128,
    MP_WIDEST_LETTER = 14,
    MP_GRID_COLUMNS = 16,
};

/* A plain value. The `width` of its glyphs is unused. */
typedef struct {
    int width, height;  /* Of a square of its grid, in pixels. */
    int first, count;   /* The codes that it has. */
    gboolean overflows; /* Its grid has letters past the last code. */
    MpGlyph glyphs[MP_N_CODES];
} MpLetters;

/* Whether a pixel of the grid is part of a letter. */
typedef gboolean MpLitFunc(gconstpointer grid, MpPoint at);

/* Takes the squares of a grid of `whole` pixels row by row, as the codes from `first` on. */
gboolean mp_letters_cut(MpLetters *letters, MpLitFunc *is_lit, gconstpointer grid, MpPoint whole,
                        MpPoint size, int first, GError **error);

/* The same for a part of a picture. Its pixels are four dots wide in color, and a bit in mono. */
gboolean mp_letters_from_picture(MpLetters *letters, const MpPicture *picture, MpRect part,
                                 MpPoint size, int first, GError **error);

/* The size of a square, if a grid of `whole` pixels is as mp_letters_draw() makes it; or else the
 * usual one. */
MpPoint mp_letters_guess_size(MpPoint whole);

/* For a font of the machine. */
void mp_letters_from_font(MpLetters *letters, const MpFont *font);

/* A mono picture with the squares from its top left, MP_GRID_COLUMNS to a row. Gives their box. */
MpRect mp_letters_draw(const MpLetters *letters, MpPicture *picture);

/* A DOS Toolkit font, whose letters are 7 by 8 at most. */
GBytes *mp_letters_to_toolkit(const MpLetters *letters, GError **error);

/* A MouseGraphics font. Each letter is as wide as it needs, with a gap of one pixel. */
GBytes *mp_letters_to_mouse(const MpLetters *letters);
