/* What the pointer takes hold of, and what dragging that does. */
#include "editor/editor-private.h"

enum {
    FARTHEST = 2048, /* Off the picture, in dots or rows. */
};

static MpPoint limit(MpPoint point)
{
    return (MpPoint){CLAMP(point.x, -FARTHEST, FARTHEST), CLAMP(point.y, -FARTHEST, FARTHEST)};
}

static void track(Hand *hand, const MpPointer *pointer)
{
    hand->now = *pointer;
    hand->now.at = limit(pointer->at);
    hand->hovering = TRUE;
}

/* Snapping draws the corner that is held, or else the nearest sides. */
static MpRect get_dragged_box(MpEditor *self)
{
    const Hand *hand = &self->hand;
    MpPointer now = hand->now;
    MpRect box = mp_pointer_drag_box(&hand->pressed, &now, hand->box, hand->corner),
           held = hand->corner.x ? (MpRect){box.x + (hand->corner.x > 0) * box.width,
                                            box.y + (hand->corner.y > 0) * box.height}
                                 : box;
    MpRect snapped = mp_editor_snap_box(self, held);

    if (mp_rect_equal(box, hand->box))
        return box;
    now.at = (MpPoint){now.at.x + snapped.x - held.x, now.at.y + snapped.y - held.y};
    return mp_pointer_drag_box(&hand->pressed, &now, hand->box, hand->corner);
}

/* Among the letters it places the caret. On the frame around them, or with Ctrl, it moves them. */
static Grip grip_text(MpEditor *self)
{
    const MpPointer *pointer = &self->hand.pressed;
    MpRect rect = self->text ? self->text->lettering->rect : (MpRect){0};
    int rim = 2 * pointer->slack;
    MpRect frame = {rect.x - rim, rect.y - rim / 2, rect.width + 2 * rim, rect.height + rim};

    if (!self->text || !mp_rect_contains(frame, pointer->at)) {
        if (!mp_editor_open_text(self, pointer->at, pointer->shift))
            return GRIP_NONE;
        if (*self->text->text.words && !pointer->control)
            return GRIP_CARET;
    } else if (mp_rect_contains(rect, pointer->at) && !pointer->control) {
        mp_editor_point_caret(self, pointer->at, pointer->shift);
        return GRIP_CARET;
    }
    self->hand.box = (MpRect){self->text->text.anchor.x, self->text->text.anchor.y};
    return GRIP_TEXT;
}

/* Whether a press with a selecting tool is meant to move or scale what is selected. */
static gboolean aims_at_selection(MpEditor *self)
{
    const MpPointer *pointer = &self->hand.pressed;
    MpRect box = mp_editor_get_selection_box(self);
    gboolean on_corner = mp_pointer_find_corner(pointer, box).x != 0;
    gboolean combines = pointer->shift || mp_editor_get_tool(self)->gesture == MP_GESTURE_TRAIL ||
                        self->kit.combine != MP_COMBINE_REPLACE;

    if (mp_editor_get_tool(self)->gesture != MP_GESTURE_TRAIL &&
        mp_pointer_find_handle(pointer, box))
        return TRUE;
    if (combines && !self->selection->floating)
        return FALSE;
    return (on_corner && !pointer->control) ||
           mp_mask_contains(&self->selection->mask, pointer->at);
}

static Grip grip_selection(MpEditor *self)
{
    Hand *hand = &self->hand;

    hand->box = mp_editor_get_selection_box(self);
    hand->handle = mp_pointer_find_handle(&hand->pressed, hand->box);
    if (!hand->pressed.control && !hand->handle)
        hand->corner = mp_pointer_find_corner(&hand->pressed, hand->box);
    if (!(hand->pressed.control ? mp_editor_lift_copy : mp_editor_lift)(self))
        return GRIP_NONE;
    /* What was lifted can be wider than the selection, to have whole pixels. */
    if (!hand->corner.x)
        hand->box = mp_editor_get_selection_box(self);
    hand->pose = self->selection->floating->pose;
    return GRIP_SELECTION;
}

