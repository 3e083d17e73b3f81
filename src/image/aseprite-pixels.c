#include "image/aseprite-private.h"

#include <glib/gi18n.h>
#include <zlib.h>

enum {
    MOST_MEGAPIXELS = 32,

    CEL_PLAIN = 0,
    CEL_SHARED = 1,
    CEL_PACKED = 2,
    CEL_TILES = 3,
    TILES_ARE_HERE = 2,
};

typedef struct {
    gint64 count;
    int width, height;
    guint8 *pixels; /* As the file has them. */
} TileSet;

void mp_aseprite_free_tile_set(gpointer tile_set)
{
    g_free(((TileSet *)tile_set)->pixels);
    g_free(tile_set);
}

static gboolean take_pixels(Reading *reading, double count, GError **error)
{
    if (reading->pixels + count > MOST_MEGAPIXELS * 1e6)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("its cels have more than the limit of %d megapixels"), MOST_MEGAPIXELS);
    reading->pixels += (gint64)count;
    return TRUE;
}

/* The rest of the chunk, which must give just so many bytes; or NULL. */
static guint8 *unpack(MpCursor *chunk, gsize size)
{
    g_autofree guint8 *data = g_malloc(size + 1);
    uLongf found = size;

    chunk->is_short |= chunk->is_short ||
                       uncompress(data, &found, chunk->at, chunk->left) != Z_OK || found != size;
    return chunk->is_short ? NULL : g_steal_pointer(&data);
}

gboolean mp_aseprite_read_tile_set(Reading *reading, MpCursor *chunk, GError **error)
{
    guint32 number = mp_cursor_read(chunk, 4), flags = mp_cursor_read(chunk, 4);
    TileSet set = {mp_cursor_read(chunk, 4)};

    set.width = (int)mp_cursor_read(chunk, 2);
    set.height = (int)mp_cursor_read(chunk, 2);
    mp_cursor_take(chunk, 16);
    g_free(mp_cursor_read_text(chunk));
    if (!(flags & TILES_ARE_HERE))
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("its tiles are kept in another file"));
    if (!take_pixels(reading, (double)set.count * set.width * set.height, error))
        return FALSE;
    mp_cursor_take(chunk, flags & 1 ? 12 : 4);
    set.pixels = unpack(chunk, set.count * set.width * set.height * reading->pixel_size);
    if (set.pixels)
        g_hash_table_insert(reading->tile_sets, GUINT_TO_POINTER(number),
                            g_memdup2(&set, sizeof set));
    return TRUE;
}

static void set_pixel(Reading *reading, const Entry *entry, int opacity, const guint8 *from,
                      guint8 *rgba)
{
    if (reading->pixel_size == 4)
        memcpy(rgba, from, 4);
    else if (reading->pixel_size == 2)
        memcpy(rgba, (guint8[]){from[0], from[0], from[0], from[1]}, 4);
    else if (*from != reading->clear_index || entry->is_background)
        memcpy(rgba, reading->palette[*from], 4);
    rgba[3] = rgba[3] * opacity * entry->opacity / (255 * 255);
    reading->lost[LOSS_OPACITY] |= rgba[3] % 255 != 0;
}

static MpImage *read_tiles(Reading *reading, const Entry *entry, int opacity, MpPoint size,
                           MpCursor *chunk, GError **error)
{
    const TileSet *set = g_hash_table_lookup(reading->tile_sets, GUINT_TO_POINTER(entry->tile_set));
    guint32 masks[4]; /* Of the number, and of the flips: across, down and on the diagonal. */

    chunk->is_short |= mp_cursor_read(chunk, 2) != 32 || !set || !set->width || !set->height;
    for (int i = 0; i < 4; i++)
        masks[i] = mp_cursor_read(chunk, 4);
    if (!mp_cursor_take(chunk, 10) || !set ||
        !take_pixels(reading, (double)size.x * size.y * set->width * set->height, error))
        return NULL;
    g_autofree guint8 *places = unpack(chunk, (gsize)size.x * size.y * 4);
    MpImage *image = places ? mp_image_new(size.x * set->width, size.y * set->height) : NULL;

    for (int y = 0; image && y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            guint32 tile =
                mp_get32(places + 4 * ((gsize)y / set->height * size.x + x / set->width));
            MpPoint at = {x % set->width, y % set->height};

            at.x = tile & masks[1] ? set->width - 1 - at.x : at.x;
            at.y = tile & masks[2] ? set->height - 1 - at.y : at.y;
            at = tile & masks[3] ? (MpPoint){at.y, at.x} : at;
            if ((tile & masks[0]) < set->count && at.x < set->width && at.y < set->height)
                set_pixel(
                    reading, entry, opacity,
                    set->pixels +
                        (((gsize)(tile & masks[0]) * set->height + at.y) * set->width + at.x) *
                            reading->pixel_size,
                    mp_image_at(image, x, y));
        }
    }
    return image;
}

static MpImage *read_pixels(Reading *reading, const Entry *entry, int opacity, MpPoint size,
                            gboolean is_packed, MpCursor *chunk, GError **error)
{
    gsize count = (gsize)size.x * size.y;

    if (!take_pixels(reading, (double)count, error))
        return NULL;
    g_autofree guint8 *unpacked = is_packed ? unpack(chunk, count * reading->pixel_size) : NULL;
    const guint8 *pixels =
        is_packed ? unpacked : mp_cursor_take(chunk, count * reading->pixel_size);
    MpImage *image = pixels ? mp_image_new(size.x, size.y) : NULL;

    for (gsize i = 0; image && i < count; i++)
        set_pixel(reading, entry, opacity, pixels + i * reading->pixel_size, image->rgba + 4 * i);
    return image;
}

gboolean mp_aseprite_read_cel(Reading *reading, int frame, MpCursor *chunk, GError **error)
{
    guint number = mp_cursor_read(chunk, 2);
    MpArtCel cel = {0};

    cel.at.x = (gint16)mp_cursor_read(chunk, 2);
    cel.at.y = (gint16)mp_cursor_read(chunk, 2);

    int opacity = (int)mp_cursor_read(chunk, 1), kind = (int)mp_cursor_read(chunk, 2);

    reading->lost[LOSS_ORDER] |= mp_cursor_read(chunk, 2) != 0;
    mp_cursor_take(chunk, 5);
    chunk->is_short |= number >= reading->entries->len || kind > CEL_TILES;

    const Entry *entry = chunk->is_short ? NULL : &g_array_index(reading->entries, Entry, number);

    if (!entry || entry->layer < 0)
        return TRUE;
    const MpArtLayer *layer = &g_array_index(reading->art->layers, MpArtLayer, entry->layer);
    MpPoint size = {(int)mp_cursor_read(chunk, 2)};
    g_autoptr(GError) cause = NULL;

    if (kind == CEL_SHARED) {
        chunk->is_short |= size.x >= frame;
        if (size.x < frame && (cel = *mp_art_layer_get_cel(layer, size.x)).image)
            mp_image_ref(cel.image);
    } else if ((size.y = (int)mp_cursor_read(chunk, 2)) > 0 && size.x > 0) {
        cel.image = kind == CEL_TILES ? read_tiles(reading, entry, opacity, size, chunk, &cause)
                                      : read_pixels(reading, entry, opacity, size,
                                                    kind != CEL_PLAIN, chunk, &cause);
    }
    g_clear_pointer(&mp_art_layer_get_cel(layer, frame)->image, mp_image_unref);
    *mp_art_layer_get_cel(layer, frame) = cel;
    if (!cause)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}
