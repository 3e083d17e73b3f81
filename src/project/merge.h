/* Changes that remake cels from the flattened picture. Each is for a project that is not shared. */
#pragma once

#include "project/project.h"

/* Whether the active layer has one beneath it, both show, and that one is not locked. */
gboolean mp_project_can_merge_down(const MpProject *project);

/* Neither changes a byte of any frame. Flattening drops the hidden layers. */
void mp_project_merge_down(MpProject *project);
void mp_project_flatten_layers(MpProject *project);

/* Gives the same layers in the other of hi-res and double hi-res. `options` are for the way down.
 */
MpProject *mp_project_change_kind(const MpProject *project, const MpConvertOptions *options);
