/* A sheet of inks over the picture, one a dot. Tools draw on sheets, never on bytes. */
#pragma once

#include "ink/ink.h"
#include "picture/tile-map.h"

/* All zeros is an empty sheet. */
typedef struct {
    MpInk inks[MP_HEIGHT][MP_WIDTH];
    int top, bottom; /* Rows before `top` and from `bottom` on are empty. */
} MpSheet;

void mp_sheet_clear(MpSheet *sheet);

/* Returns row `y` to write on. */
MpInk *mp_sheet_edit_row(MpSheet *sheet, int y);

/* Sets dots `left` up to but not including `right`. What is off the picture is dropped. */
void mp_sheet_set_span(MpSheet *sheet, int y, int left, int right, MpInk ink);

gboolean mp_sheet_row_is_empty(const MpSheet *sheet, int y);

/* Adds the mirror images about the middle of the picture, under what is there. */
void mp_sheet_mirror(MpSheet *sheet, gboolean across, gboolean down);

/* Repeats each ink in all the tiles that are like its own. */
void mp_sheet_spread(MpSheet *sheet, const MpTileMap *tiles);
