/* What the tools share. Shapes count in units: the size of the smallest mark. */
#pragma once

#include "tools/shapes.h"
#include "tools/tool.h"

#define MP_SHAPE_HINT N_("Shift makes it as wide as tall; Ctrl draws from the center")
#define MP_SELECT_HINT                                                                             \
    N_("Shift adds, Shift+Alt subtracts; drag inside to move, with Ctrl to copy, or a corner to "  \
       "scale")

MpPoint mp_to_units(const MpToolInput *input, MpPoint point);

/* In dots. */
MpPoint mp_get_last_point(const MpToolInput *input);

/* The points from `first` on, in units. */
MpPoint *mp_get_path(const MpToolInput *input, int first);

/* The two ends of a drag, in units, as Shift and Ctrl shape a line or a `box`. */
void mp_get_ends(const MpToolInput *input, gboolean box, MpPoint ends[2]);

/* A pen of one unit; and the kit's brush, except that a filled shape is just its own size. */
MpPen mp_make_fine_pen(const MpToolInput *input, MpPlate *cover);
MpPen mp_make_pen(const MpToolInput *input, MpPlate *cover);

/* The brush along every point. */
MpDrawFunc mp_draw_trail;

/* The brush from the first point to the last: the usual cursor. */
MpDrawFunc mp_draw_touch;
