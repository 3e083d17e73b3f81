#include "formats/tiled.h"

#include <glib/gi18n.h>
#include <zlib.h>

#include "base/bytes.h"
#include "base/error.h"
#include "convert/drawing/pixels.h"
#include "formats/xml.h"
#include "image/pixel-art.h"

#define FLIPS 0xF0000000U

enum {
    MOST_LAYERS = 64
};

typedef struct {
    const MpElement *map;
    MpNeighborFunc *read;
    gpointer data;
    const MpConvertOptions *options;
    char **notice;
    MpAtlas *atlas;
    int first, count; /* The numbers that the tiles of the first tile set have in the map. */
} Reading;

static const char *get_property(const MpElement *element, const char *name)
{
    const MpElement *all = mp_element_find(element, "properties");

    for (guint i = 0; all && i < all->children->len; i++)
        if (g_str_equal(mp_element_get(all->children->pdata[i], "name", ""), name))
            return mp_element_get(all->children->pdata[i], "value", NULL);
    return NULL;
}

/* The sizes are in dots and rows. */
static MpAtlas *make_atlas(MpMode mode, gint64 width, gint64 height, GError **error)
{
    if (width >= mp_mode_bit_dots(mode) && width <= MP_WIDTH && height >= mp_mode_rows(mode) &&
        height <= MP_HEIGHT)
        return mp_atlas_new(mode,
                            mp_tile_size_from_rect((MpRect){0, 0, (int)width, (int)height}, mode));
    mp_fail(error, MP_ERROR_LIMIT, _("a tile must be no larger than the screen"));
    return NULL;
}

static gboolean take_our_tiles(Reading *reading, const MpElement *set, GError **error)
{
    int mode = mp_names_find(mp_modes, get_property(set, "mauve-mode"));
    gsize size;
    g_autofree guint8 *bytes = g_base64_decode(get_property(set, "mauve-bytes"), &size);

    if (g_strcmp0(get_property(set, "mauve-version"), "1") != 0 || mode < 0)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("its tile set is damaged, or is from a later version"));
    reading->atlas = make_atlas(mode, mp_element_get_number(set, "tilewidth", 0),
                                mp_element_get_number(set, "tileheight", 0) / 2, error);
    if (!reading->atlas)
        return FALSE;
    gsize each = mp_atlas_get_tile_size(reading->atlas);

    if (size == 0 || size % each != 0 || size / each > MP_MOST_TILES)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("its tile set is damaged, or is from a later version"));
    for (gsize at = 0; at < size; at += each)
        mp_atlas_add_tile(reading->atlas, bytes + at, TRUE);
    return TRUE;
}

/* The tiles side by side in their columns, without the margins between them. */
static MpImage *close_up(const MpImage *sheet, MpPoint size, int margin, int spacing)
{
    if (margin < 0 || spacing < 0)
        return NULL;

    gint64 across = (sheet->width - (gint64)margin + spacing) / ((gint64)size.x + spacing),
           down = (sheet->height - (gint64)margin + spacing) / ((gint64)size.y + spacing);
    MpImage *closed =
        across > 0 && down > 0 ? mp_image_new((int)across * size.x, (int)down * size.y) : NULL;

    for (int y = 0; closed && y < closed->height; y++)
        for (int x = 0; x < closed->width; x += size.x)
            memcpy(mp_image_at(closed, x, y),
                   mp_image_at(sheet, margin + x + x / size.x * spacing,
                               margin + y + y / size.y * spacing),
                   (gsize)4 * size.x);
    return closed;
}

