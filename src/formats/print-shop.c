/* The Print Shop's clip art: 88 by 52 pixels, black on white. Each is drawn four dots wide and
 * three rows tall, which is its shape on paper. */
#include "formats/codec.h"

#include "base/bytes.h"
#include "formats/likeness.h"

enum {
    ROW_BYTES = 11,
    ROWS = 52,
    SIZE = ROW_BYTES * ROWS,
    SPARE = 4, /* Some files have so many bytes more, and a DOS header has as many. */
    PIXEL_ROWS = 3,
};

static gboolean is_address(int address)
{
    return address >= 0x4800 && address <= 0x7800 && address % 0x1000 == 0x800;
}

/* NULL if it is no clip art. */
static const guint8 *find_bits(const MpFile *file)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(file->data, &size);

    if (size >= SPARE + SIZE && size <= 3 * 256 && is_address(mp_get16(data)) &&
        (mp_get16(data + 2) == SIZE || mp_get16(data + 2) == SIZE + SPARE))
        return data + SPARE;
    if (size != SIZE && size != SIZE + SPARE)
        return NULL;
    if (file->type == MP_TYPE_UNKNOWN)
        return mp_bits_look_like_a_picture(data, ROW_BYTES, ROWS) ? data : NULL;
    return file->type == MP_TYPE_BINARY && is_address(file->aux) ? data : NULL;
}

static gboolean read_clip_art(const MpFile files[2], MpDecoded *decoded,
                              G_GNUC_UNUSED GError **error)
{
    const guint8 *bits = find_bits(files);
    MpRect part = {0, 0, 8 * ROW_BYTES * MP_PIXEL_DOTS, ROWS * PIXEL_ROWS};

    if (!bits)
        return FALSE;
    decoded->picture = (MpPicture){.mode = MP_MODE_COLOR};
    for (int y = 0; y < part.height; y++) {
        const guint8 *line = bits + y / PIXEL_ROWS * ROW_BYTES;
        MpRow row = {0};

        for (int x = 0; x < part.width; x++)
            row.dots[x] = !(line[x / MP_PIXEL_DOTS / 8] << x / MP_PIXEL_DOTS % 8 & 0x80);
        mp_picture_set_row(&decoded->picture, y, &row);
    }
    decoded->encoding.part = part;
    decoded->mode_stated = TRUE;
    return TRUE;
}

const MpCodec mp_print_shop_codec = {.read = read_clip_art, .known_by = MP_KNOWN_BY_SIZE};
