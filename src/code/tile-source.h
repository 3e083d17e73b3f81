#pragma once

#include "code/listing.h"
#include "picture/tile-map.h"

/* The distinct tiles, and then the map. With `apart`, which is for double hi-res, the aux bytes of
 * all tiles come before their main bytes. docs/sprites.md gives the layout. */
GBytes *mp_tile_map_export(const MpTileMap *map, MpSyntax syntax, const char *name, gboolean apart,
                           GError **error);
