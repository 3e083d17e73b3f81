/* Merges layers, in a project that is not shared. */
#pragma once

#include "base/progress.h"
#include "project/project.h"

/* Whether the active layer has one beneath it, both show, and that one is not locked. */
gboolean mp_project_can_merge_down(const MpProject *project);

/* Neither changes a byte of any frame. Flattening drops the hidden layers. They fail only when they
 * are canceled, and then leave the project half done. */
gboolean mp_project_merge_down(MpProject *project, MpProgress *progress, GError **error);
gboolean mp_project_flatten_layers(MpProject *project, MpProgress *progress, GError **error);
