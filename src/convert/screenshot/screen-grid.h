/* Where the rows and dots of an Apple II screen lie among an image's pixels. */
#pragma once

#include "image/image.h"

enum {
    MP_ROWS_ABOVE_TEXT = 160 /* When the machine shows four lines of it under the picture. */
};

typedef enum {
    MP_FRAMING_SCREEN,   /* The image is a screen. */
    MP_FRAMING_BORDERED, /* It is a screen with a plain border. */
    MP_FRAMING_SHORT,    /* It is as wide as a screen, with fewer rows. */
    MP_FRAMING_PIECE,    /* It is narrower than a screen. */
} MpFraming;

/* A block is the pixels that show one dot, bit or pixel of the screen. */
typedef struct {
    MpFraming kind;
    MpPoint origin;    /* In the image. */
    int columns, rows; /* Of blocks. */
    int across, down;  /* Pixels from one block to the next. */
    int lit;           /* How many of a block's lines come before any scan line. */
    int dots;          /* That a block covers. */
    int strays;        /* Edges that are off the grid. */
    int detail;        /* At how many places across and down the image changes. */
} MpScreenGrid;

/* FALSE if `part` of the image is on no such grid. A photo is refused after a few lines. */
gboolean mp_screen_grid_find(const MpImage *image, MpRect part, MpScreenGrid *grid);

/* The color of most of a block, as 0xAARRGGBB; 0 if it is transparent. */
guint32 mp_screen_grid_read(const MpScreenGrid *grid, const MpImage *image, int column, int row);

/* How many faults are "a few", in an area with so many edges. It goes by the edges too, or all of
 * a sparse drawing could pass for faults. */
static inline int mp_count_few(int area, int edges)
{
    return MIN(2 + area / 250, MAX(16, edges / 20));
}
