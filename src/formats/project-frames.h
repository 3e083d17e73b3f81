/* Every frame of a project flattened, which is most of the cost of saving it. */
#pragma once

#include "project/project.h"

/* The screen memory of each frame, as GBytes. Frames that show the same cels share theirs. */
GPtrArray *mp_project_flatten_frames(const MpProject *project);

GBytes *mp_picture_to_bytes(const MpPicture *picture);
