/* A plate of inks over the picture, one a dot. Tools draw on plates, never on bytes. */
#pragma once

#include "ink/ink.h"
#include "picture/tile-map.h"

/* All zeros is an empty plate. */
typedef struct {
    MpInk inks[MP_HEIGHT][MP_WIDTH];
    int top, bottom; /* Rows before `top` and from `bottom` on are empty. */
} MpPlate;

void mp_plate_clear(MpPlate *plate);

/* Returns row `y` to write on. */
MpInk *mp_plate_edit_row(MpPlate *plate, int y);

/* Sets dots `left` up to but not including `right`. What is off the picture is dropped. */
void mp_plate_set_span(MpPlate *plate, int y, int left, int right, MpInk ink);

gboolean mp_plate_row_is_empty(const MpPlate *plate, int y);

typedef struct {
    gboolean across, down;
    MpPoint axes; /* In half dots and half rows. */
} MpSymmetry;

/* Adds the mirror images, under what is there. */
void mp_plate_mirror(MpPlate *plate, MpSymmetry symmetry);

/* Repeats each ink in all the tiles that are like its own. */
void mp_plate_spread(MpPlate *plate, const MpTileMap *tiles);
