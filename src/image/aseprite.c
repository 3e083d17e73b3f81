#include "image/aseprite.h"

#include <glib/gi18n.h>

#include "image/aseprite-private.h"

enum {
    HEADER_SIZE = 128,
    FILE_MARK = 0xA5E0,
    FRAME_MARK = 0xF1FA,
    MOST_FRAMES = 1000,
    MOST_LAYERS = 63,   /* Of images. Ours have the background beneath them. */
    MOST_ENTRIES = 256, /* Groups and reference layers count too. */
    MOST_PARTS = 1000,

    CHUNK_OLD_PALETTE = 0x0004,
    CHUNK_LAYER = 0x2004,
    CHUNK_CEL = 0x2005,
    CHUNK_TAGS = 0x2018,
    CHUNK_PALETTE = 0x2019,
    CHUNK_SLICE = 0x2022,
    CHUNK_TILE_SET = 0x2023,

    LAYER_VISIBLE = 1,
    LAYER_EDITABLE = 2,
    LAYER_BACKGROUND = 8,
    LAYER_REFERENCE = 64,
    KIND_GROUP = 1,
    KIND_TILE_MAP = 2,
};

static const char *const losses[] = {
    [LOSS_OPACITY] = N_("Pixels that were partly transparent became opaque or clear."),
    [LOSS_BLEND] = N_("Blend modes were left out: each layer covers those beneath it."),
    [LOSS_REFERENCE] = N_("Reference layers were left out."),
    [LOSS_NESTING] = N_("Groups within groups became part of the outer one."),
    [LOSS_TILE_MAP] = N_("Tile maps were flattened into plain layers."),
    [LOSS_ORDER] = N_("Cels keep to the order of their layers, whatever their z-index."),
    [LOSS_DIRECTION] = N_("Tags that ran backward run forward."),
    [LOSS_SLICE_KEYS] = N_("Slices that moved keep their first place."),
};

gboolean mp_aseprite_has_signature(const guint8 *start, gsize count, gsize size)
{
    return count >= 14 && size > HEADER_SIZE && mp_get16(start + 4) == FILE_MARK &&
           (start[12] == 8 || start[12] == 16 || start[12] == 32) && start[13] == 0;
}

const guint8 *mp_cursor_take(MpCursor *cursor, gsize size)
{
    const guint8 *taken = cursor->at;

    cursor->is_short |= size > cursor->left;
    if (cursor->is_short)
        return NULL;
    cursor->at += size;
    cursor->left -= size;
    return taken;
}

guint32 mp_cursor_read(MpCursor *cursor, int size)
{
    const guint8 *at = mp_cursor_take(cursor, size);

    return !at ? 0 : size == 1 ? *at : size == 2 ? mp_get16(at) : mp_get32(at);
}

char *mp_cursor_read_text(MpCursor *cursor)
{
    gsize length = mp_cursor_read(cursor, 2);
    const char *text = (const char *)mp_cursor_take(cursor, length);

    return g_strndup(text ? text : "", text ? length : 0);
}

/* The group at the top that the layer is in, or NULL. `*visible` becomes FALSE if one between them
 * is hidden. */
static const Entry *find_group(const Reading *reading, int depth, gboolean *visible)
{
    for (int i = (int)reading->entries->len - 1; i >= 0 && depth > 0; i--) {
        const Entry *entry = &g_array_index(reading->entries, Entry, i);

        if (entry->kind != KIND_GROUP || entry->depth >= depth)
            continue;
        if ((depth = entry->depth) == 0)
            return entry;
        *visible &= (entry->flags & LAYER_VISIBLE) != 0;
    }
    return NULL;
}

