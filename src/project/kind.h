/* Takes a project between hi-res and double hi-res. */
#pragma once

#include "base/progress.h"
#include "project/project.h"

/* Gives the same layers in the other kind, or NULL if it is canceled. `options` are for the way
 * down. */
MpProject *mp_project_change_kind(const MpProject *project, const MpConvertOptions *options,
                                  MpProgress *progress, GError **error);
