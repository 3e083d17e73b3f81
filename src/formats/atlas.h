/* One set of tiles, and the maps that are made of them. */
#pragma once

#include "convert/options.h"
#include "image/image.h"
#include "picture/tile-map.h"

enum {
    MP_MOST_TILES = G_MAXUINT16,
    MP_MOST_MAP_PLACES = 1 << 20,
};

typedef struct {
    char *name;
    int across, down;
    int *numbers;      /* For each place, row by row. */
    gboolean is_plain; /* Its numbers are not those of tiles, but the game's own. */
} MpTable;

typedef struct {
    MpMode mode;
    MpRect tile;   /* The top left one, in dots. */
    int row_bytes; /* Of one tile. */
    int count;
    GByteArray *tiles; /* Each row by row. */
    GArray *tables;    /* MpTable. The first is a map. */

    GHashTable *known; /* Private. */
} MpAtlas;

MpAtlas *mp_atlas_new(MpMode mode, MpTileSize size);
void mp_atlas_free(MpAtlas *atlas);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpAtlas, mp_atlas_free)

static inline gsize mp_atlas_get_tile_size(const MpAtlas *atlas)
{
    return (gsize)atlas->row_bytes * atlas->tile.height;
}

/* Gives the number of a tile. Unless it is `always` to be added, one that is there already will do.
 */
int mp_atlas_add_tile(MpAtlas *atlas, const guint8 *bytes, gboolean always);

/* Its numbers are zeros. NULL if it would be too large. */
MpTable *mp_atlas_add_table(MpAtlas *atlas, const char *name, gint64 across, gint64 down,
                            GError **error);

/* A map of a picture in the atlas's mode. */
void mp_atlas_add_picture(MpAtlas *atlas, const char *name, const MpPicture *picture);

/* A map of each image of pixel art, which all get the same inks. With no `names`, each piece is
 * added as a tile, alike or not, and there are no maps. */
gboolean mp_atlas_add_images(MpAtlas *atlas, const GPtrArray *images, const char *const *names,
                             const MpConvertOptions *options, GError **error);

/* A picture with that tile at its top left. */
void mp_atlas_draw_tile(const MpAtlas *atlas, int number, MpPicture *picture);
