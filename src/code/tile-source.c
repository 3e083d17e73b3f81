#include "code/tile-source.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"

static void write_tiles(const MpListing *listing, const MpTileMap *map, int planes)
{
    for (int plane = 0; plane < planes; plane++) {
        g_autofree char *label = mp_listing_make_label(listing, planes == 1 ? "tiles"
                                                                : plane     ? "main"
                                                                            : "aux");

        mp_listing_add_block(listing, label,
                             (MpBlock){map->tiles->data + plane, map->row_bytes / planes,
                                       map->count * map->first.height, planes});
    }
}

static void write_map(const MpListing *listing, const MpTileMap *map, int entry)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autofree char *label = mp_listing_make_label(listing, "map");

    for (int i = 0; i < map->across * map->down; i++)
        (entry == 1 ? mp_append8 : mp_append16)(bytes, map->numbers[i]);
    mp_listing_add_block(listing, label, (MpBlock){bytes->data, entry * map->across, map->down, 1});
}

GBytes *mp_tile_map_export(const MpTileMap *map, MpSyntax syntax, const char *name, gboolean apart,
                           GError **error)
{
    int entry = map->count > 256 ? 2 : 1;

    if (apart && map->first.width % (2 * MP_BYTE_DOTS) != 0) {
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("to keep aux and main apart, the width must be a multiple of 14 dots"));
        return NULL;
    }
    MpListing listing = mp_listing_start(syntax, name);

    mp_listing_add_comment(&listing, "Tiles from Mauve Paint. The width is in bytes, and so is");
    mp_listing_add_comment(&listing, "an entry of the map, which has its low byte first.");
    mp_listing_add_constant(&listing, "width", map->row_bytes);
    mp_listing_add_constant(&listing, "height", map->first.height);
    mp_listing_add_constant(&listing, "count", map->count);
    mp_listing_add_constant(&listing, "across", map->across);
    mp_listing_add_constant(&listing, "down", map->down);
    mp_listing_add_constant(&listing, "entry", entry);
    write_tiles(&listing, map, apart ? 2 : 1);
    write_map(&listing, map, entry);
    return mp_listing_finish(&listing);
}
