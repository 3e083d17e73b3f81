/* The pointer: strokes, picking, and the cursor that shows what a stroke would do. */
#include "editor/editor-private.h"

enum {
    FARTHEST = 2048
}; /* Off the picture, in dots or rows. */

static const MpTool *get_tool(MpEditor *self)
{
    return mp_tools + self->kit.tool;
}

static MpPoint limit(MpPoint point)
{
    return (MpPoint){CLAMP(point.x, -FARTHEST, FARTHEST), CLAMP(point.y, -FARTHEST, FARTHEST)};
}

static void track(MpEditor *self, const MpPointer *pointer)
{
    self->pointer = *pointer;
    self->pointer.at = limit(pointer->at);
    self->hovering = TRUE;
}

static MpRetouch get_retouch(MpEditor *self, MpEffect effect, gboolean second)
{
    if (effect == MP_EFFECT_LIGHTEN)
        return second != self->kit.reversed ? MP_RETOUCH_DARKEN : MP_RETOUCH_LIGHTEN;
    if (effect == MP_EFFECT_RESTORE)
        return MP_RETOUCH_RESTORE;
    return effect == MP_EFFECT_PAINT && self->kit.true_color && !second && !self->brush &&
                   self->kit.tool != MP_TOOL_GRADIENT
               ? MP_RETOUCH_COLOR
               : MP_RETOUCH_NONE;
}

static MpStroke load_stroke(MpEditor *self, MpEffect effect, gboolean second)
{
    const MpKit *kit = &self->kit;
    MpMode mode = self->picture.mode;
    MpStroke stroke = {kit, &self->base, mp_editor_get_selection(self),
                       .inks = {kit->inks[second], kit->inks[!second]},
                       .unit = mp_editor_get_unit(self, second)};

    if (effect == MP_EFFECT_PAINT && !get_retouch(self, effect, second)) {
        stroke.brush = get_tool(self)->options & MP_OPTION_BRUSH ? self->brush : NULL;
        stroke.unit = stroke.brush ? stroke.brush->step : stroke.unit;
        return stroke;
    }
    if (effect == MP_EFFECT_ERASE)
        stroke.inks[0] = kit->inks[1];
    else if (effect == MP_EFFECT_MODE)
        stroke.inks[0] = second != kit->reversed ? MP_INK_BIT7_CLEAR : MP_INK_BIT7_SET;
    else /* These lay no ink, and work in the smallest mark that shows as itself. */
        stroke.inks[0] =
            mode == MP_MODE_COLOR || mode == MP_MODE_HGR ? MP_INK_COLOR : MP_INK_DOT_WHITE;
    stroke.inks[1] = stroke.inks[0];
    stroke.unit = mp_ink_unit(stroke.inks[0], mode);
    return stroke;
}

static void mirror(MpEditor *self, MpSheet *sheet)
{
    const MpTool *tool = get_tool(self);

    if (tool->options & MP_OPTION_MIRROR &&
        (tool->gesture != MP_GESTURE_POINT || sheet == self->cursor))
        mp_sheet_mirror(sheet, self->kit.mirror_across, self->kit.mirror_down);
}

static void pick(MpEditor *self)
{
    MpInk inks[MP_WIDTH];

    if (!mp_point_is_inside(self->pointer.at))
        return;
    mp_inks_read_row(&self->picture, self->pointer.at.y, inks);
    self->kit.inks[self->pressed.second] = inks[self->pointer.at.x];
    self->kit.true_color &= self->pressed.second;
    mp_editor_notify(self, MP_CHANGED_KIT);
}

