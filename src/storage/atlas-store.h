/* Tiles and maps as Tiled's files on the host. Errors name the file. */
#pragma once

#include "formats/tiled.h"
#include "storage/output.h"

/* Adds the map at `path`, and beside it a tile set and its PNG. Further maps get their own names.
 */
void mp_atlas_stage(const MpAtlas *atlas, const MpLook *look, const char *path, MpOutput *output);

MpAtlas *mp_atlas_load(const char *path, const MpConvertOptions *options, char **notice,
                       GError **error);
