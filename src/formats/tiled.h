/* The files of the map editor Tiled. docs/sprites.md says what goes in them. */
#pragma once

#include "formats/atlas.h"

#define MP_TILED_MAP_SUFFIX ".tmx"

enum {
    MP_TILED_FILE_LIMIT = 64 << 20
};

/* The tiles as `look` shows them, in a PNG; and a tile set that names that file and carries their
 * bytes. */
GBytes *mp_atlas_to_png(const MpAtlas *atlas, const MpLook *look);
GBytes *mp_atlas_to_tile_set(const MpAtlas *atlas, const char *name, const char *png_name);

/* A map of one table, which names the tile set's file. */
GBytes *mp_atlas_to_tiled_map(const MpAtlas *atlas, const MpTable *table, const char *set_name);

/* Reads a file that another names, by a path with slashes from the map's own folder. */
typedef GBytes *MpNeighborFunc(const char *path, gpointer data, GError **error);

/* Tiles that we did not export are pixel art, and get their inks by `options`. What is left out is
 * added to the lines of `*notice`. */
MpAtlas *mp_tiled_read(GBytes *map, MpNeighborFunc *read, gpointer data,
                       const MpConvertOptions *options, char **notice, GError **error);
