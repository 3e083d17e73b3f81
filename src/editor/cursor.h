/* What a click would paint and claim. */
#pragma once

#include "ink/claim.h"
#include "ink/mask.h"
#include "ink/plate.h"

enum {
    MP_CURSOR_PAINTED = 1,
    MP_CURSOR_CLAIMED = 2,
    MP_CURSOR_TURNED = 4,
};

typedef struct {
    guint8 flags[MP_HEIGHT][MP_WIDTH];
    MpPicture foreseen; /* Those rows of the picture, as the click would leave them. */
    int top, bottom;    /* Rows before `top` and from `bottom` on have none. */
} MpCursor;

void mp_cursor_clear(MpCursor *cursor);

/* Finds the flags by painting `cover` on a copy of the picture, with `ink` for MP_INK_BRUSH. If
 * that is MP_INK_BRUSH too, the dots are only marked. */
void mp_cursor_foresee(MpCursor *cursor, const MpPlate *cover, MpInk ink, const MpPicture *picture,
                       MpManner manner, const MpMask *selection);
