/* A set of dots: a selection, or the area that the solver may change. */
#pragma once

#include "picture/picture.h"

/* All zeros is an empty mask. */
typedef struct {
    guint8 dots[MP_HEIGHT][MP_WIDTH]; /* Each TRUE or FALSE. */
    int top, bottom;                  /* Rows before `top` and from `bottom` on are empty. */
} MpMask;

void mp_mask_clear(MpMask *mask);

/* Takes in the dots of row `y` whose entry is not zero, and no others. */
void mp_mask_set_row(MpMask *mask, int y, const guint8 entries[MP_WIDTH]);

/* What is off the picture is dropped. */
void mp_mask_add_rect(MpMask *mask, MpRect rect);

/* The smallest rectangle around the dots; zero wide if there is none. */
MpRect mp_mask_get_bounds(const MpMask *mask);

static inline gboolean mp_mask_contains(const MpMask *mask, MpPoint point)
{
    return mp_point_is_inside(point) && mask->dots[point.y][point.x];
}
