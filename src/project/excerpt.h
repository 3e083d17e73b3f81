/* Frames or layers on their way from one project to another, as a project of their own. */
#pragma once

#include "project/project.h"

/* With all the layers. */
MpProject *mp_project_take_frames(const MpProject *project, const MpRange *frames);

/* With all the frames, over a background that means nothing. NULL if there is no room for that. */
MpProject *mp_project_take_layers(const MpProject *project, MpSpan layers);

/* The rest are for a project that is not shared, and an excerpt of its kind. They fail if there is
 * no room, and then leave the project half done. */

/* The frames come after the active one, and the first of them becomes active. Their cels go to the
 * layers that have the same names, or else to new ones. */
gboolean mp_project_put_frames(MpProject *project, const MpProject *excerpt, GError **error);

/* The layers come above the active one, and the first of them becomes active. A project that has
 * too few frames for them gets more. */
gboolean mp_project_put_layers(MpProject *project, const MpProject *excerpt, GError **error);
