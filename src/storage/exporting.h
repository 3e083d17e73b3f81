/* Makes the files of exports from a project. Errors name the file. */
#pragma once

#include "project-file/export.h"
#include "project/frame-cache.h"
#include "storage/output.h"

/* The text or the bytes of an export of source code. Errors do not name the file. */
GBytes *mp_export_to_source(const MpExport *export, const MpProject *project, MpFrameCache *cache,
                            GError **error);

/* Writes the exports. None is written if any cannot be made, or would replace what it may not.
 * `display` is what the pictures are meant for. */
gboolean mp_exports_write(const GPtrArray *exports, const MpProject *project, MpDisplay display,
                          MpOutput *output, MpProgress *progress, GError **error);
