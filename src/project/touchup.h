/* The source that lies under a layer's cel in the active frame, and the touch-up that the cel
 * keeps. */
#pragma once

#include "convert/touchup/underlay.h"
#include "project/project.h"

static inline MpTouch *mp_project_get_touches(const MpProject *project, int layer)
{
    return mp_cel_get_touches(mp_project_get_cel(project, layer, project->frame));
}

/* Whether it has an image, or a source that was worked out and kept. */
static inline gboolean mp_project_has_source(const MpProject *project, int layer)
{
    return project->layers[layer].original || mp_project_get_touches(project, layer);
}

/* As in MpTouch. */
MpPoint mp_project_get_anchor(const MpProject *project, int layer);

/* The display that the layer was last solved for, or -1. */
int mp_project_get_solved_display(const MpProject *project, int layer);

/* The picture that the layers under `end` give. */
void mp_project_flatten_below(const MpProject *project, int end, MpPicture *picture);

/* With all its touches made. Without a source, one is worked out from the dots, as they show on
 * `look`; `derived` then receives the touches that stand for it, and otherwise NULL. */
MpUnderlay *mp_project_make_underlay(const MpProject *project, int layer, const MpLook *look,
                                     MpTouch **derived);

/* Gives the cel other touches, which it takes over, in every frame that shares it. */
void mp_project_set_touches(MpProject *project, int layer, MpTouch *touches);