static Grip grip_layer(MpEditor *self)
{
    Hand *hand = &self->hand;

    if (hand->pressed.control)
        mp_editor_pick_layer(self, hand->pressed.at);
    if ((hand->pressed.control && mp_editor_is_on_background(self)) ||
        !mp_editor_begin_moving(self))
        return GRIP_NONE;
    hand->box = mp_editor_get_image_box(self);
    hand->corner = mp_pointer_find_corner(&hand->pressed, hand->box);
    if (hand->box.width == 0)
        hand->box = mp_batch_get_bounds(mp_editor_get_batch(self), self->project);
    return GRIP_LAYER;
}

static Grip take_hold(MpEditor *self)
{
    MpEffect effect = mp_editor_get_effect(self, &self->hand.pressed);
    gboolean has_selection = mp_editor_get_selection(self) || self->selection->floating;

    self->hand.corner = (MpPoint){0};
    if (!(has_selection &&
          mp_pointer_find_handle(&self->hand.pressed, mp_editor_get_selection_box(self))) &&
        mp_editor_grip_line(self))
        return GRIP_LINE;
    if (effect == MP_EFFECT_TEXT)
        return grip_text(self);
    if (effect == MP_EFFECT_MOVE)
        return has_selection ? grip_selection(self) : grip_layer(self);
    if (effect != MP_EFFECT_PICK && mp_editor_get_tool(self)->needs_source &&
        !mp_editor_has_source(self)) {
        mp_editor_refuse(self, _(MP_NEEDS_A_SOURCE));
        return GRIP_NONE;
    }
    if (effect == MP_EFFECT_CLONE && !mp_editor_aim_clone(self))
        return GRIP_NONE;
    if (effect == MP_EFFECT_SELECT && aims_at_selection(self) && grip_selection(self) != GRIP_NONE)
        return GRIP_SELECTION;
    if (effect == MP_EFFECT_PAINT && mp_editor_get_tool(self)->takes_each_layer &&
        (self->kit.all_layers || !mp_batch_is_single(mp_editor_get_batch(self)))) {
        mp_editor_stroke_each_cel(self);
        return GRIP_NONE;
    }
    if (effect != MP_EFFECT_SELECT && effect != MP_EFFECT_PICK && !mp_editor_check_editable(self))
        return GRIP_NONE;
    if (effect == MP_EFFECT_RESTORE && !mp_project_get_active(self->project)->original) {
        mp_editor_refuse(self, _("This layer has no image to restore"));
        return GRIP_NONE;
    }
    mp_editor_begin_stroke(self, effect);
    return GRIP_STROKE;
}

void mp_editor_press(MpEditor *self, const MpPointer *pointer)
{
    Hand *hand = &self->hand;

    if (hand->grip != GRIP_NONE)
        return;
    if (self->activity == MP_STROKING) {
        hand->grip = GRIP_STROKE;
        mp_editor_move(self, pointer, NULL, 0);
        return;
    }
    track(hand, pointer);
    hand->pressed = hand->now;
    hand->grip = take_hold(self);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_CURSOR | MP_CHANGED_STATE);
}

/* Freehand strokes go where the hand goes. */
static void snap_stroke(MpEditor *self)
{
    MpGesture gesture = self->stroke->gesture;
    MpPoint *points = (MpPoint *)self->stroke->points->data,
            *last = points + self->stroke->points->len - 1;

    if (gesture == MP_GESTURE_DRAG) {
        points[0] = self->hand.pressed.at;
        if (last->x != points->x || last->y != points->y)
            mp_editor_snap_drag(self, points);
    } else if (gesture == MP_GESTURE_CORNERS || gesture == MP_GESTURE_BEND) {
        for (MpPoint *point = points; point <= last; point++) {
            MpRect snapped = mp_editor_snap_box(self, (MpRect){point->x, point->y});

            *point = (MpPoint){snapped.x, snapped.y};
        }
    }
}

static void extend_stroke(MpEditor *self, const MpPoint *passed, int count)
{
    g_autofree MpPoint *limited = g_new(MpPoint, count + 1);

    for (int i = 0; i < count; i++)
        limited[i] = limit(passed[i]);
    mp_stroke_extend(self->stroke, self->hand.now.at, limited, count);
    snap_stroke(self);
    mp_editor_update_stroke(self);
}

