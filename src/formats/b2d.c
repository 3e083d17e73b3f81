/* The lo-res files of the converter b2d that have their rows in order: bytes a row and rows of
 * bytes, and then each row, aux bank first. The two numbers can be missing, and so can the text
 * window. */
#include "formats/codec.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define DOUBLE_SUFFIXES ".dlo .dto"
#define SUFFIXES ".slo .sto " DOUBLE_SUFFIXES

enum {
    HEADER = 2,
    BYTE_ROWS = 8,
};

static int count_rows(const MpEncoding *encoding)
{
    return (encoding->is_top ? MP_TEXT_TOP : MP_HEIGHT) / BYTE_ROWS;
}

/* Where the `index`th run of 40 bytes is in the memory of a screen. */
static int locate(const MpKind *kind, int index)
{
    return index % kind->banks * kind->bank_size + mp_row_offset(index / kind->banks * BYTE_ROWS);
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(files->data, &size);
    const MpKind *kind =
        mp_kind(mp_name_has_suffix(files->name, DOUBLE_SUFFIXES) ? MP_MODE_DGR : MP_MODE_GR);
    MpEncoding *encoding = &decoded->encoding;
    int width = kind->banks * MP_BANK_COLUMNS;
    guint8 memory[MP_SCREEN_SIZE] = {0};

    if (!mp_name_has_suffix(files->name, SUFFIXES) || size > mp_mode_memory_size(kind->first))
        return FALSE;
    encoding->is_bare = size % width == 0;
    encoding->is_top = size / width == MP_TEXT_TOP / BYTE_ROWS;
    if (size != (gsize)width * count_rows(encoding) + (encoding->is_bare ? 0 : HEADER) ||
        (!encoding->is_bare && (data[0] != width || data[1] != count_rows(encoding))))
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("not a b2d picture, or cut short: its rows are not those of a screen"));
    data += encoding->is_bare ? 0 : HEADER;
    for (int i = 0; i < kind->banks * count_rows(encoding); i++)
        memcpy(memory + locate(kind, i), data + i * MP_BANK_COLUMNS, MP_BANK_COLUMNS);
    mp_picture_from_memory(&decoded->picture, kind->first, memory);
    return TRUE;
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    const MpKind *kind = mp_kind(picture->mode);
    GByteArray *out = g_byte_array_new();
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    if (!encoding->is_bare)
        g_byte_array_append(out, (guint8[]){kind->banks * MP_BANK_COLUMNS, count_rows(encoding)},
                            HEADER);
    for (int i = 0; i < kind->banks * count_rows(encoding); i++)
        g_byte_array_append(out, memory + locate(kind, i), MP_BANK_COLUMNS);
    files->data = g_byte_array_free_to_bytes(out);
    files->type = MP_TYPE_BINARY;
    files->aux = MP_PACKED_ADDRESS;
}

const MpCodec mp_b2d_codec = {
    .read = read_picture,
    .write = write_picture,
    .known_by = MP_KNOWN_BY_MARK,
    .kinds = MP_KIND(MP_MODE_GR) | MP_KIND(MP_MODE_DGR),
    .suffixes = SUFFIXES,
    .new_suffix = ".slo",
    .kind_suffixes = {[MP_MODE_DGR] = ".dlo"},
};
