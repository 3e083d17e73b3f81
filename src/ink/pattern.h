/* Patterns of the two inks, anchored to the picture. */
#pragma once

#include <glib.h>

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
