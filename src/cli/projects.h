/* What the commands do to a project before they flatten it, and how they write one. */
#pragma once

#include "cli/flags.h"
#include "operations/run.h"
#include "storage/open.h"

/* Follows --frame, --hide and --show, flattens anew, and warns of damage. Takes anything opened. */
gboolean mp_cli_choose(const MpCall *call, const char *name, MpOpened *opened, GError **error);

/* Gives the project the mode of `options`, converting its layers if that is of the other kind. */
void mp_cli_change_mode(MpProjectFile *file, const MpConvertOptions *options);

/* The image in the file `path` as an original. */
MpOriginal *mp_cli_keep_image(const char *path, MpSource *source, const MpConvertOptions *options,
                              MpRect rect);

gboolean mp_cli_save_project(const MpCall *call, MpProjectFile *file, const char *out,
                             GError **error);

/* Warns of what an operation has cost. */
void mp_cli_tell(const char *name, const MpRequest *request);

/* Follows --adapt-to for a picture or a project that was made for `look`, which then gets the new
 * display. */
gboolean mp_cli_adapt(const MpCall *call, const char *name, MpOpened *opened, MpLook *look,
                      GError **error);