static gboolean read_layer(Reading *reading, MpCursor *chunk, GError **error)
{
    Entry entry = {.layer = -1, .number = (int)reading->entries->len + 1};

    entry.flags = mp_cursor_read(chunk, 2);
    entry.kind = mp_cursor_read(chunk, 2);
    entry.depth = mp_cursor_read(chunk, 2);
    mp_cursor_take(chunk, 4);
    reading->lost[LOSS_BLEND] |= mp_cursor_read(chunk, 2) != 0;
    entry.opacity = mp_cursor_read(chunk, 1);
    entry.opacity = reading->has_opacity ? entry.opacity : 255;
    entry.is_background = (entry.flags & LAYER_BACKGROUND) != 0;
    mp_cursor_take(chunk, 3);
    entry.name = mp_cursor_read_text(chunk);
    entry.tile_set = entry.kind == KIND_TILE_MAP ? mp_cursor_read(chunk, 4) : 0;
    reading->lost[LOSS_NESTING] |= entry.kind == KIND_GROUP && entry.depth > 0;
    reading->lost[LOSS_TILE_MAP] |= entry.kind == KIND_TILE_MAP;
    reading->lost[LOSS_REFERENCE] |= (entry.flags & LAYER_REFERENCE) != 0;
    if (entry.kind != KIND_GROUP && !(entry.flags & LAYER_REFERENCE)) {
        MpArtLayer *layer = mp_pixel_art_add_layer(reading->art, entry.name);

        layer->visible = (entry.flags & LAYER_VISIBLE) != 0;
        layer->locked = !(entry.flags & LAYER_EDITABLE);

        const Entry *group = find_group(reading, entry.depth, &layer->visible);

        entry.layer = (int)reading->art->layers->len - 1;
        layer->group = group ? group->number : 0;
        layer->group_name = group ? g_strdup(group->name) : NULL;
        layer->group_visible = !group || (group->flags & LAYER_VISIBLE);
    }
    g_array_append_val(reading->entries, entry);
    return (entry.layer < MOST_LAYERS && reading->entries->len <= MOST_ENTRIES) ||
           mp_fail(error, MP_ERROR_LIMIT, _("it has more than the limit of %d layers"),
                   MOST_LAYERS);
}

static void read_tags(Reading *reading, MpCursor *chunk)
{
    int count = (int)mp_cursor_read(chunk, 2);

    mp_cursor_take(chunk, 8);
    for (int i = 0; i < count && !chunk->is_short && reading->art->runs->len < MOST_PARTS; i++) {
        MpArtPart run = {0};

        run.first = (int)mp_cursor_read(chunk, 2);
        run.last = (int)mp_cursor_read(chunk, 2);

        int direction = (int)mp_cursor_read(chunk, 1);

        mp_cursor_take(chunk, 12);
        run.name = mp_cursor_read_text(chunk);
        run.bounces = direction >= 2;
        reading->lost[LOSS_DIRECTION] |= direction % 2;
        g_array_append_val(reading->art->runs, run);
    }
}

static int read_coordinate(MpCursor *chunk)
{
    gint32 value = (gint32)mp_cursor_read(chunk, 4);

    return CLAMP(value, G_MININT16, G_MAXINT16);
}

static void read_slice(Reading *reading, MpCursor *chunk)
{
    guint32 keys = mp_cursor_read(chunk, 4);
    MpArtPart area = {0};

    if (keys == 0 || reading->art->areas->len >= MOST_PARTS)
        return;
    mp_cursor_take(chunk, 8);
    area.name = mp_cursor_read_text(chunk);
    mp_cursor_take(chunk, 4);
    area.rect.x = read_coordinate(chunk);
    area.rect.y = read_coordinate(chunk);
    area.rect.width = read_coordinate(chunk);
    area.rect.height = read_coordinate(chunk);
    reading->lost[LOSS_SLICE_KEYS] |= keys > 1;
    g_array_append_val(reading->art->areas, area);
}

static void read_palette(Reading *reading, MpCursor *chunk)
{
    mp_cursor_take(chunk, 4);

    guint32 first = mp_cursor_read(chunk, 4), last = mp_cursor_read(chunk, 4);

    mp_cursor_take(chunk, 8);
    reading->has_new_palette = TRUE;
    for (guint32 i = first; i <= MIN(last, 255); i++) {
        gboolean has_name = mp_cursor_read(chunk, 2) & 1;
        const guint8 *rgba = mp_cursor_take(chunk, 4);

        if (rgba)
            memcpy(reading->palette[i], rgba, 4);
        if (has_name)
            g_free(mp_cursor_read_text(chunk));
    }
}

static void read_old_palette(Reading *reading, MpCursor *chunk)
{
    for (guint packets = mp_cursor_read(chunk, 2), at = 0; packets > 0 && !chunk->is_short;
         packets--) {
        at += mp_cursor_read(chunk, 1);
        for (guint left = (mp_cursor_read(chunk, 1) + 255) % 256 + 1; left > 0; left--, at++) {
            const guint8 *rgb = mp_cursor_take(chunk, 3);

            if (rgb && at < 256 && !reading->has_new_palette)
                memcpy(reading->palette[at], (guint8[]){rgb[0], rgb[1], rgb[2], 255}, 4);
        }
    }
}

