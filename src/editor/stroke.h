/* A stroke in progress: its points, as its tool's gesture gathers them, and what they cover. */
#pragma once

#include "editor/pointer.h"
#include "tools/tool.h"

typedef struct {
    MpToolInput input;
    MpEffect effect;
    MpGesture gesture; /* The tool's, until a click makes corners of a loop. */
    GArray *points;    /* Empty between strokes. */
    MpPlate cover;
    MpPlate layer; /* What the input's sample points to, on an upper layer. */

    double brush_x, brush_y; /* Where the stabilizer has drawn the brush to, in dots and rows. */

    MpPoint last_end; /* Of the stroke before, for Shift to go on from. */
    gboolean has_last_end;
} MpStroke;

MpStroke *mp_stroke_new(void);
void mp_stroke_free(MpStroke *stroke);

static inline gboolean mp_stroke_is_active(const MpStroke *stroke)
{
    return stroke->points->len > 0;
}

/* Where a stroke of `tool` would start: at the pointer, or with Shift where the last one ended. */
MpPoint mp_stroke_find_start(const MpStroke *stroke, const MpTool *tool, const MpPointer *pointer);

void mp_stroke_begin(MpStroke *stroke, const MpToolInput *input, MpEffect effect,
                     const MpPointer *pointer);

/* `passed` are the points on the way to `at`. */
void mp_stroke_extend(MpStroke *stroke, MpPoint at, const MpPoint *passed, int count);

/* Brings the cover up to date with the points, and with Shift and Ctrl. */
void mp_stroke_draw(MpStroke *stroke, const MpPointer *pointer);

typedef enum {
    MP_STROKE_GOES_ON,
    MP_STROKE_IS_DONE,
    MP_STROKE_IS_CLOSED, /* Done, and its points have changed, so it must be drawn again. */
} MpStrokeState;

/* Takes a release of the button. */
MpStrokeState mp_stroke_take_click(MpStroke *stroke, const MpPointer *pointer);

void mp_stroke_end(MpStroke *stroke);
