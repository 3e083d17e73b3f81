/* The mouse or the stylus, as the editor knows it. */
#pragma once

#include "ink/warp.h"

typedef struct {
    MpPoint at;
    gboolean second; /* The right button. */
    gboolean shift, control, alt;
    int slack;    /* How many dots off a point still hits it. */
    int pressure; /* Of a stylus, from 1 to 100; or 0 for a mouse. */
    MpPoint grid; /* The size of the squares of the grid to snap to. Zero for no lines that
                     way. */
} MpPointer;

/* Beside its corners, a selection has these, just outside its box. */
typedef enum {
    MP_NO_HANDLE,
    MP_HANDLE_TURN,
    MP_HANDLE_SKEW_ACROSS,
    MP_HANDLE_SKEW_DOWN,
    MP_N_HANDLES,
} MpHandle;

/* `slack` is as in MpPointer. */
MpPoint mp_handle_locate(MpHandle handle, MpRect box, int slack);
MpHandle mp_pointer_find_handle(const MpPointer *pointer, MpRect box);

/* What a drag of a handle does. Shift keeps a turn to steps of 15°. */
MpWarp mp_pointer_drag_handle(const MpPointer *pressed, const MpPointer *now, MpRect box,
                              MpHandle handle);

/* The corner of `box` that the pointer is on, as -1 or 1 each way; or zeros. */
MpPoint mp_pointer_find_corner(const MpPointer *pointer, MpRect box);

/* Where a drag from `pressed` to `now` takes `box`: moved, or scaled by a `corner` that is not
 * zeros. Shift keeps a move to one axis, and a scaling to the shape. */
MpRect mp_pointer_drag_box(const MpPointer *pressed, const MpPointer *now, MpRect box,
                           MpPoint corner);
