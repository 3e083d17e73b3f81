/* A piece of a picture as the brush. */
#include "editor/editor-private.h"

static gboolean takes_brush(const MpTool *tool)
{
    return tool->effect == MP_EFFECT_PAINT && tool->options & MP_OPTION_BRUSH &&
           !(tool->options & MP_OPTION_RAMP);
}

void mp_editor_set_brush(MpEditor *self, MpClip *clip)
{
    mp_editor_commit(self);
    g_clear_pointer(&self->brush, mp_floating_free);
    if (clip) {
        if (!takes_brush(mp_editor_get_tool(self)))
            mp_editor_set_tool(self, MP_TOOL_PENCIL);
        mp_editor_select_none(self);
        self->brush = mp_floating_new(mp_clip_adapt(clip, self->project->mode));
    }
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_CURSOR | MP_CHANGED_STATE);
}

const MpFloating *mp_editor_get_brush(MpEditor *self)
{
    return self->brush;
}

gboolean mp_editor_holds_brush(MpEditor *self)
{
    return self->brush && takes_brush(mp_editor_get_tool(self));
}

static void show_brush(MpEditor *self)
{
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_CURSOR);
}

/* A stroke in progress holds the brush as it was. */
void mp_editor_pose_brush(MpEditor *self, MpPose pose)
{
    mp_editor_commit(self);
    mp_floating_set_pose(self->brush, pose);
    show_brush(self);
}

void mp_editor_transform_brush(MpEditor *self, MpTransform transform)
{
    mp_editor_pose_brush(self, mp_pose_transform(self->brush->pose, transform));
}

void mp_editor_recolor_brush(MpEditor *self, const MpRemap *remap)
{
    mp_editor_commit(self);
    mp_remap_clip(remap, self->brush->source, self->project->mode);
    mp_remap_clip(remap, self->brush->shown, self->project->mode);
    show_brush(self);
}
