/* A pen turns a shape's spans into marks on a plate. Shapes count in units: the width and the
 * height of the smallest mark that the ink can make. */
#pragma once

#include "ink/clip.h"

enum {
    MP_LARGEST_BRUSH = 32
};

typedef struct {
    MpPlate *plate;
    MpPoint unit; /* In dots and rows. */
    int height;
    struct {
        int left, right; /* Inclusive, from the point that is stamped. */
    } rows[MP_LARGEST_BRUSH];

    const MpClip *clip; /* If set, this is stamped instead. */
    MpInk transparent;
    int thinning; /* How many of 64 marks the plain brush leaves out, as an ordered dither does. */
} MpPen;

/* Size 1 is one unit. Any other is `size` units tall, and as wide on screen. */
void mp_pen_init(MpPen *pen, MpPlate *plate, MpPoint unit, int size, gboolean square);

/* Stamps at each unit from `left` to `right` inclusive. */
void mp_pen_span(const MpPen *pen, int y, int left, int right);

/* How many columns the ellipse in a `width` by `height` box leaves free at each end of `row`. */
int mp_ellipse_inset(int width, int height, int row);
