/* A sheet of inks over the picture, one a dot. Tools draw on layers, never on bytes. A selection
 * is a layer too: its dots are those that hold any ink. */
#pragma once

#include "ink/ink.h"

/* All zeros is an empty layer. */
typedef struct {
    MpInk inks[MP_HEIGHT][MP_WIDTH];
    int top, bottom; /* Rows before `top` and from `bottom` on are empty. */
} MpLayer;

void mp_layer_clear(MpLayer *layer);

/* Returns row `y` to write on. */
MpInk *mp_layer_edit_row(MpLayer *layer, int y);

/* Sets dots `left` up to but not including `right`. What is off the picture is dropped. */
void mp_layer_set_span(MpLayer *layer, int y, int left, int right, MpInk ink);

/* The smallest rectangle around the inks; zero wide if there is none. */
MpRect mp_layer_get_bounds(const MpLayer *layer);

gboolean mp_layer_row_is_empty(const MpLayer *layer, int y);

/* Adds the mirror images about the middle of the picture, under what is there. */
void mp_layer_mirror(MpLayer *layer, gboolean across, gboolean down);
