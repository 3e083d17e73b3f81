/* The machine's own fonts. docs/formats.md gives both layouts. */
#include "text/font-private.h"

enum {
    TOOLKIT_HEIGHT = 8,
    TOOLKIT_CODES = 128,

    /* MouseGraphics. */
    AT_KIND = 0,
    AT_LAST_CODE = 1,
    AT_HEIGHT = 2,
    AT_WIDTHS = 3,
    TWO_BYTES_WIDE = 0x80,
};

/* A file has the last 96 codes, or all of them. */
static gboolean find_toolkit_glyph(const MpFont *font, gunichar letter, MpGlyph *glyph)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(font->file, &size);

    if (letter < ' ' || letter >= TOOLKIT_CODES)
        return FALSE;
    data += size - (TOOLKIT_CODES - letter) * TOOLKIT_HEIGHT;
    glyph->width = MP_BYTE_DOTS;
    for (int y = 0; y < TOOLKIT_HEIGHT; y++) {
        glyph->rows[y] = data[y] & 0x7F;
        glyph->delayed |= (data[y] >> 7) << y;
    }
    return TRUE;
}

static int count_halves(const guint8 *data)
{
    return data[AT_KIND] == TWO_BYTES_WIDE ? 2 : 1;
}

/* Codes past ASCII are the font's own pictures, not Latin-1. */
static gboolean find_mouse_glyph(const MpFont *font, gunichar letter, MpGlyph *glyph)
{
    const guint8 *data = g_bytes_get_data(font->file, NULL);
    int count = data[AT_LAST_CODE] + 1, halves = count_halves(data);

    if (letter >= (gunichar)MIN(count, 128))
        return FALSE;
    const guint8 *bits = data + AT_WIDTHS + count + letter;

    glyph->width = data[AT_WIDTHS + letter];
    for (int y = 0; y < font->height; y++) {
        for (int half = 0; half < halves; half++)
            glyph->rows[y] |= (bits[(y * halves + half) * count] & 0x7FU) << half * MP_BYTE_DOTS;
        /* The machine draws no bit past the width. */
        glyph->rows[y] &= (1U << MIN(glyph->width, 2 * MP_BYTE_DOTS)) - 1;
    }
    return TRUE;
}

static gboolean is_mouse_font(const guint8 *data, gsize size)
{
    if (size <= AT_WIDTHS || data[AT_KIND] & ~TWO_BYTES_WIDE || data[AT_LAST_CODE] < ' ' ||
        data[AT_HEIGHT] < 1 || data[AT_HEIGHT] > MP_TALLEST_GLYPH)
        return FALSE;
    return size ==
           AT_WIDTHS + (data[AT_LAST_CODE] + 1U) * (1 + count_halves(data) * data[AT_HEIGHT]);
}

gboolean mp_font_read_file(MpFont *font)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(font->file, &size);

    if (is_mouse_font(data, size)) {
        font->height = data[AT_HEIGHT];
        font->pixel_dots = 1;
        font->find_glyph = find_mouse_glyph;
    } else if (size == (TOOLKIT_CODES - ' ') * TOOLKIT_HEIGHT ||
               size == TOOLKIT_CODES * TOOLKIT_HEIGHT) {
        font->height = TOOLKIT_HEIGHT;
        font->pixel_dots = 2;
        font->find_glyph = find_toolkit_glyph;
    }
    return font->find_glyph != NULL;
}
