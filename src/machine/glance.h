/* Which changes between two pictures could be left out without being missed. */
#pragma once

#include "display/screen.h"

enum {
    MP_ROW_CELLS = MP_WIDTH / MP_CELL_DOTS,
    MP_PLAIN_CHANGE = 255, /* One that must be made. */
};

/* A picture as it is seen from a distance, where one dither looks like another. */
typedef struct {
    MpPicture picture;
    guint8 levels[MP_HEIGHT][MP_WIDTH / MP_PIXEL_DOTS][3];
} MpGlance;

/* `screen` is only for drawing it on. */
void mp_glance_take(MpGlance *glance, const MpPicture *picture, MpScreen *screen);

/* For each cell, how much it would show if it stayed as it is in `old`: 0 if it is the same, and up
 * to MP_PLAIN_CHANGE. Anything but one dither for a like one is that. */
typedef guint8 MpChanges[MP_HEIGHT][MP_ROW_CELLS];
void mp_glance_compare(const MpGlance *old, const MpGlance *new, MpChanges changes);

/* Gives `picture` the cells of `new` whose change is more than `most_left`. Whole cells are taken
 * or left, so that no pixel is part of one frame and part of another. */
void mp_make_changes(MpPicture *picture, const MpPicture *new, MpChanges changes, int most_left);
