#include "text/letters.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"

enum {
    TOOLKIT_HEIGHT = 8,
    TWO_BYTES_WIDE = 0x80,
};

static guint32 merge_rows(const MpGlyph *glyph)
{
    guint32 all = 0;

    for (int y = 0; y < MP_TALLEST_GLYPH; y++)
        all |= glyph->rows[y];
    return all;
}

gboolean mp_letters_cut(MpLetters *letters, MpLitFunc *is_lit, gconstpointer grid, MpPoint whole,
                        MpPoint size, int first, GError **error)
{
    if (size.x < 1 || size.y < 1 || size.x > MIN(MP_WIDEST_LETTER, whole.x) ||
        size.y > MIN(MP_TALLEST_GLYPH, whole.y))
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("a letter must lie within the grid, and be at most %d by %d pixels"),
                       MP_WIDEST_LETTER, MP_TALLEST_GLYPH);
    int columns = whole.x / size.x, squares = columns * (whole.y / size.y);

    *letters = (MpLetters){size.x, size.y, first};
    for (int i = 0; i < squares && !letters->overflows; i++) {
        MpGlyph spare = {0}, *glyph = first + i < MP_N_CODES ? letters->glyphs + first + i : &spare;

        for (int y = 0; y < size.y; y++)
            for (int x = 0; x < size.x; x++)
                glyph->rows[y] |= (guint32)is_lit(grid, (MpPoint){i % columns * size.x + x,
                                                                  i / columns * size.y + y})
                                  << x;
        letters->overflows = merge_rows(&spare) != 0;
        letters->count = merge_rows(glyph) && glyph != &spare ? i + 1 : letters->count;
    }
    return letters->count > 0 || mp_fail(error, MP_ERROR_FOREIGN, _("the grid holds no letter"));
}

typedef struct {
    const MpPicture *picture;
    MpRect part;
} Grid;

static gboolean is_lit_in_picture(gconstpointer data, MpPoint at)
{
    const Grid *grid = data;
    int dots = mp_mode_pixel_dots(grid->picture->mode);
    MpRow row;

    mp_picture_get_row(grid->picture, grid->part.y + at.y * mp_mode_rows(grid->picture->mode),
                       &row);
    for (int x = 0; x < dots; x++)
        if (row.dots[grid->part.x + at.x * dots + x])
            return TRUE;
    return FALSE;
}

gboolean mp_letters_from_picture(MpLetters *letters, const MpPicture *picture, MpRect part,
                                 MpPoint size, int first, GError **error)
{
    return mp_letters_cut(letters, is_lit_in_picture, &(Grid){picture, part},
                          (MpPoint){part.width / mp_mode_pixel_dots(picture->mode),
                                    part.height / mp_mode_rows(picture->mode)},
                          size, first, error);
}

MpPoint mp_letters_guess_size(MpPoint whole)
{
    int rows = (MP_N_CODES - ' ') / MP_GRID_COLUMNS;
    MpPoint size = {whole.x / MP_GRID_COLUMNS, whole.y / rows};

    return whole.x % MP_GRID_COLUMNS || whole.y % rows || size.x < 1 || size.x > MP_WIDEST_LETTER ||
                   size.y > MP_TALLEST_GLYPH
               ? (MpPoint){MP_BYTE_DOTS, TOOLKIT_HEIGHT}
               : size;
}

void mp_letters_from_font(MpLetters *letters, const MpFont *font)
{
    *letters = (MpLetters){1, font->height, ' ', MP_N_CODES - ' '};
    for (int code = ' '; code < MP_N_CODES; code++)
        if (font->find_glyph(font, code, letters->glyphs + code))
            letters->width = CLAMP(letters->glyphs[code].width, letters->width, MP_WIDEST_LETTER);
}

MpRect mp_letters_draw(const MpLetters *letters, MpPicture *picture)
{
    MpRect box = {0, 0, MP_GRID_COLUMNS * letters->width,
                  (letters->count + MP_GRID_COLUMNS - 1) / MP_GRID_COLUMNS * letters->height};

    *picture = (MpPicture){.mode = MP_MODE_MONO};
    for (int y = 0; y < box.height; y++) {
        MpRow row = {0};

        for (int x = 0; x < box.width; x++) {
            int code = letters->first + y / letters->height * MP_GRID_COLUMNS + x / letters->width;

            row.dots[x] = code < MP_N_CODES &&
                          letters->glyphs[code].rows[y % letters->height] >> x % letters->width & 1;
        }
        mp_picture_set_row(picture, y, &row);
    }
    return box;
}

GBytes *mp_letters_to_toolkit(const MpLetters *letters, GError **error)
{
    g_autoptr(GByteArray) file = g_byte_array_new();

    for (int code = letters->first < ' ' ? 0 : ' '; code < MP_N_CODES; code++) {
        const MpGlyph *glyph = letters->glyphs + code;

        for (int y = 0; y < MP_TALLEST_GLYPH; y++) {
            if (glyph->rows[y] >> (y < TOOLKIT_HEIGHT ? MP_BYTE_DOTS : 0)) {
                mp_fail(error, MP_ERROR_LIMIT,
                        _("the letter of code %d is larger than the 7 by 8 of a DOS Toolkit font"),
                        code);
                return NULL;
            }
            if (y < TOOLKIT_HEIGHT)
                mp_append8(file, glyph->rows[y] | (glyph->delayed >> y & 1) << 7);
        }
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&file));
}

/* The columns that are empty at its left. */
static int find_margin(const MpGlyph *glyph)
{
    return MAX(g_bit_nth_lsf(merge_rows(glyph), -1), 0);
}

GBytes *mp_letters_to_mouse(const MpLetters *letters)
{
    GByteArray *file = g_byte_array_new();
    guint8 widths[MP_N_CODES] = {[' '] = (letters->width + 1) / 2};
    int halves = 1;

    for (int code = 0; code < MP_N_CODES; code++) {
        const MpGlyph *glyph = letters->glyphs + code;

        if (merge_rows(glyph))
            widths[code] = g_bit_nth_msf(merge_rows(glyph), -1) - find_margin(glyph) + 2;
        halves = widths[code] > MP_BYTE_DOTS ? 2 : halves;
    }
    g_byte_array_append(
        file, (guint8[]){halves > 1 ? TWO_BYTES_WIDE : 0, MP_N_CODES - 1, letters->height}, 3);
    g_byte_array_append(file, widths, MP_N_CODES);
    for (int at = 0; at < letters->height * halves; at++)
        for (const MpGlyph *glyph = letters->glyphs; glyph < letters->glyphs + MP_N_CODES; glyph++)
            mp_append8(file, glyph->rows[at / halves] >>
                                     (find_margin(glyph) + at % halves * MP_BYTE_DOTS) &
                                 0x7F);
    return g_byte_array_free_to_bytes(file);
}
