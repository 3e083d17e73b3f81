/* The exports that a project remembers, as a list of MpExport. Errors name the file. */
#pragma once

#include "project-file/project-file.h"
#include "storage/place.h"

/* Replaces one with the same destination. Returns whether the list changed. */
gboolean mp_exports_remember(GPtrArray *exports, const MpPlace *place);

/* Fails if the list is full, and `place` is not in it. */
gboolean mp_exports_check_room(const GPtrArray *exports, const MpPlace *place, GError **error);

/* Printable, and in full. */
char *mp_export_describe(const MpExport *export);

/* Whether all that it writes lies in the folder of the file `path`, once links are followed. */
gboolean mp_export_is_beside(const MpExport *export, const char *path);

/* Fails if any would replace what is not a picture. The list may come from a stranger's file. */
gboolean mp_exports_check(const GPtrArray *exports, GError **error);

/* For one that has been checked. `display` is what the picture is meant for. */
gboolean mp_export_repeat(const MpExport *export, const MpPicture *picture, MpDisplay display,
                          GError **error);