static void drag(MpEditor *self)
{
    const Hand *hand = &self->hand;
    MpRect box = get_dragged_box(self);

    if (hand->grip == GRIP_TEXT) {
        self->text->text.anchor = mp_editor_snap_text(self, (MpPoint){box.x, box.y});
        mp_editor_update_text(self);
    } else if (hand->grip == GRIP_CARET) {
        if (hand->now.at.x != hand->pressed.at.x || hand->now.at.y != hand->pressed.at.y)
            mp_editor_point_caret(self, hand->now.at, TRUE);
    } else if (hand->grip == GRIP_SELECTION) {
        mp_floating_set_pose(self->selection->floating,
                             hand->handle ? mp_pose_warp(hand->pose, mp_pointer_drag_handle(
                                                                         &hand->pressed, &hand->now,
                                                                         hand->box, hand->handle))
                                          : mp_pose_place(hand->pose, box));
        mp_editor_update_floating(self);
    } else if (hand->grip == GRIP_LINE) {
        mp_editor_drag_line(self);
    } else if (hand->corner.x) {
        mp_editor_scale_image(self, box, MP_QUALITY_DRAFT);
    } else {
        mp_editor_move_layer(self, (MpPoint){box.x - hand->box.x, box.y - hand->box.y});
    }
}

void mp_editor_move(MpEditor *self, const MpPointer *pointer, const MpPoint *passed, int count)
{
    gboolean stroking = self->activity == MP_STROKING,
             rests = pointer->at.x == self->hand.now.at.x && pointer->at.y == self->hand.now.at.y;

    track(&self->hand, pointer);
    /* A soft fill is too much work to repeat for nothing. */
    if (stroking && !(rests && self->touchup.underlay && count == 0))
        extend_stroke(self, passed, count);
    else if (!stroking && self->hand.grip != GRIP_NONE)
        drag(self);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_CURSOR | (stroking ? MP_CHANGED_PICTURE : 0));
}

static void release_stroke(MpEditor *self)
{
    MpStroke *stroke = self->stroke;
    MpStrokeState state = mp_stroke_take_click(stroke, &self->hand.now);

    if (state == MP_STROKE_GOES_ON)
        return;
    if (state == MP_STROKE_IS_CLOSED)
        mp_editor_update_stroke(self);
    if (stroke->effect != MP_EFFECT_PICK && stroke->effect != MP_EFFECT_SELECT) {
        stroke->last_end = self->hand.now.at;
        stroke->has_last_end = TRUE;
    }
    gboolean kept_off =
        self->kit.mixing == MP_MIXING_PROTECT && self->edit->touched && !self->edit->landed;

    mp_editor_commit(self);
    if (kept_off)
        mp_editor_refuse(self, _("Protect is on: an ink lands only on its own kind"));
}

void mp_editor_release(MpEditor *self, const MpPointer *pointer)
{
    Hand *hand = &self->hand;
    Grip grip = hand->grip;

    if (grip != GRIP_NONE && (pointer->at.x != hand->now.at.x || pointer->at.y != hand->now.at.y))
        mp_editor_move(self, pointer, NULL, 0);
    hand->grip = GRIP_NONE;
    if (grip == GRIP_STROKE)
        release_stroke(self);
    if (grip == GRIP_LAYER && hand->corner.x)
        mp_editor_scale_image(self, get_dragged_box(self), MP_QUALITY_BEST);
    if (grip == GRIP_SELECTION && self->activity == MP_FLOATING_CELS)
        mp_editor_update_floating(self);
    if (grip == GRIP_LAYER || grip == GRIP_LINE)
        mp_editor_commit(self);
}

void mp_editor_leave(MpEditor *self)
{
    self->hand.hovering = FALSE;
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_CURSOR);
}

void mp_editor_nudge(MpEditor *self, int across, int down)
{
    down *= mp_mode_rows(self->project->mode);
    if (self->text) {
        self->text->text.anchor.x +=
            across * mp_kit_get_unit(&self->kit, self->project->mode, FALSE);
        self->text->text.anchor.y += down;
        mp_editor_update_text(self);
    } else if (mp_editor_get_selection(self) || self->selection->floating) {
        if (!mp_editor_lift(self))
            return;
        MpFloating *floating = self->selection->floating;

        mp_floating_set_pose(
            floating, mp_pose_place(floating->pose,
                                    mp_rect_move(floating->shown->rect,
                                                 (MpPoint){across * floating->pose.step, down})));
        mp_editor_update_floating(self);
    } else if (mp_editor_begin_moving(self)) {
        mp_editor_move_layer(self, (MpPoint){across * self->layer_step, down});
        mp_editor_commit(self);
    }
}
