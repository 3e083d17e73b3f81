/* What the commands do to a project before they flatten it, and how they write one. */
#pragma once

#include "cli/flags.h"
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
