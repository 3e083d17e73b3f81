/* The commands that work on the selection. */
#include "editor/editor-private.h"

#include "ink/mask-shape.h"

const MpMask *mp_editor_get_selection(MpEditor *self)
{
    return mp_selection_is_empty(self->selection) ? NULL : &self->selection->mask;
}

MpRect mp_editor_get_selection_box(MpEditor *self)
{
    return mp_selection_get_box(self->selection);
}

void mp_editor_select_rect(MpEditor *self, MpRect rect)
{
    mp_editor_commit(self);
    mp_mask_clear(&self->selection->mask);
    if (mp_mode_has_blocks(self->project->mode))
        rect = mp_rect_round_out(rect, mp_mode_get_pixel(self->project->mode));
    mp_mask_add_rect(&self->selection->mask, rect);
    self->selection->is_soft = FALSE;
    mp_editor_notify(self, MP_CHANGED_SELECTION | MP_CHANGED_STATE);
}

void mp_editor_select_all(MpEditor *self)
{
    mp_editor_select_rect(self, MP_SCREEN_RECT);
}

void mp_editor_select_none(MpEditor *self)
{
    mp_editor_commit(self);
    mp_mask_clear(&self->selection->mask);
    mp_editor_notify(self, MP_CHANGED_SELECTION | MP_CHANGED_STATE);
}

void mp_editor_invert_selection(MpEditor *self)
{
    mp_editor_commit(self);
    mp_selection_invert(self->selection, &self->edit->through);
    mp_editor_notify(self, MP_CHANGED_SELECTION | MP_CHANGED_STATE);
}

/* A hard selection of colors keeps to whole pixels. */
void mp_editor_reshape_selection(MpEditor *self, int way)
{
    MpSelection *selection = self->selection;
    MpMode mode = self->project->mode;

    mp_editor_commit(self);

    int unit = mp_ink_unit(
        selection->is_soft || mp_mode_is_mono(mode) ? MP_INK_DOT_WHITE : MP_INK_COLOR, mode);

    if (way)
        mp_mask_grow(&selection->mask, way * MAX(unit, 2),
                     way * (mp_mode_has_blocks(mode) ? mp_mode_rows(mode) : MAX(unit / 2, 1)));
    else
        mp_mask_smooth(&selection->mask, (MpPoint){unit, mp_mode_rows(mode)});
    mp_editor_notify(self, MP_CHANGED_SELECTION | MP_CHANGED_STATE);
}

MpManner mp_editor_get_lifted_manner(MpEditor *self, MpMixing mixing)
{
    return (MpManner){mixing, self->kit.ground,
                      self->project->mode == MP_MODE_MIXED &&
                          mp_ink_color(self->kit.inks[1]) == MP_WHITE};
}

void mp_editor_lay_lifted(MpEditor *self, MpMixing mixing)
{
    mp_edit_lay(self->edit, self->scratch, mp_editor_get_lifted_manner(self, mixing), NULL, NULL);
}

static void draw_hole(MpEditor *self)
{
    MpInk ink = mp_editor_is_on_background(self) ? self->kit.inks[1] : MP_INK_ERASE;

    if (self->selection->lifted)
        mp_draw_hole(&self->selection->before, ink, &self->edit->base, self->scratch);
}

void mp_editor_lay_hole(MpEditor *self)
{
    mp_plate_clear(self->scratch);
    draw_hole(self);
    mp_editor_lay_lifted(self, self->kit.mixing);
}

static void lay_floating(MpEditor *self)
{
    MpSelection *selection = self->selection;
    const MpClip *clip = selection->floating->shown;
    gboolean has_left = !selection->lifted || !mp_floating_is_home(selection->floating);

    mp_plate_clear(self->scratch);
    if (has_left) {
        draw_hole(self);
        mp_clip_draw(clip, self->scratch, clip->rect.x, clip->rect.y,
                     self->kit.transparent ? self->kit.inks[1] : MP_INK_NONE);
    }
    mp_editor_lay_lifted(self, self->kit.mixing);
}

void mp_editor_update_floating(MpEditor *self)
{
    (self->activity == MP_FLOATING_CELS ? mp_editor_update_batch : lay_floating)(self);
    mp_selection_follow_floating(self->selection);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_SELECTION |
                               (self->hand.grip == GRIP_NONE
                                    ? MP_CHANGED_STATE |
                                          MP_CHANGED_PROJECT * (self->activity == MP_FLOATING_CELS)
                                    : 0));
}

MpClip *mp_editor_copy(MpEditor *self)
{
    const MpMask *selected = &self->selection->mask;

    if (self->activity == MP_FLOATING_CELS)
        mp_editor_commit(self);
    if (self->selection->floating)
        return mp_clip_copy(self->selection->floating->shown);
    if (mp_editor_is_on_background(self))
        return selected->bottom ? mp_clip_lift(&self->edit->through, selected) : NULL;
    g_autofree MpMask *inked = g_new0(MpMask, 1);

    for (int y = selected->top; y < selected->bottom; y++) {
        const MpInk *inks = mp_edit_get_layer_row(self->edit, y);
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = selected->dots[y][x] && inks && mp_ink_lays_dots(inks[x]);
        mp_mask_set_row(inked, y, dots);
    }
    return inked->bottom ? mp_clip_lift(&self->edit->through, inked) : NULL;
}

