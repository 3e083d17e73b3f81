/* The part of the project reader that the writer checks its work with. */
#pragma once

#include "project-file/project-file.h"

/* As mp_project_decode(), from the zip's MpMember. */
MpProjectFile *mp_project_from_members(const GPtrArray *members, const char *path, GError **error);
