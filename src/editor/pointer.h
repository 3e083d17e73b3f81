/* The mouse or the stylus, as the editor knows it. */
#pragma once

#include "picture/picture.h"

typedef struct {
    MpPoint at;
    gboolean second; /* The right button. */
    gboolean shift, control, alt;
    int slack; /* How many dots off a point still hits it. */
} MpPointer;

/* The corner of `box` that the pointer is on, as -1 or 1 each way; or zeros. */
MpPoint mp_pointer_find_corner(const MpPointer *pointer, MpRect box);

/* Where a drag from `pressed` to `now` takes `box`: moved, or scaled by a `corner` that is not
 * zeros. Shift keeps a move to one axis, and a scaling to the shape. */
MpRect mp_pointer_drag_box(const MpPointer *pressed, const MpPointer *now, MpRect box,
                           MpPoint corner);
