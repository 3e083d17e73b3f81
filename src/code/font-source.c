#include "code/font-source.h"

#include "code/routines.h"

static const char print_6502[] = {
#include "code/print-6502.inc"
};

enum {
    COLUMN_DOTS = 14
};

/* Its aux rows, and then its main rows. */
static void add_glyph(GByteArray *data, const MpLetters *letters, const MpGlyph *glyph,
                      const MpFontSpelling *spelling, int columns)
{
    int planes = mp_kind(spelling->mode)->banks;
    MpPicture picture = {.mode = spelling->mode};

    for (int y = 0; y < letters->height; y++) {
        MpRow row = {.mode = spelling->mode};

        for (int x = 0; x < letters->width * spelling->pixel_dots; x++)
            row.dots[x] = glyph->rows[y] >> x / spelling->pixel_dots & 1;
        mp_picture_set_row(&picture, y, &row);
    }
    for (int plane = 0; plane < planes; plane++)
        for (int at = 0; at < letters->height * columns; at++)
            g_byte_array_append(data, &picture.bytes[at / columns][at % columns * planes + plane],
                                1);
}

GBytes *mp_letters_export(const MpLetters *letters, const MpFontSpelling *spelling, GError **error)
{
    if (spelling->routine && !mp_check_assembly(spelling->syntax, error))
        return NULL;

    MpListing listing = mp_listing_start(spelling->syntax, spelling->name);
    int planes = mp_kind(spelling->mode)->banks,
        columns = (letters->width * spelling->pixel_dots - 1) / COLUMN_DOTS + 1;
    g_autoptr(GByteArray) data = g_byte_array_new();
    g_autofree char *label = mp_listing_make_label(&listing, "data"),
                    *sizes =
                        g_strdup_printf("\n@cols = %d\n@high = %d\n@first = %d\n@many = %d\n",
                                        columns, letters->height, letters->first, letters->count);
    const char *facts[] = {planes > 1 ? "aux" : "", NULL};

    for (int i = 0; i < letters->count; i++)
        add_glyph(data, letters, letters->glyphs + letters->first + i, spelling, columns);
    mp_listing_add_comment(&listing, "A font from Mauve Paint. The width is in columns, of which");
    mp_listing_add_comment(&listing, "a row of the screen has 40.");
    mp_listing_add_constant(&listing, "width", columns);
    mp_listing_add_constant(&listing, "height", letters->height);
    mp_listing_add_constant(&listing, "start", letters->first);
    mp_listing_add_constant(&listing, "letters", letters->count);
    mp_listing_add_block(
        &listing, label,
        (MpBlock){data->data, columns * letters->height, letters->count * planes, 1});
    if (spelling->routine) {
        mp_add_row_tables(&listing, spelling->mode);
        mp_add_offset_tables(&listing, letters->count, planes * columns * letters->height);
        mp_listing_add_code(&listing, sizes, facts);
        mp_listing_add_code(&listing, print_6502, facts);
    }
    return mp_listing_finish(&listing);
}
