/* Projects as files of the host. Errors name the file. */
#pragma once

#include "project-file/project-file.h"

/* By its content, whether or not it can be opened. */
gboolean mp_is_project_file(const char *path);

/* For what is about to write something else to `path`: fails if a project is there. */
gboolean mp_check_not_project(const char *path, GError **error);

MpProjectFile *mp_project_load(const char *path, GError **error);

/* Writes to `path`, once no other program is changing the file that is there. On success, `file`
 * gets that path and its fingerprint. */
gboolean mp_project_save(MpProjectFile *file, const char *path, GError **error);

/* It may put another project in `file`. Errors name what is at fault. */
typedef gboolean MpProjectChange(MpProjectFile *file, gpointer data, GError **error);

/* Reads the project as it is now, changes it and writes it back, while other programs wait. Nothing
 * is written if the change fails, or if the project is damaged. */
gboolean mp_project_change(const char *path, MpProjectChange *change, gpointer data,
                           GError **error);

/* Whether saving would overwrite something other than the file with that fingerprint. */
gboolean mp_project_is_taken(const char *path, guint64 fingerprint);