MpClip *mp_editor_copy_merged(MpEditor *self)
{
    return mp_editor_get_selection(self) ? mp_clip_lift(&self->edit->shown, &self->selection->mask)
                                         : NULL;
}

static void start_floating(MpEditor *self, MpClip *clip, gboolean leaves_hole)
{
    self->activity = MP_FLOATING;
    self->selection->floating = mp_floating_new(clip);
    self->selection->lifted = leaves_hole;
}

static gboolean lift(MpEditor *self, const char *label, gboolean leaves_hole)
{
    mp_editor_begin(self, label);
    if (!mp_batch_is_single(mp_editor_get_batch(self)))
        return mp_editor_lift_batch(self, leaves_hole);
    if (!mp_editor_get_selection(self)) {
        mp_mask_add_rect(&self->selection->mask, MP_SCREEN_RECT);
        self->selection->before = self->selection->mask;
        self->selection->is_soft = FALSE;
    }

    MpClip *clip = mp_editor_check_editable(self) ? mp_editor_copy(self) : NULL;

    if (clip)
        start_floating(self, clip, leaves_hole);
    return clip != NULL;
}

gboolean mp_editor_lift(MpEditor *self)
{
    return self->selection->floating || lift(self, N_("Move the Selection"), TRUE);
}

gboolean mp_editor_lift_copy(MpEditor *self)
{
    if (self->activity != MP_FLOATING)
        return lift(self, N_("Copy the Selection"), FALSE);

    MpClip *clip = mp_editor_check_editable(self) ? mp_editor_copy(self) : NULL;

    if (!clip)
        return FALSE;
    mp_editor_begin(self, N_("Copy the Selection"));
    start_floating(self, clip, FALSE);
    return TRUE;
}

void mp_editor_paste(MpEditor *self, MpClip *clip)
{
    MpEffect effect = mp_editor_get_tool(self)->effect;

    mp_editor_begin(self, N_("Paste"));
    if (!mp_editor_check_editable(self)) {
        g_free(clip);
        return;
    }
    if (effect != MP_EFFECT_SELECT && effect != MP_EFFECT_MOVE)
        mp_editor_set_tool(self, MP_TOOL_SELECT);
    start_floating(self, mp_clip_adapt(clip, self->project->mode), FALSE);
    mp_editor_update_floating(self);
}

gboolean mp_editor_is_pasting(MpEditor *self)
{
    return self->selection->floating && !self->selection->lifted;
}

void mp_editor_delete(MpEditor *self)
{
    if (self->activity != MP_FLOATING) {
        if (!mp_editor_begin_command(self, N_("Delete")))
            return;
        if (mp_editor_delete_softly(self)) {
            mp_editor_commit(self);
            return;
        }
        self->selection->lifted = TRUE;
    }
    mp_editor_lay_hole(self);
    self->selection->mask = self->selection->before;
    mp_editor_commit(self);
}

/* The brush in hand, or else the selection, which is lifted. NULL if there is neither. */
static MpFloating *take_to_pose(MpEditor *self)
{
    if (mp_editor_holds_brush(self) && !mp_editor_is_busy(self) && !mp_editor_get_selection(self))
        return self->brush;
    if (mp_editor_lift(self))
        return self->selection->floating;
    mp_editor_notify(self, MP_CHANGED_SELECTION | MP_CHANGED_STATE);
    return NULL;
}

static void show_pose(MpEditor *self, MpFloating *floating, MpPose pose)
{
    if (floating == self->brush) {
        mp_editor_pose_brush(self, pose);
        return;
    }
    mp_floating_set_pose(floating, pose);
    mp_editor_update_floating(self);
}

/* Several whole cels are set down at once, so that they can go on being moved as cels. */
void mp_editor_transform(MpEditor *self, MpTransform transform)
{
    gboolean is_whole = !self->selection->floating && !mp_editor_get_selection(self);
    MpFloating *floating = take_to_pose(self);

    if (floating)
        show_pose(self, floating, mp_pose_transform(floating->pose, transform));
    if (is_whole && self->activity == MP_FLOATING_CELS) {
        mp_mask_clear(&self->selection->mask);
        mp_editor_commit(self);
    }
}

void mp_editor_warp(MpEditor *self, MpWarp warp)
{
    MpFloating *floating = take_to_pose(self);

    if (floating)
        show_pose(self, floating, mp_pose_warp(floating->pose, warp));
}

const MpPose *mp_editor_get_pose(MpEditor *self)
{
    return self->selection->floating ? &self->selection->floating->pose : NULL;
}
