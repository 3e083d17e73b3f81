/* Takes a project to another kind of picture. */
#pragma once

#include "base/progress.h"
#include "project/project.h"

/* Gives the same layers in the kind of the options' mode, or NULL if it is canceled. */
MpProject *mp_project_change_kind(const MpProject *project, const MpConvertOptions *options,
                                  MpProgress *progress, GError **error);
