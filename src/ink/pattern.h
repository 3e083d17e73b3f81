/* Patterns, anchored to the picture: those of the two inks, and motifs, which have their own. */
#pragma once

#include "ink/clip.h"

/* Eight rows of eight, the top left in the highest bit. A set bit is the first ink. */
typedef guint64 MpPattern;

#define MP_PATTERN_SOLID G_MAXUINT64

typedef struct {
    MpPattern pattern;
    const char *label; /* Translate before use. */
} MpStockPattern;

/* Solid, the ordered dithers, then the textures. Ends with a NULL label. */
extern const MpStockPattern mp_stock_patterns[];

static inline MpPattern mp_pattern_bit(int column, int row)
{
    return G_GUINT64_CONSTANT(1) << (63 - row % 8 * 8 - column % 8);
}

/* The turn, from 0 to 63, at which an ordered dither lights a place. */
int mp_dither_rank(int column, int row);

/* The ordered dither that has so many eighths of the first ink, from 1 to 8. */
MpPattern mp_dither_pattern(int eighths);

/* A motif is a clip that repeats from its own place. Each is made once and never freed, so that a
 * plain value may point to one. NULL if the clip is larger than the screen. */
const MpClip *mp_motif_get(const MpClip *clip);

/* From the bytes of a clip, which may be NULL or damaged. */
const MpClip *mp_motif_from_bytes(GBytes *bytes);

/* The inks that it lays on row `y` of a picture in `mode`. */
void mp_motif_get_row(const MpClip *motif, MpMode mode, int y, MpInk inks[MP_WIDTH]);

/* The width in dots of its marks there. */
int mp_motif_get_unit(const MpClip *motif, MpMode mode);
