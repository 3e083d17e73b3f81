/* A picture cut into equal tiles from its top left, and which of them are alike. Tiles are alike if
 * their dots and their bits 7 are the same. Those at the right and the bottom are filled up with
 * black. */
#pragma once

#include "picture/picture.h"

/* In the units of a mode. */
typedef struct {
    int width, height;
} MpTileSize;

typedef struct {
    MpRect first; /* The top left tile, in dots. */
    int across, down;
    int count;         /* Of the distinct tiles. */
    int row_bytes;     /* Of one tile. */
    GByteArray *tiles; /* Each distinct one, row by row, in the order that they first occur. */
    int *numbers;      /* For each place, row by row. */
} MpTileMap;

/* The top left tile, in dots, kept to the screen. */
static inline MpRect mp_tile_size_to_rect(MpTileSize size, MpMode mode)
{
    MpRect tile = mp_rect_from_units((MpRect){0, 0, size.width, size.height}, mode);

    return (MpRect){0, 0, CLAMP(tile.width, 1, MP_WIDTH), CLAMP(tile.height, 1, MP_HEIGHT)};
}

static inline MpTileSize mp_tile_size_from_rect(MpRect tile, MpMode mode)
{
    tile = mp_rect_to_units(tile, mode);
    return (MpTileSize){tile.width, tile.height};
}

MpTileMap *mp_tile_map_new(const MpPicture *picture, MpTileSize size);
void mp_tile_map_free(MpTileMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTileMap, mp_tile_map_free)

/* Repeats each mark that is not zero in all the tiles that are like its own. */
void mp_tile_map_spread_marks(const MpTileMap *map, guint8 marks[MP_HEIGHT][MP_WIDTH]);

/* The same for all that has changed in `after`. */
void mp_tile_map_spread_changes(const MpTileMap *map, const MpPicture *before, MpPicture *after);

/* What a program would run into with tiles of this size, as a translated sentence; or NULL. */
const char *mp_tile_size_warning(MpTileSize size, MpMode mode);
