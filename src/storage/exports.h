/* The list of MpExport that a project remembers. Errors name the file. */
#pragma once

#include "project-file/export.h"
#include "storage/place.h"

/* The export of a picture to `place`, without its take; and the place of one. */
MpExport *mp_export_from_place(const MpPlace *place);
MpPlace *mp_export_get_place(const MpExport *export);

/* Adds a copy, in the place of one with the same destination. Returns whether the list changed. */
gboolean mp_exports_remember(GPtrArray *exports, const MpExport *export, const MpProject *project);
/* Fails if the list is full, and does not have that destination. */
gboolean mp_exports_check_room(const GPtrArray *exports, const MpExport *export, GError **error);

/* Printable, and in full. */
char *mp_export_describe(const MpExport *export);

/* Whether all that it writes lies in the folder of the file `path`, once links are followed. */
gboolean mp_export_is_beside(const MpExport *export, const char *path);

/* What to know before they are repeated, each as a sentence or NULL: that some were made for
 * another project; and that several name no frame, and so would get the same one. */
char *mp_exports_tell_origin(const GPtrArray *exports);
char *mp_exports_tell_of_frames(const GPtrArray *exports);
