/* Extasie's type $F1: a rectangle of dots, in rows that start at bit 0. */
#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "formats/codec.h"

enum {
    AT_HEIGHT,
    AT_ROW_BYTES,
    AT_PHASE,    /* Where in its byte the first dot was. Unless that is 0, bit 7 is lost. */
    AT_LAST_DOT, /* Of the last byte. */
    HEADER,
};

static gboolean is_section(const guint8 *data, gsize size)
{
    return size > HEADER && data[AT_HEIGHT] <= MP_HEIGHT && data[AT_ROW_BYTES] <= MP_ROW_BYTES &&
           data[AT_PHASE] < MP_BYTE_DOTS && data[AT_LAST_DOT] < MP_BYTE_DOTS &&
           size - HEADER == (gsize)data[AT_HEIGHT] * data[AT_ROW_BYTES];
}

static gboolean read_section(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(files->data, &size);
    gboolean named = files->type == MP_TYPE_SECTION || mp_name_has_suffix(files->name, ".f1");
    guint8 all = 0;

    /* The first dots of a screen could spell a header. */
    if (!is_section(data, size) || (!named && mp_count_banks(size)))
        return named && !mp_count_banks(size) &&
               mp_fail(error, MP_ERROR_DAMAGED,
                       _("not an Extasie section, or cut short: its size does not fit its header"));
    int columns = data[AT_ROW_BYTES], width = (columns - 1) * MP_BYTE_DOTS + data[AT_LAST_DOT] + 1;

    decoded->picture = (MpPicture){0};
    for (int i = 0; i < data[AT_HEIGHT] * columns; i++) {
        int dots = i % columns == columns - 1 ? (2 << data[AT_LAST_DOT]) - 1 : 0x7F;
        guint8 byte = data[HEADER + i] & (data[AT_PHASE] ? dots : dots | 0x80);

        decoded->picture.bytes[i / columns][i % columns] = byte;
        all |= byte;
    }
    decoded->encoding.part = (MpRect){0, 0, width, data[AT_HEIGHT]};
    decoded->encoding.phase = data[AT_PHASE];
    /* In color, Extasie cuts whole pixels. */
    decoded->mode_stated = all & 0x80 || width % MP_PIXEL_DOTS;
    decoded->picture.mode = all & 0x80 ? MP_MODE_MIXED : MP_MODE_MONO;
    return TRUE;
}

static int get_phase(const MpEncoding *encoding)
{
    return (encoding->part.x + encoding->phase) % MP_BYTE_DOTS;
}

static void write_section(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    MpRect part = encoding->part.width ? encoding->part : MP_SCREEN_RECT;
    int columns = (part.width - 1) / MP_BYTE_DOTS + 1, phase = get_phase(encoding);
    GByteArray *out = g_byte_array_new();

    g_byte_array_append(
        out, (guint8[]){part.height, columns, phase, (part.width - 1) % MP_BYTE_DOTS}, HEADER);
    for (int y = part.y; y < part.y + part.height; y++) {
        guint8 bytes[MP_ROW_BYTES];

        mp_picture_cut_row(picture, (MpRect){part.x, y, part.width, 1}, bytes);
        for (int i = 0; i < columns; i++)
            mp_append8(out, phase ? bytes[i] & 0x7F : bytes[i]);
    }
    files->data = g_byte_array_free_to_bytes(out);
    files->type = MP_TYPE_SECTION;
    files->aux = MP_PAGE_ADDRESS;
}

static char *warn(const MpPicture *picture, const MpEncoding *encoding)
{
    if (picture->mode == MP_MODE_MIXED && get_phase(encoding) != 0)
        return g_strdup(_("A section keeps bit 7, which chooses color or mono, only if it starts "
                          "on a byte. Start it at a multiple of 28 dots."));
    if (picture->mode != MP_MODE_MONO && encoding->part.x % MP_PIXEL_DOTS != 0)
        return g_strdup(_("The section starts inside a pixel, so its colors will shift. Start it "
                          "at a multiple of 4 dots."));
    return NULL;
}

static gboolean has_types(const MpFile *file)
{
    return file->type == MP_TYPE_SECTION;
}

const MpCodec mp_section_codec = {
    .read = read_section,
    .write = write_section,
    .warn = warn,
    .has_types = has_types,
    .known_by = MP_KNOWN_BY_STRUCTURE,
    .kinds = MP_KIND(MP_MODE_COLOR),
    .suffixes = ".f1",
    .new_suffix = ".f1",
    .holds_part = TRUE,
    .suits_disks = TRUE,
};
