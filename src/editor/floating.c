#include "editor/floating.h"

MpFloating *mp_floating_new(MpClip *clip)
{
    MpFloating *floating = g_new(MpFloating, 1);

    *floating = (MpFloating){clip, mp_clip_copy(clip), mp_pose_of_clip(clip)};
    mp_floating_set_pose(floating, floating->pose);
    return floating;
}

void mp_floating_free(MpFloating *floating)
{
    g_free(floating->source);
    g_free(floating->shown);
    g_free(floating);
}

void mp_floating_set_pose(MpFloating *floating, MpPose pose)
{
    MpRect rect = mp_pose_get_rect(&pose), old = floating->shown->rect;

    if (rect.width != old.width || rect.height != old.height ||
        !mp_pose_has_same_shape(&pose, &floating->pose)) {
        g_free(floating->shown);
        floating->shown = mp_pose_apply(&pose, floating->source);
    }
    floating->shown->rect = rect;
    floating->pose = pose;
}

gboolean mp_floating_is_home(const MpFloating *floating)
{
    return floating->pose.orientation == 0 && !mp_pose_is_warped(&floating->pose) &&
           mp_rect_equal(floating->shown->rect, floating->source->rect);
}