static void update_stroke(MpEditor *self)
{
    const MpTool *tool = get_tool(self);
    MpStroke *stroke = &self->stroke;

    if (self->effect == MP_EFFECT_PICK) {
        pick(self);
        return;
    }
    stroke->points = (MpPoint *)self->points->data;
    stroke->count = self->points->len;
    stroke->constrained = self->pointer.shift;
    stroke->centered = self->pointer.control;
    if (tool->gesture != MP_GESTURE_TRAIL)
        mp_sheet_clear(self->cover);
    tool->trace(stroke, self->cover);
    stroke->traced = stroke->count;
    if (self->effect == MP_EFFECT_SELECT) {
        mp_editor_combine_selection(self, self->pressed.control ? MP_COMBINE_SUBTRACT
                                          : self->pressed.shift ? MP_COMBINE_ADD
                                                                : self->kit.combine);
        mp_editor_notify(self, MP_CHANGED_SELECTION);
        return;
    }
    *self->scratch = *self->cover;
    mirror(self, self->scratch);
    mp_editor_lay_cover(self, self->scratch, stroke->inks, self->kit.pattern,
                        get_retouch(self, self->effect, self->pressed.second));
}

static gboolean continues_line(MpEditor *self)
{
    return self->pointer.shift && self->has_last_end && get_tool(self)->gesture == MP_GESTURE_TRAIL;
}

static void begin_stroke(MpEditor *self)
{
    MpGesture gesture = get_tool(self)->gesture;

    mp_editor_begin(self);
    self->grip = GRIP_STROKE;
    self->stroke = load_stroke(self, self->effect, self->pressed.second);
    self->stroke.seed = g_random_int();
    mp_sheet_clear(self->cover);
    if (continues_line(self))
        g_array_append_val(self->points, self->last_end);
    /* These gestures keep a last point that follows the pointer. */
    if (gesture == MP_GESTURE_DRAG || gesture == MP_GESTURE_CORNERS || gesture == MP_GESTURE_BEND)
        g_array_append_val(self->points, self->pointer.at);
    g_array_append_val(self->points, self->pointer.at);
    update_stroke(self);
}

void mp_editor_press(MpEditor *self, const MpPointer *pointer)
{
    if (self->grip != GRIP_NONE)
        return;
    if (self->points->len > 0) {
        self->grip = GRIP_STROKE;
        mp_editor_move(self, pointer, NULL, 0);
        return;
    }
    track(self, pointer);
    self->pressed = self->pointer;
    self->effect = pointer->alt ? MP_EFFECT_PICK : get_tool(self)->effect;
    if (self->effect == MP_EFFECT_TEXT)
        mp_editor_grip_text(self);
    else if (self->effect != MP_EFFECT_SELECT || !mp_editor_grip_selection(self))
        begin_stroke(self);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_CURSOR | MP_CHANGED_STATE);
}

static gboolean is_near(MpPoint a, MpPoint b, int slack)
{
    return ABS(a.x - b.x) <= slack && 2 * ABS(a.y - b.y) <= slack;
}

static void extend_stroke(MpEditor *self, const MpPoint *passed, int count)
{
    MpGesture gesture = get_tool(self)->gesture;

    if (gesture != MP_GESTURE_TRAIL && gesture != MP_GESTURE_LOOP)
        g_array_set_size(self->points, self->points->len - 1);
    else
        for (int i = 0; i < count; i++)
            g_array_append_vals(self->points, (MpPoint[]){limit(passed[i])}, 1);
    g_array_append_val(self->points, self->pointer.at);
    update_stroke(self);
}

void mp_editor_move(MpEditor *self, const MpPointer *pointer, const MpPoint *passed, int count)
{
    track(self, pointer);
    if (self->points->len > 0)
        extend_stroke(self, passed, count);
    else if (self->grip == GRIP_TEXT)
        mp_editor_drag_text(self);
    else if (self->grip != GRIP_NONE)
        mp_editor_drag_selection(self);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_CURSOR | (self->points->len > 0 ? MP_CHANGED_PICTURE : 0));
}

/* Fixes the point that follows the pointer. Returns whether the stroke needs more. */
static gboolean take_click(MpEditor *self)
{
    MpGesture gesture = get_tool(self)->gesture;
    MpPoint *points = (MpPoint *)self->points->data, at = self->pointer.at;
    int count = self->points->len, slack = self->pointer.slack;

    if (self->effect == MP_EFFECT_PICK ||
        (gesture != MP_GESTURE_CORNERS && gesture != MP_GESTURE_BEND) ||
        (gesture == MP_GESTURE_BEND && count == 4))
        return FALSE;
    if (count == 2 && is_near(at, points[0], slack))
        return TRUE;
    if (gesture == MP_GESTURE_CORNERS &&
        (is_near(at, points[0], slack) || is_near(at, points[count - 2], slack))) {
        g_array_set_size(self->points, count - 1);
        update_stroke(self);
        return FALSE;
    }
    g_array_append_val(self->points, at);
    return TRUE;
}