static gboolean read_chunk(Reading *reading, int frame, int type, MpCursor *chunk, GError **error)
{
    switch (type) {
    case CHUNK_LAYER:
        return read_layer(reading, chunk, error);
    case CHUNK_CEL:
        return mp_aseprite_read_cel(reading, frame, chunk, error);
    case CHUNK_TILE_SET:
        return mp_aseprite_read_tile_set(reading, chunk, error);
    case CHUNK_TAGS:
        read_tags(reading, chunk);
        break;
    case CHUNK_SLICE:
        read_slice(reading, chunk);
        break;
    case CHUNK_PALETTE:
        read_palette(reading, chunk);
        break;
    case CHUNK_OLD_PALETTE:
        read_old_palette(reading, chunk);
        break;
    default:
        break;
    }
    return TRUE;
}

/* What starts with its own size, as frames and chunks do. */
static MpCursor take_sized(MpCursor *cursor)
{
    gsize size = (gsize)mp_cursor_read(cursor, 4) - 4;
    const guint8 *start = mp_cursor_take(cursor, size);

    return (MpCursor){start, start ? size : 0, !start};
}

static gboolean read_frame(Reading *reading, int frame, MpCursor *file, GError **error)
{
    MpCursor cursor = take_sized(file);
    gboolean is_marked = mp_cursor_read(&cursor, 2) == FRAME_MARK;
    guint32 few = mp_cursor_read(&cursor, 2), duration = mp_cursor_read(&cursor, 2);

    mp_cursor_take(&cursor, 2);

    guint32 many = mp_cursor_read(&cursor, 4);

    if (duration)
        g_array_index(reading->art->durations, int, frame) = (int)duration;
    for (guint32 left = many ? many : few; is_marked && left > 0 && !cursor.is_short; left--) {
        MpCursor chunk = take_sized(&cursor);

        if (!read_chunk(reading, frame, (int)mp_cursor_read(&chunk, 2), &chunk, error))
            return FALSE;
        cursor.is_short |= chunk.is_short;
    }
    return (is_marked && !cursor.is_short) ||
           mp_fail(error, MP_ERROR_DAMAGED, _("frame %d is damaged or cut short"), frame + 1);
}

static void clear_entry(gpointer entry)
{
    g_free(((Entry *)entry)->name);
}

MpPixelArt *mp_aseprite_read(GBytes *file, GError **error)
{
    gsize size;
    const guint8 *header = g_bytes_get_data(file, &size);

    if (!mp_aseprite_has_signature(header, size, size) || !mp_get16(header + 6) ||
        !mp_get16(header + 8) || !mp_get16(header + 10)) {
        mp_fail(error, MP_ERROR_DAMAGED, _("this Aseprite file is damaged"));
        return NULL;
    }
    int frames = (int)mp_get16(header + 6);

    if (frames > MOST_FRAMES) {
        mp_fail(error, MP_ERROR_LIMIT, _("an animation has at most %s frames"),
                mp_spell_count(MOST_FRAMES).text);
        return NULL;
    }
    g_autoptr(MpPixelArt) art =
        mp_pixel_art_new((int)mp_get16(header + 8), (int)mp_get16(header + 10), frames,
                         MAX((int)mp_get16(header + 18), 1));
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_autoptr(GHashTable) tile_sets =
        g_hash_table_new_full(NULL, NULL, NULL, mp_aseprite_free_tile_set);
    Reading reading = {art, entries, tile_sets, header[12] / 8, header[28], header[14] & 1};
    MpCursor cursor = {header + HEADER_SIZE, size - HEADER_SIZE};

    g_array_set_clear_func(entries, clear_entry);
    for (int frame = 0; frame < frames; frame++)
        if (!read_frame(&reading, frame, &cursor, error))
            return NULL;
    for (int loss = 0; loss < N_LOSSES; loss++)
        if (reading.lost[loss])
            mp_add_line(&art->notice, "%s", _(losses[loss]));
    return g_steal_pointer(&art);
}
