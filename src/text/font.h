/* Fonts: our two, the machine's, and the desktop's. Each is made once and never freed, so that a
 * plain value may point to one, and the same font is always the same pointer. */
#pragma once

#include "picture/picture.h"

enum {
    MP_SMALLEST_TEXT = 6, /* Rows. */
    MP_LARGEST_TEXT = 96,
    MP_TALLEST_GLYPH = 16,
    MP_FONT_FILE_LIMIT = 3 + 256 + 256 * 2 * MP_TALLEST_GLYPH,
};

/* Bit 0 of a row is its leftmost pixel. */
typedef struct {
    int width; /* With the gap after it. */
    guint32 rows[MP_TALLEST_GLYPH];
    guint16 delayed; /* A bit for each row that hi-res shows half a pixel late. */
} MpGlyph;

typedef struct MpFont MpFont;

struct MpFont {
    const char *name; /* In settings and projects. */
    const char *label;
    GBytes *file; /* Only a font of the machine has one. */

    /* Zeros for a font of the desktop, which Pango draws at any size. */
    int height;
    int pixel_dots;  /* How wide its pixels are meant to be. */
    gboolean widens; /* In color every size keeps the shape of the first. */
    gboolean (*find_glyph)(const MpFont *font, gunichar letter, MpGlyph *glyph);
};

/* Mauve Small is mostly three pixels wide, so that 35 letters fit in 140 columns. Mauve 80 has 80
 * letters in 560 dots. */
extern const MpFont mp_small_font, mp_80_font;

/* What the name of a machine's font starts with. Its label follows. */
#define MP_FONT_FILE_PREFIX "file:"

/* One of ours by its name, or else a Pango description without a size. */
const MpFont *mp_font_get(const char *name);

/* A DOS Toolkit or MouseGraphics font. NULL if the bytes are neither. */
const MpFont *mp_font_from_file(const char *label, GBytes *file);

/* Whether it is a font of the desktop that is not installed, so that another would stand in. */
gboolean mp_font_is_missing(const MpFont *font);

/* The nearest size that the font has, and the step between its sizes. */
int mp_font_fit_size(const MpFont *font, int size);

static inline int mp_font_get_step(const MpFont *font)
{
    return MAX(font->height, 1);
}

/* Not for a font of the desktop. A letter that it lacks loses its accents, or else shows as "?". */
void mp_font_get_glyph(const MpFont *font, gunichar letter, MpGlyph *glyph);
