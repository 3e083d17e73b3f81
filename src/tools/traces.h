/* What each tool covers. */
#pragma once

#include "tools/tool.h"

MpTrace mp_trace_pencil, mp_trace_spray, mp_trace_line, mp_trace_curve, mp_trace_rectangle,
    mp_trace_ellipse, mp_trace_polygon, mp_trace_fill, mp_trace_replace, mp_trace_gradient,
    mp_trace_marquee, mp_trace_lasso, mp_trace_wand;
