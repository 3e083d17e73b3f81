#include "editor/stroke.h"

#include <math.h>

enum {
    BEND_POINTS = 4
};

MpStroke *mp_stroke_new(void)
{
    MpStroke *stroke = g_new0(MpStroke, 1);

    stroke->points = g_array_new(FALSE, FALSE, sizeof(MpPoint));
    return stroke;
}

void mp_stroke_free(MpStroke *stroke)
{
    g_array_unref(stroke->points);
    g_free(stroke);
}

static gboolean continues_line(const MpStroke *stroke, const MpTool *tool, const MpPointer *pointer)
{
    return pointer->shift && stroke->has_last_end && tool->gesture == MP_GESTURE_TRAIL &&
           tool->effect != MP_EFFECT_SELECT && !mp_stroke_is_active(stroke);
}

MpPoint mp_stroke_find_start(const MpStroke *stroke, const MpTool *tool, const MpPointer *pointer)
{
    return continues_line(stroke, tool, pointer) ? stroke->last_end : pointer->at;
}

void mp_stroke_begin(MpStroke *stroke, const MpToolInput *input, MpEffect effect,
                     const MpPointer *pointer)
{
    MpGesture gesture = input->tool->gesture;

    stroke->input = *input;
    stroke->input.seed = g_random_int();
    stroke->effect = effect;
    stroke->gesture = gesture;
    stroke->brush_x = pointer->at.x;
    stroke->brush_y = pointer->at.y;
    mp_plate_clear(&stroke->cover);
    if (continues_line(stroke, input->tool, pointer))
        g_array_append_val(stroke->points, stroke->last_end);
    /* These gestures keep a last point that follows the pointer. */
    if (gesture == MP_GESTURE_DRAG || gesture == MP_GESTURE_CORNERS || gesture == MP_GESTURE_BEND)
        g_array_append_val(stroke->points, pointer->at);
    g_array_append_val(stroke->points, pointer->at);
}

static int get_stabilizer(const MpStroke *stroke)
{
    return stroke->input.tool->options & MP_OPTION_HAND ? stroke->input.kit->stabilizer : 0;
}

/* The pointer pulls the brush on a string, so a tremor shorter than that moves nothing. */
static void pull_brush(MpStroke *stroke, MpPoint to)
{
    double across = to.x - stroke->brush_x, down = to.y - stroke->brush_y,
           slack = get_stabilizer(stroke) / MAX(hypot(across / 2, down), 1);

    if (slack >= 1)
        return;
    stroke->brush_x += across * (1 - slack);
    stroke->brush_y += down * (1 - slack);
    g_array_append_vals(stroke->points,
                        (&(MpPoint){lround(stroke->brush_x), lround(stroke->brush_y)}), 1);
}

void mp_stroke_extend(MpStroke *stroke, MpPoint at, const MpPoint *passed, int count)
{
    MpGesture gesture = stroke->gesture;

    if (get_stabilizer(stroke)) {
        for (int i = 0; i <= count; i++)
            pull_brush(stroke, i < count ? passed[i] : at);
        return;
    }
    if (gesture == MP_GESTURE_TRAIL || gesture == MP_GESTURE_LOOP)
        g_array_append_vals(stroke->points, passed, count);
    else
        g_array_set_size(stroke->points, stroke->points->len - 1);
    g_array_append_val(stroke->points, at);
}

void mp_stroke_draw(MpStroke *stroke, const MpPointer *pointer)
{
    MpToolInput *input = &stroke->input;

    input->points = (MpPoint *)stroke->points->data;
    input->count = stroke->points->len;
    /* As a stylus leaves the tablet, it has no pressure. */
    input->pressure = pointer->pressure ? pointer->pressure : input->pressure;
    input->constrained = pointer->shift;
    input->centered = pointer->control;
    if (input->tool->gesture != MP_GESTURE_TRAIL)
        mp_plate_clear(&stroke->cover);
    input->tool->draw(input, &stroke->cover);
    input->drawn = input->count;
}

static gboolean is_near(const MpPointer *pointer, MpPoint point)
{
    return ABS(pointer->at.x - point.x) <= pointer->slack &&
           2 * ABS(pointer->at.y - point.y) <= pointer->slack;
}

static gboolean has_stayed(const MpStroke *stroke, const MpPointer *pointer)
{
    for (guint i = 0; i < stroke->points->len; i++)
        if (!is_near(pointer, g_array_index(stroke->points, MpPoint, i)))
            return FALSE;
    return TRUE;
}

MpStrokeState mp_stroke_take_click(MpStroke *stroke, const MpPointer *pointer)
{
    MpGesture gesture = stroke->gesture;
    const MpPoint *points = (MpPoint *)stroke->points->data;
    int count = stroke->points->len;
    gboolean takes_more =
        gesture == MP_GESTURE_CORNERS || (gesture == MP_GESTURE_BEND && count < BEND_POINTS);

    if (gesture == MP_GESTURE_LOOP && stroke->effect != MP_EFFECT_PICK &&
        has_stayed(stroke, pointer)) {
        stroke->gesture = MP_GESTURE_CORNERS;
        g_array_set_size(stroke->points, 1);
        g_array_append_val(stroke->points, pointer->at);
        return MP_STROKE_GOES_ON;
    }
    if (get_stabilizer(stroke) && stroke->effect != MP_EFFECT_PICK) {
        g_array_append_val(stroke->points, pointer->at);
        return MP_STROKE_IS_CLOSED;
    }
    if (!takes_more || stroke->effect == MP_EFFECT_PICK)
        return MP_STROKE_IS_DONE;
    /* A first click without a drag has fixed only the start. */
    if (count == 2 && is_near(pointer, points[0]))
        return MP_STROKE_GOES_ON;
    if (gesture == MP_GESTURE_CORNERS &&
        (is_near(pointer, points[0]) || is_near(pointer, points[count - 2]))) {
        g_array_set_size(stroke->points, count - 1);
        return MP_STROKE_IS_CLOSED;
    }
    g_array_append_val(stroke->points, pointer->at);
    return MP_STROKE_GOES_ON;
}

void mp_stroke_end(MpStroke *stroke)
{
    g_array_set_size(stroke->points, 0);
}