/* `folder` is that of the tile set, from the map's. */
static gboolean take_other_tiles(Reading *reading, const MpElement *set, const char *folder,
                                 GError **error)
{
    const MpElement *about = mp_element_find(set, "image");
    const char *source = mp_element_get(about, "source", NULL);
    MpPoint pixel = mp_get_art_pixel(reading->options),
            size = {mp_element_get_number(set, "tilewidth", 0),
                    mp_element_get_number(set, "tileheight", 0)};

    if (!source)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("its tile set must be made from one image"));
    reading->atlas = make_atlas(reading->options->mode, (gint64)size.x * pixel.x,
                                (gint64)size.y * pixel.y, error);
    if (!reading->atlas)
        return FALSE;

    g_autofree char *path = g_strconcat(g_path_is_absolute(source) ? "" : folder, source, NULL);
    g_autoptr(GBytes) file = reading->read(path, reading->data, error);
    g_autoptr(MpImage) sheet = file ? mp_image_from_bytes(file, error) : NULL;

    if (!sheet || !mp_check_unreduced(sheet, error))
        return file && mp_blame(error, path);

    g_autoptr(MpImage) closed = close_up(sheet, size, mp_element_get_number(set, "margin", 0),
                                         mp_element_get_number(set, "spacing", 0));
    g_autoptr(GPtrArray) images = g_ptr_array_new();

    if (!closed)
        return mp_fail(error, MP_ERROR_DAMAGED, _("the image of its tile set holds no tile"));
    g_ptr_array_add(images, closed);
    return mp_atlas_add_images(reading->atlas, images, NULL, reading->options, error);
}

static gboolean read_tile_set(Reading *reading, GError **error)
{
    const MpElement *set = mp_element_find(reading->map, "tileset");
    const char *source = mp_element_get(set, "source", NULL),
               *slash = source ? strrchr(source, '/') : NULL;
    g_autofree char *folder = slash ? g_strndup(source, slash + 1 - source) : g_strdup("");
    g_autoptr(GBytes) file = source ? reading->read(source, reading->data, error) : NULL;
    g_autoptr(MpElement) outside = file ? mp_xml_read(file, error) : NULL;

    if (source && !outside)
        return file && mp_blame(error, source);
    reading->first = mp_element_get_number(set, "firstgid", 1);
    set = outside ? outside : set;
    if (!(get_property(set, "mauve-bytes") ? take_our_tiles(reading, set, error)
                                           : take_other_tiles(reading, set, folder, error)))
        return FALSE;
    reading->count = reading->atlas ? reading->atlas->count : 0;
    return TRUE;
}

static gboolean read_list(const char *text, guint32 *places, int count)
{
    for (int i = 0; i < count; i++) {
        char *end;

        text += strspn(text, " \t\r\n");

        guint64 number = g_ascii_strtoull(text, &end, 10);

        if (!g_ascii_isdigit(*text) || number > G_MAXUINT32)
            return FALSE;
        places[i] = number;
        text = end + strspn(end, " \t\r\n");
        if (*text != (i + 1 < count ? ',' : '\0'))
            return FALSE;
        text++;
    }
    return TRUE;
}

static gboolean read_base64(const char *text, gboolean is_packed, guint32 *places, int count)
{
    gsize size, wanted = (gsize)4 * count;
    g_autofree guint8 *bytes = g_base64_decode(text, &size),
                      *unpacked = is_packed ? g_malloc(wanted) : NULL;
    z_stream stream = {
        .next_in = bytes, .avail_in = size, .next_out = unpacked, .avail_out = wanted};

    /* With 32, it takes zlib and gzip alike. */
    if (is_packed && inflateInit2(&stream, MAX_WBITS + 32) == Z_OK) {
        size = inflate(&stream, Z_FINISH) == Z_STREAM_END ? stream.total_out : 0;
        inflateEnd(&stream);
    }
    for (int i = 0; size == wanted && i < count; i++)
        places[i] = mp_get32((is_packed ? unpacked : bytes) + (gsize)4 * i);
    return size == wanted;
}

static gboolean read_places(const MpElement *data, guint32 *places, int count, GError **error)
{
    const char *encoding = mp_element_get(data, "encoding", ""),
               *packing = mp_element_get(data, "compression", "");
    gboolean is_list = g_str_equal(encoding, "csv");

    if (!data || (!is_list && !g_str_equal(encoding, "base64")) || g_str_equal(packing, "zstd"))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("set the map’s tile layer format to CSV, or to Base64 with zlib"));
    return (is_list ? read_list(data->text->str, places, count)
                    : read_base64(data->text->str, *packing, places, count)) ||
           mp_fail(error, MP_ERROR_DAMAGED, _("its tiles are damaged, or do not fill it"));
}

