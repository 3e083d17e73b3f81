/* Projects as files of the host. Errors name the file. */
#pragma once

#include "project-file/project-file.h"
#include "storage/output.h"

MpProjectFile *mp_project_load(const char *path, GError **error);

/* Writes to `path`, once no other program is changing the file that is there. On success, `file`
 * gets that path and its fingerprint. If it has those already, this is an edit in place. */
gboolean mp_project_save(MpProjectFile *file, const char *path, MpOutput *output, GError **error);

/* Fails if it is damaged, as what is left of it must not pass for the whole. */
gboolean mp_project_check_whole(const MpProjectFile *file, const char *path, GError **error);

/* It may put another project in `file`. Errors name what is at fault. */
typedef gboolean MpProjectChange(MpProjectFile *file, gpointer data, GError **error);

/* Reads the project as it is now, changes it and writes it back, while other programs wait. Nothing
 * is written if the change fails, or if the project is damaged. */
gboolean mp_project_change(const char *path, MpProjectChange *change, gpointer data,
                           GError **error);

/* Whether saving would overwrite something other than the file with that fingerprint. */
gboolean mp_project_is_taken(const char *path, guint64 fingerprint);
