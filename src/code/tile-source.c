#include "code/tile-source.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "code/routines.h"

static const char map_6502[] = {
#include "code/map-6502.inc"
};

enum {
    MOST_STRIPS = 256, /* A strip is a cell wide, and its number must fit a register. */
};

/* The tiles as the screen holds them. */
static GByteArray *spell_tiles(const MpAtlas *atlas)
{
    const MpKind *kind = mp_kind(atlas->mode);
    GByteArray *bytes = g_byte_array_new();

    for (int y = 0; y < atlas->count * atlas->tile.height; y += kind->byte_rows) {
        const guint8 *row = atlas->tiles->data + y * atlas->row_bytes;

        for (int i = 0; i < atlas->row_bytes; i++)
            mp_append8(bytes, kind->has_blocks
                                  ? kind->make_byte(row[i], row[kind->rows * atlas->row_bytes + i],
                                                    mp_column_is_aux(kind, i))
                                  : row[i]);
    }
    return bytes;
}

static void write_tiles(const MpListing *listing, const MpAtlas *atlas, int planes)
{
    g_autoptr(GByteArray) bytes = spell_tiles(atlas);

    for (int plane = 0; plane < planes; plane++) {
        g_autofree char *label = mp_listing_make_label(listing, planes == 1 ? "tiles"
                                                                : plane     ? "main"
                                                                            : "aux");

        mp_listing_add_block(listing, label,
                             (MpBlock){bytes->data + plane, atlas->row_bytes / planes,
                                       (int)bytes->len / atlas->row_bytes, planes});
    }
}

/* In bytes. */
static int measure_entry(const MpAtlas *atlas, const MpTable *table)
{
    int most = table->is_plain ? 0 : atlas->count - 1;

    for (int i = 0; i < table->across * table->down; i++)
        most = MAX(most, table->numbers[i]);
    return most > 255 ? 2 : 1;
}

static void write_sizes(const MpListing *listing, const MpAtlas *atlas, const MpTable *table)
{
    mp_listing_add_constant(listing, "across", table->across);
    mp_listing_add_constant(listing, "down", table->down);
    mp_listing_add_constant(listing, "entry", measure_entry(atlas, table));
}

static void write_table(const MpListing *listing, const MpAtlas *atlas, const MpTable *table)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autofree char *label = mp_listing_make_label(listing, "map");
    int entry = measure_entry(atlas, table);

    for (int i = 0; i < table->across * table->down; i++)
        (entry == 1 ? mp_append8 : mp_append16)(bytes, table->numbers[i]);
    mp_listing_add_block(listing, label,
                         (MpBlock){bytes->data, entry * table->across, table->down, 1});
}

static gboolean check_routine(const MpAtlas *atlas, MpSyntax syntax, GError **error)
{
    const MpTable *map = &g_array_index(atlas->tables, MpTable, 0);
    int parts = atlas->tile.width / MP_CELL_DOTS;

    if (!mp_check_assembly(syntax, error))
        return FALSE;
    if (mp_mode_has_blocks(atlas->mode))
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("there is no routine for maps in lo-res"));
    if (atlas->tile.width % MP_CELL_DOTS != 0 || (parts != 1 && parts != 2 && parts != 4))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("the routine needs tiles that are 7, 14 or 28 pixels wide"));
    if (atlas->count > 256 || map->across * parts > MOST_STRIPS || map->down > 255)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("the routine takes up to 256 tiles, and a map of up to 1,792 pixels by "
                         "255 tiles"));
    return map->across * parts >= MP_WIDTH / MP_CELL_DOTS ||
           mp_fail(error, MP_ERROR_LIMIT, _("the routine needs a map as wide as the screen"));
}

static void add_routine(const MpListing *listing, const MpAtlas *atlas, int planes)
{
    const MpTable *map = &g_array_index(atlas->tables, MpTable, 0);
    int parts = atlas->tile.width / MP_CELL_DOTS;
    const char *facts[] = {planes > 1 ? "aux" : "", parts > 1 ? "halves" : "",
                           parts > 2 ? "quarters" : "", NULL};
    g_autofree char *sizes = g_strdup_printf("\n@parts = %d\n@high = %d\n@wide = %d\n@tall = %d\n",
                                             parts, atlas->tile.height, map->across, map->down);

    mp_add_row_tables(listing, atlas->mode);
    mp_add_offset_tables(listing, atlas->count, (int)mp_atlas_get_tile_size(atlas) / planes);
    mp_listing_add_code(listing, sizes, facts);
    mp_listing_add_code(listing, map_6502, facts);
}

GBytes *mp_atlas_export(const MpAtlas *atlas, const MpTileSpelling *spelling, GError **error)
{
    int planes = (spelling->apart || spelling->routine) && mp_mode_has_aux(atlas->mode) ? 2 : 1,
        byte_rows = mp_kind(atlas->mode)->byte_rows;

    if (spelling->routine && !check_routine(atlas, spelling->syntax, error))
        return NULL;
    if (mp_mode_has_blocks(atlas->mode) &&
        (atlas->tile.height % byte_rows != 0 || atlas->tile.width % (2 * MP_BYTE_DOTS) != 0)) {
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("a tile must be an even number of blocks tall, and in double lo-res also wide"));
        return NULL;
    }
    if (planes > 1 && atlas->tile.width % (2 * MP_BYTE_DOTS) != 0) {
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("to keep aux and main apart, the width must be a multiple of 14 dots"));
        return NULL;
    }
    MpListing listing = mp_listing_start(spelling->syntax, spelling->name);
    g_autoptr(GHashTable) stems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    mp_listing_add_comment(&listing, "Tiles from Mauve Paint. The width is in bytes, and so is");
    mp_listing_add_comment(&listing, "an entry of the map, which has its low byte first.");
    mp_listing_add_constant(&listing, "width", atlas->row_bytes);
    mp_listing_add_constant(&listing, "height", atlas->tile.height / byte_rows);
    mp_listing_add_constant(&listing, "count", atlas->count);
    for (guint i = 0; i < atlas->tables->len; i++) {
        const MpTable *table = &g_array_index(atlas->tables, MpTable, i);
        MpListing own = mp_listing_branch(&listing, i ? table->name : spelling->name, stems);

        if (i > 0 && listing.syntax != MP_SYNTAX_BIN)
            g_string_append_c(listing.out, '\n');
        write_sizes(&own, atlas, table);
        if (i == 0)
            write_tiles(&listing, atlas, planes);
        write_table(&own, atlas, table);
    }
    if (spelling->routine)
        add_routine(&listing, atlas, planes);
    return mp_listing_finish(&listing);
}
