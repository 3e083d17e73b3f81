/* Guides and the axes of symmetry under the pointer: dragging them, and snapping to them. */
#include "editor/editor-private.h"

/* The images of a mark must be whole marks too. */
static MpPoint get_axis_unit(MpEditor *self)
{
    return mp_mode_get_pixel(self->project->mode);
}

MpSymmetry mp_editor_get_symmetry(MpEditor *self)
{
    gboolean mirrors = (mp_editor_get_tool(self)->options & MP_OPTION_MIRROR) != 0;

    return (MpSymmetry){mirrors && self->kit.mirror_across, mirrors && self->kit.mirror_down,
                        mp_guides_get_axes(&self->project->guides, get_axis_unit(self))};
}

/* `at` is in half dots or half rows. */
static gboolean is_on_line(const MpPointer *pointer, gboolean is_upright, int at)
{
    return is_upright ? ABS(2 * pointer->at.x + 1 - at) <= 2 * pointer->slack + 1
                      : ABS(2 * pointer->at.y + 1 - at) <= pointer->slack + 1;
}

int mp_editor_find_line(MpEditor *self, const MpPointer *pointer)
{
    const MpGuides *guides = &self->project->guides;
    MpSymmetry symmetry = mp_editor_get_symmetry(self);
    gboolean is_outside = !mp_point_is_inside(pointer->at);

    if (mp_editor_is_busy(self) ||
        (!is_outside && mp_editor_get_tool(self)->effect != MP_EFFECT_MOVE))
        return MP_NO_LINE;
    if (symmetry.across && is_on_line(pointer, TRUE, symmetry.axes.x))
        return MP_UPRIGHT_AXIS;
    if (symmetry.down && is_on_line(pointer, FALSE, symmetry.axes.y))
        return MP_LEVEL_AXIS;
    for (int i = guides->count - 1; i >= 0; i--)
        if (is_on_line(pointer, guides->list[i].is_upright, 2 * guides->list[i].at))
            return i;
    return MP_NO_LINE;
}

gboolean mp_editor_grip_line(MpEditor *self)
{
    self->hand.line = mp_editor_find_line(self, &self->hand.pressed);
    if (self->hand.line == MP_NO_LINE)
        return FALSE;
    mp_editor_begin(self, self->hand.line >= 0 ? N_("Move the Guide") : N_("Move the Axis"));
    self->activity = MP_MOVING_LINE;
    self->before_change = mp_project_ref(self->project);
    return TRUE;
}

static const MpGuides none;

static MpMagnet get_magnet(MpEditor *self)
{
    return self->kit.snaps
               ? (MpMagnet){&self->project->guides, self->hand.now.grid, self->hand.now.slack}
               : (MpMagnet){&none};
}

void mp_editor_drag_line(MpEditor *self)
{
    const Hand *hand = &self->hand;
    MpProject *project = mp_project_copy(self->before_change);
    MpPoint by = {hand->now.at.x - hand->pressed.at.x, hand->now.at.y - hand->pressed.at.y},
            axes = mp_guides_get_axes(&project->guides, get_axis_unit(self));

    if (hand->line >= 0) {
        MpGuide guide = project->guides.list[hand->line];
        MpRect place = {guide.at + by.x, guide.at + by.y};

        place = mp_rect_move(place, mp_snap_box(&(MpMagnet){&none, get_magnet(self).grid}, place));
        mp_guides_move(&project->guides, hand->line, guide.is_upright ? place.x : place.y);
    } else {
        mp_guides_set_axes(&project->guides,
                           hand->line == MP_UPRIGHT_AXIS ? (MpPoint){axes.x + 2 * by.x, axes.y}
                                                         : (MpPoint){axes.x, axes.y + 2 * by.y},
                           get_axis_unit(self).x);
    }
    mp_editor_show_changed(self, project);
}

MpRect mp_editor_snap_box(MpEditor *self, MpRect box)
{
    MpMagnet magnet = get_magnet(self);

    return mp_rect_move(box, mp_snap_box(&magnet, box));
}

void mp_editor_snap_drag(MpEditor *self, MpPoint ends[2])
{
    MpMagnet magnet = get_magnet(self);

    mp_snap_drag(&magnet, ends);
}
