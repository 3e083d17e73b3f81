/* A clip that hovers over the picture. It is always drawn from the original, so no number of
 * turns and scalings wears it down. */
#pragma once

#include "editor/pose.h"

typedef struct {
    MpClip *source;
    MpClip *shown; /* Its rectangle is where it is now. */
    MpPose pose;
} MpFloating;

/* Takes `clip` over. */
MpFloating *mp_floating_new(MpClip *clip);
void mp_floating_free(MpFloating *floating);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFloating, mp_floating_free)

void mp_floating_set_pose(MpFloating *floating, MpPose pose);

/* Whether it is just as and where it was lifted. */
gboolean mp_floating_is_home(const MpFloating *floating);
