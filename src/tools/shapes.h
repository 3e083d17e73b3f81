/* Shapes, as spans for a pen. They know nothing of modes or bits. Points are in the pen's units,
 * and both ends of everything are included. */
#pragma once

#include "tools/pen.h"

void mp_draw_line(const MpPen *pen, MpPoint from, MpPoint to);

/* Toward `to`, at the nearest slope whose steps are all alike, and in whole steps. */
void mp_draw_even_line(const MpPen *pen, MpPoint from, MpPoint to, gboolean both_ways);

/* Joins the points. If `perfect`, the corner of each step is left out of a thin line. */
void mp_draw_path(const MpPen *pen, const MpPoint *points, int count, gboolean perfect);

/* A cubic Bézier curve from `points[0]` to `points[3]`. */
void mp_draw_curve(const MpPen *pen, const MpPoint points[4]);

/* `a` and `b` are opposite corners. */
void mp_draw_rectangle(const MpPen *pen, MpPoint a, MpPoint b, gboolean filled);
/* `radius` is in rows. */
void mp_draw_rounded(const MpPen *pen, MpPoint a, MpPoint b, int radius, gboolean filled);
void mp_draw_ellipse(const MpPen *pen, MpPoint a, MpPoint b, gboolean filled);

/* Where the outline crosses itself, what it goes around is filled. */
void mp_draw_polygon(const MpPen *pen, const MpPoint *points, int count, gboolean filled);