/* Its place in its own tile set, from 1 on; 0 for none. */
static int number_plainly(const Reading *reading, guint32 tile)
{
    guint32 first = 1;

    for (guint i = 0; i < reading->map->children->len; i++) {
        int own = mp_element_get_number(reading->map->children->pdata[i], "firstgid", -1);

        if (own > 0 && (guint32)own <= tile)
            first = MAX(first, (guint32)own);
    }
    return (int)MIN(tile + 1 - first, G_MAXUINT16);
}

static gboolean fill_table(Reading *reading, MpTable *table, const guint32 *places, GError **error)
{
    static const guint8 black[MP_HEIGHT * MP_ROW_BYTES];

    for (int i = 0; i < table->across * table->down; i++) {
        gint64 tile = (gint64)places[i] - reading->first;

        if (table->is_plain)
            table->numbers[i] = number_plainly(reading, places[i] & ~FLIPS);
        else if (places[i] == 0)
            table->numbers[i] = mp_atlas_add_tile(reading->atlas, black, FALSE);
        else if (tile >= 0 && tile < reading->count)
            table->numbers[i] = (int)tile;
        else
            return mp_fail(
                error, MP_ERROR_UNSUPPORTED,
                places[i] & FLIPS
                    ? _("the tile at %d, %d is flipped or turned, which the machine cannot do")
                    : _("the tile at %d, %d is not of the first tile set"),
                i % table->across, i / table->across);
    }
    return TRUE;
}

static gboolean read_layer(Reading *reading, const MpElement *layer, GError **error)
{
    const char *name = mp_element_get(layer, "name", "");
    MpTable *table =
        mp_atlas_add_table(reading->atlas, name, mp_element_get_number(layer, "width", 0),
                           mp_element_get_number(layer, "height", 0), error);
    g_autofree guint32 *places = table ? g_new0(guint32, table->across * table->down) : NULL;

    if (!table)
        return mp_blame(error, name);
    table->is_plain = reading->atlas->tables->len > 1;
    return (read_places(mp_element_find(layer, "data"), places, table->across * table->down,
                        error) &&
            fill_table(reading, table, places, error)) ||
           mp_blame(error, name);
}

static gboolean read_layers(Reading *reading, const MpElement *group, GError **error)
{
    for (guint i = 0; i < group->children->len; i++) {
        const MpElement *child = group->children->pdata[i];
        g_autofree char *name = mp_printable(mp_element_get(child, "name", ""));

        if (reading->atlas->tables->len > MOST_LAYERS)
            return mp_fail(error, MP_ERROR_LIMIT, _("it has more than the limit of %d layers"),
                           MOST_LAYERS);
        if (g_str_equal(child->name, "objectgroup") || g_str_equal(child->name, "imagelayer"))
            mp_add_line(reading->notice, _("The layer “%s” has no tiles, and was left out."), name);
        if ((g_str_equal(child->name, "layer") && !read_layer(reading, child, error)) ||
            (g_str_equal(child->name, "group") && !read_layers(reading, child, error)))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_map(Reading *reading, GError **error)
{
    const MpElement *map = reading->map;

    if (!g_str_equal(map->name, "map") || !mp_element_find(map, "tileset"))
        return mp_fail(error, MP_ERROR_FOREIGN, _("this is not a map of Tiled with a tile set"));
    if (!g_str_equal(mp_element_get(map, "orientation", ""), "orthogonal") ||
        mp_element_get_number(map, "infinite", 0) != 0)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("the map must be orthogonal, and not infinite"));
    return read_tile_set(reading, error) && reading->atlas && read_layers(reading, map, error) &&
           (reading->atlas->tables->len > 0 ||
            mp_fail(error, MP_ERROR_FOREIGN, _("the map has no layer of tiles")));
}

MpAtlas *mp_tiled_read(GBytes *map, MpNeighborFunc *read, gpointer data,
                       const MpConvertOptions *options, char **notice, GError **error)
{
    g_autoptr(MpElement) root = mp_xml_read(map, error);
    Reading reading = {root, read, data, options, notice};

    if (!root || !read_map(&reading, error))
        g_clear_pointer(&reading.atlas, mp_atlas_free);
    return reading.atlas;
}
