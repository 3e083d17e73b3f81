/* The part of the project reader that the writer checks its work with. */
#pragma once

#include "project-file/project-file.h"

/* As mp_project_decode(), from the zip's MpMember. Unless it is `wary`, the inks are not
 * unpacked to see if they are whole. */
MpProjectFile *mp_project_from_members(const GPtrArray *members, const char *path, gboolean wary,
                                       GError **error);
