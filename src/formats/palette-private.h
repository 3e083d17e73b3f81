/* What the palette readers share. */
#pragma once

#include "formats/palette.h"

enum {
    MP_MOST_SWATCHES = 4096
};

/* A color as a file has it. */
typedef struct {
    guint32 digits;
    gboolean has_alpha; /* There are eight, and the order is for the whole file to tell. */
    int index;          /* The number that it is given, or -1. */
    int line;           /* 0 in a file that is not text. */
} MpSwatch;

/* palette-text.c: adds to `swatches`, which has MpSwatch. Fails if a color is spelled wrongly, or
 * if there are too few. */
gboolean mp_palette_read_text(const char *text, GArray *swatches, GError **error);

/* palette-table.c */

/* What the columns of a table hold, as its header names them. */
typedef struct {
    const char *separators;
    int index, hex, levels[3]; /* Each a column, or -1. */
} MpColumns;

gboolean mp_palette_read_header(const char *line, MpColumns *columns);
/* Gives the words that spell the color of a row, and its `index` or -1. */
char *mp_palette_read_row(const char *line, const MpColumns *columns, int *index);
