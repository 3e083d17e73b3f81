#include "formats/atlas.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "convert/drawing/pixels.h"

static void clear_table(gpointer data)
{
    MpTable *table = data;

    g_free(table->name);
    g_free(table->numbers);
}

MpAtlas *mp_atlas_new(MpMode mode, MpTileSize size)
{
    MpRect tile = mp_tile_size_to_rect(size, mode);
    MpAtlas atlas = {
        mode,
        tile,
        (tile.width - 1) / mp_mode_byte_dots(mode) + 1,
        0,
        g_byte_array_new(),
        g_array_new(FALSE, FALSE, sizeof(MpTable)),
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL)};

    g_array_set_clear_func(atlas.tables, clear_table);
    return g_memdup2(&atlas, sizeof atlas);
}

void mp_atlas_free(MpAtlas *atlas)
{
    g_byte_array_unref(atlas->tiles);
    g_array_unref(atlas->tables);
    g_hash_table_unref(atlas->known);
    g_free(atlas);
}

int mp_atlas_add_tile(MpAtlas *atlas, const guint8 *bytes, gboolean always)
{
    g_autoptr(GBytes) tile = g_bytes_new(bytes, mp_atlas_get_tile_size(atlas));
    gpointer number;

    if (!g_hash_table_lookup_extended(atlas->known, tile, NULL, &number))
        g_hash_table_insert(atlas->known, g_steal_pointer(&tile), GINT_TO_POINTER(atlas->count));
    else if (!always)
        return GPOINTER_TO_INT(number);
    g_byte_array_append(atlas->tiles, bytes, mp_atlas_get_tile_size(atlas));
    return atlas->count++;
}

MpTable *mp_atlas_add_table(MpAtlas *atlas, const char *name, gint64 across, gint64 down,
                            GError **error)
{
    if (across < 1 || down < 1 || across > MP_MOST_MAP_PLACES / down) {
        mp_fail(error, MP_ERROR_LIMIT, _("a map has from 1 to %s places"),
                mp_spell_count(MP_MOST_MAP_PLACES).text);
        return NULL;
    }
    MpTable table = {g_strdup(name), (int)across, (int)down, g_new0(int, across *down)};

    g_array_append_val(atlas->tables, table);
    return &g_array_index(atlas->tables, MpTable, atlas->tables->len - 1);
}

void mp_atlas_add_picture(MpAtlas *atlas, const char *name, const MpPicture *picture)
{
    g_autoptr(MpTileMap) map =
        mp_tile_map_new(picture, mp_tile_size_from_rect(atlas->tile, atlas->mode));
    MpTable *table = mp_atlas_add_table(atlas, name, map->across, map->down, NULL);

    for (int i = 0; i < map->across * map->down; i++)
        table->numbers[i] = mp_atlas_add_tile(
            atlas, map->tiles->data + map->numbers[i] * mp_atlas_get_tile_size(atlas), FALSE);
}

/* Fills start anew in each tile, so that pieces that are alike stay so. `origin` is in dots. */
static void ink_tile(const MpAtlas *atlas, MpInker *inker, const MpImage *image, MpPoint origin,
                     guint8 *bytes)
{
    MpPoint pixel = mp_inker_get_pixel(inker);
    MpPicture picture = {.mode = atlas->mode};

    for (int y = 0; y < atlas->tile.height; y++) {
        MpRow row = {.mode = atlas->mode};
        MpInk inks[MP_WIDTH] = {0};

        for (int x = 0; x < atlas->tile.width; x++) {
            MpPoint at = {(origin.x + x) / pixel.x, (origin.y + y) / pixel.y};

            if (at.x < image->width && at.y < image->height)
                inks[x] = mp_inker_get_ink(inker, mp_image_at(image, at.x, at.y), (MpPoint){x, y});
        }
        mp_lay_inks(&row, inks, &(MpLaying){atlas->mode, {.ground = MP_GROUND_BITS}});
        mp_picture_set_row(&picture, y, &row);
        mp_picture_cut_row(&picture, (MpRect){0, y, atlas->tile.width, 1},
                           bytes + y * atlas->row_bytes);
    }
}

gboolean mp_atlas_add_images(MpAtlas *atlas, const GPtrArray *images, const char *const *names,
                             const MpConvertOptions *options, GError **error)
{
    g_autoptr(MpInker) inker = mp_inker_new(options);
    MpPoint pixel = mp_inker_get_pixel(inker);
    guint8 bytes[MP_HEIGHT * MP_ROW_BYTES];

    for (guint i = 0; i < images->len; i++)
        mp_inker_study(inker, images->pdata[i]);
    for (guint i = 0; i < images->len; i++) {
        const MpImage *image = images->pdata[i];
        int across = (image->width * pixel.x - 1) / atlas->tile.width + 1,
            down = (image->height * pixel.y - 1) / atlas->tile.height + 1;
        MpTable *table = names ? mp_atlas_add_table(atlas, names[i], across, down, error) : NULL;

        if (names && !table)
            return FALSE;
        for (gint64 at = 0; at < (gint64)across * down && atlas->count <= MP_MOST_TILES; at++) {
            ink_tile(atlas, inker, image,
                     (MpPoint){(int)(at % across) * atlas->tile.width,
                               (int)(at / across) * atlas->tile.height},
                     bytes);

            int number = mp_atlas_add_tile(atlas, bytes, !table);

            if (table)
                table->numbers[at] = number;
        }
    }
    return atlas->count <= MP_MOST_TILES ||
           mp_fail(error, MP_ERROR_LIMIT, _("there are more than the limit of %s tiles"),
                   mp_spell_count(MP_MOST_TILES).text);
}

void mp_atlas_draw_tile(const MpAtlas *atlas, int number, MpPicture *picture)
{
    const guint8 *bytes = atlas->tiles->data + number * mp_atlas_get_tile_size(atlas);

    *picture = (MpPicture){.mode = atlas->mode};
    for (int y = 0; y < atlas->tile.height; y++)
        memcpy(picture->bytes[y], bytes + y * atlas->row_bytes, atlas->row_bytes);
}
