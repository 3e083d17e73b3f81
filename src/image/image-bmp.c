/* What gdk-pixbuf's loader does not tell of a BMP: whether it is whole, and its profile. */
#include "image/image-private.h"

#include "base/bytes.h"
#include "image/peek.h"

enum {
    AT_OFFSET = 10,
    AT_HEADER = 14,
    AT_WIDTH = 18,
    AT_HEIGHT = 22,
    AT_DEPTH = 28,
    AT_COMPRESSION = 30,
    AT_SIZE = 34,
    AT_COLORS = 46,
    AT_COLOR_SPACE = 70,
    AT_ICC_OFFSET = 126,
    AT_ICC_SIZE = 130,
    WINDOWS_HEADER = 40,
    V5_HEADER = 124,
};

/* The loader fills the rest with black, and takes memory for any palette that is claimed. */
static gboolean is_whole(const guint8 *header, guint64 file_size)
{
    guint32 compression = mp_get32(header + AT_COMPRESSION);
    guint64 stride =
        ((guint64)mp_get32(header + AT_WIDTH) * mp_get16(header + AT_DEPTH) + 31) / 32 * 4;
    gint64 height = (gint32)mp_get32(header + AT_HEIGHT);
    guint64 size =
        compression == 1 || compression == 2 ? mp_get32(header + AT_SIZE) : stride * ABS(height);

    return mp_get32(header + AT_HEADER) < WINDOWS_HEADER ||
           (file_size >= mp_get32(header + AT_OFFSET) + size &&
            file_size / 4 >= mp_get32(header + AT_COLORS));
}

MpImage *mp_image_read_bmp(FILE *stream, GError **error)
{
    g_auto(MpLoading) loading = {"BMP", "image/bmp", "libgdk-pixbuf-2.0-0"};
    guint8 header[AT_HEADER + V5_HEADER] = {0};
    guint64 size = mp_peek_size(stream);

    if (!mp_peek(stream, 0, header, MIN(size, sizeof header)) || !is_whole(header, size))
        return mp_image_fail_short(error);
    if (mp_get32(header + AT_HEADER) == V5_HEADER &&
        memcmp(header + AT_COLOR_SPACE, "DEBM", 4) == 0)
        loading.icc = mp_peek_bytes(stream, AT_HEADER + (guint64)mp_get32(header + AT_ICC_OFFSET),
                                    mp_get32(header + AT_ICC_SIZE));
    return mp_image_load(stream, &loading, error);
}
