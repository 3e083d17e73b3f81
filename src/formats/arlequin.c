/* Arlequin's type $F8: a screen or a window of whole cells, packed row by row. A run rotates its
 * byte, as a solid color does from one byte to the next. */
#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/codec.h"

enum {
    HEADER = 4,
    CELL_BYTES = MP_CELL_DOTS / MP_BYTE_DOTS,
    TYPE = 0xF8,
};

/* Returns the first byte that it did not need, or NULL if there are too few. */
static const guint8 *unpack(const guint8 *at, const guint8 *end, int columns, int rows,
                            MpPicture *picture)
{
    guint8 held = 0, top = 0x80;

    for (int done = 0; done < columns * rows; at++) {
        if (at == end)
            return NULL;
        gboolean is_run = *at > 0 && *at < 0x80;
        int count = *at == 0x40 ? 256 : is_run ? *at & 0x3F : *at >> 7;

        if (*at == 0)
            top ^= 0x80;
        else
            held = is_run ? (held & 0x7F) | (*at & 0x40) << 1 : *at;
        for (; count > 0 && done < columns * rows; count--, done++) {
            held = is_run ? held << 1 | held >> 7 : held;
            picture->bytes[done / columns][done % columns] = (held & 0x7F) | top;
        }
    }
    return at;
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(files->data, &size);
    MpPicture picture = {.mode = MP_MODE_MIXED};

    if (size < HEADER || memcmp(data + 2, "gs", 2) != 0 || data[0] < 1 ||
        data[0] > MP_ROW_BYTES / CELL_BYTES || data[1] < 1 || data[1] > MP_HEIGHT)
        return FALSE;
    MpRect part = {0, 0, data[0] * MP_CELL_DOTS, data[1]};
    const guint8 *end = unpack(data + HEADER, data + size, data[0] * CELL_BYTES, data[1], &picture);

    /* The first dots of a screen could spell the header. */
    if (end != data + size && files->type != TYPE && mp_count_banks(size))
        return FALSE;
    if (!end)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("cut short: the data of this Arlequin picture does not fill it"));
    decoded->picture = picture;
    decoded->mode_stated = TRUE;
    if (!mp_rect_equal(part, MP_SCREEN_RECT))
        decoded->encoding.part = part;
    return TRUE;
}

const MpCodec mp_arlequin_codec = {
    .read = read_picture,
    .known_by = MP_KNOWN_BY_STRUCTURE,
};
