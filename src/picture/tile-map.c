#include "picture/tile-map.h"

#include <glib/gi18n.h>

/* Gives the number of the tile in `bytes`, which is added if it is new. */
static int number_tile(MpTileMap *map, GHashTable *known, const guint8 *bytes)
{
    gsize size = (gsize)map->row_bytes * map->first.height;
    g_autoptr(GBytes) tile = g_bytes_new(bytes, size);
    gpointer number;

    if (g_hash_table_lookup_extended(known, tile, NULL, &number))
        return GPOINTER_TO_INT(number);
    g_byte_array_append(map->tiles, bytes, size);
    g_hash_table_insert(known, g_steal_pointer(&tile), GINT_TO_POINTER(map->count));
    return map->count++;
}

MpTileMap *mp_tile_map_new(const MpPicture *picture, MpTileSize size)
{
    MpTileMap *map = g_new(MpTileMap, 1);
    MpRect first = mp_tile_size_to_rect(size, picture->mode);
    g_autoptr(GHashTable) known =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    guint8 bytes[MP_HEIGHT * MP_ROW_BYTES];

    *map = (MpTileMap){first, (MP_WIDTH - 1) / first.width + 1, (MP_HEIGHT - 1) / first.height + 1,
                       .row_bytes = (first.width - 1) / mp_mode_byte_dots(picture->mode) + 1,
                       .tiles = g_byte_array_new()};
    map->numbers = g_new(int, map->across * map->down);
    for (int i = 0; i < map->across * map->down; i++) {
        MpRect row = {i % map->across * first.width, i / map->across * first.height, first.width,
                      1};

        for (int y = 0; y < first.height; y++, row.y++)
            mp_picture_cut_row(picture, row, bytes + y * map->row_bytes);
        map->numbers[i] = number_tile(map, known, bytes);
    }
    return map;
}

void mp_tile_map_free(MpTileMap *map)
{
    g_byte_array_unref(map->tiles);
    g_free(map->numbers);
    g_free(map);
}

/* Moves marks between row `y` and the tiles, which have one for each dot. */
static void carry_row(const MpTileMap *map, int y, guint8 *row, guint8 *tiles, gboolean gathers)
{
    int width = map->first.width, height = map->first.height;

    for (int left = 0; left < MP_WIDTH; left += width) {
        int number = map->numbers[y / height * map->across + left / width];
        guint8 *tile = tiles + (number * height + y % height) * width;
        guint8 *from = gathers ? row + left : tile, *to = gathers ? tile : row + left;

        for (int x = 0; x < MIN(width, MP_WIDTH - left); x++)
            to[x] = from[x] ? from[x] : to[x];
    }
}

void mp_tile_map_spread_marks(const MpTileMap *map, guint8 marks[MP_HEIGHT][MP_WIDTH])
{
    g_autofree guint8 *tiles = g_malloc0((gsize)map->count * map->first.width * map->first.height);

    for (int y = 0; y < MP_HEIGHT; y++)
        carry_row(map, y, marks[y], tiles, TRUE);
    for (int y = 0; y < MP_HEIGHT; y++)
        carry_row(map, y, marks[y], tiles, FALSE);
}

static void get_plane(const MpPicture *picture, int y, gboolean bit7, MpRow *row, guint8 **plane)
{
    mp_picture_get_row(picture, y, row);
    *plane = bit7 ? row->bit7 : row->dots;
}

/* Tiles that were alike had the same bit, so each mark is the new one, plus 1. */
static void spread_plane(const MpTileMap *map, const MpPicture *before, MpPicture *after,
                         gboolean bit7)
{
    g_autofree guint8(*marks)[MP_WIDTH] = g_malloc(MP_HEIGHT * MP_WIDTH);
    MpRow old_row, row;
    guint8 *old, *new;

    for (int y = 0; y < MP_HEIGHT; y++) {
        get_plane(before, y, bit7, &old_row, &old);
        get_plane(after, y, bit7, &row, &new);
        for (int x = 0; x < MP_WIDTH; x++)
            marks[y][x] = old[x] == new[x] ? 0 : new[x] + 1;
    }
    mp_tile_map_spread_marks(map, marks);
    for (int y = 0; y < MP_HEIGHT; y++) {
        get_plane(after, y, bit7, &row, &new);
        for (int x = 0; x < MP_WIDTH; x++)
            new[x] = marks[y][x] ? marks[y][x] - 1 : new[x];
        mp_picture_set_row(after, y, &row);
    }
}

void mp_tile_map_spread_changes(const MpTileMap *map, const MpPicture *before, MpPicture *after)
{
    spread_plane(map, before, after, FALSE);
    spread_plane(map, before, after, TRUE);
}

const char *mp_tile_size_warning(MpTileSize size, MpMode mode)
{
    int width = mp_tile_size_to_rect(size, mode).width;

    if (mp_mode_has_blocks(mode))
        return NULL;
    if (!mp_mode_is_mono(mode) && width % MP_PIXEL_DOTS != 0)
        return mp_mode_has_pairs(mode)
                   ? _("This width shifts the colors from one column of tiles to "
                       "the next. A multiple of 14 bits keeps them.")
                   : _("This width shifts the colors from one column of tiles to "
                       "the next. A multiple of 28 dots keeps them.");
    if (width % mp_mode_byte_dots(mode) != 0)
        return _(
            "This width is not whole bytes, so a program must shift the tiles as it draws them.");
    return NULL;
}