static gboolean was_kept_off(MpEditor *self)
{
    return self->kit.mixing == MP_MIXING_PROTECT && self->laid->bottom && !self->landed &&
           !get_retouch(self, self->effect, self->pressed.second);
}

void mp_editor_release(MpEditor *self, const MpPointer *pointer)
{
    if (self->grip != GRIP_NONE && !is_near(pointer->at, self->pointer.at, 0))
        mp_editor_move(self, pointer, NULL, 0);

    gboolean stroking = self->grip == GRIP_STROKE;

    self->grip = GRIP_NONE;
    if (!stroking || take_click(self))
        return;
    if (self->effect != MP_EFFECT_PICK && self->effect != MP_EFFECT_SELECT) {
        self->last_end = self->pointer.at;
        self->has_last_end = TRUE;
    }
    gboolean kept_off = was_kept_off(self);

    mp_editor_commit(self);
    if (kept_off)
        g_signal_emit_by_name(self, "protected");
}

void mp_editor_leave(MpEditor *self)
{
    self->hovering = FALSE;
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_CURSOR);
}

/* Turns a row of the cursor from a cover into flags, by painting a copy of the row. */
static void foresee_row(MpEditor *self, const MpStroke *stroke, int y, gboolean lays)
{
    MpInk *marks = self->cursor->inks[y], inks[MP_WIDTH];
    guint8 claims[MP_WIDTH] = {0};
    MpLaying laying = {self->picture.mode, self->kit.mixing,
                       stroke->selection ? stroke->selection->inks[y] : NULL, claims};
    MpRow row;

    for (int x = 0; x < MP_WIDTH; x++)
        inks[x] = marks[x] == MP_INK_BRUSH ? stroke->inks[0] : marks[x];
    if (lays) {
        mp_picture_get_row(&self->picture, y, &row);
        mp_lay_inks(&row, inks, &laying);
    }
    for (int x = 0; x < MP_WIDTH; x++)
        marks[x] = (inks[x] ? MP_CURSOR_PAINTED : 0) | (claims[x] ? MP_CURSOR_CLAIMED : 0) |
                   (claims[x] == MP_CLAIM_TURNED ? MP_CURSOR_TURNED : 0);
}

void mp_editor_update_cursor(MpEditor *self)
{
    MpEffect effect = self->pointer.alt ? MP_EFFECT_PICK : get_tool(self)->effect;
    gboolean second = self->points->len > 0 && self->pressed.second;
    gboolean lays = effect <= MP_EFFECT_MODE && !get_retouch(self, effect, second);
    MpStroke stroke = load_stroke(self, effect, second);
    MpPoint points[] = {continues_line(self) && self->points->len == 0 ? self->last_end
                                                                       : self->pointer.at,
                        self->pointer.at};
    MpKit bare = {.tool = MP_TOOL_PICKER};

    mp_sheet_clear(self->cursor);
    if (!self->hovering || effect == MP_EFFECT_SELECT || effect == MP_EFFECT_TEXT)
        return;
    stroke.kit = effect == MP_EFFECT_PICK ? &bare : stroke.kit;
    stroke.points = points;
    stroke.count = G_N_ELEMENTS(points);
    mp_trace_touch(&stroke, self->cursor);
    if (effect != MP_EFFECT_PICK)
        mirror(self, self->cursor);
    for (int y = self->cursor->top; y < self->cursor->bottom; y++)
        if (!mp_sheet_row_is_empty(self->cursor, y))
            foresee_row(self, &stroke, y, lays);
}

const MpSheet *mp_editor_get_cursor(MpEditor *self)
{
    return self->cursor;
}
