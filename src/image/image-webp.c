/* The chunks of a WebP, whose loader heeds neither the profile nor the orientation. */
#include "image/image-private.h"

#include "base/bytes.h"
#include "image/peek.h"
#include "image/tags.h"

enum {
    FIRST_CHUNK = 12,
    CHUNK_HEADER = 8,
    CHUNKS_SEARCHED = 100 * 1000,
    SIDE_MASK = 0x3FFF,
};

/* Whichever chunk comes first has the size. */
static gboolean check_size(const guint8 *chunk, GError **error)
{
    const guint8 *data = chunk + CHUNK_HEADER;

    if (memcmp(chunk, "VP8X", 4) == 0)
        return mp_image_check_size(mp_get24(data + 4) + 1, mp_get24(data + 7) + 1, error);
    if (memcmp(chunk, "VP8L", 4) == 0)
        return mp_image_check_size((mp_get32(data + 1) & SIDE_MASK) + 1,
                                   (mp_get32(data + 1) >> 14 & SIDE_MASK) + 1, error);
    return mp_image_check_size(mp_get16(data + 6) & SIDE_MASK, mp_get16(data + 8) & SIDE_MASK,
                               error);
}

static GBytes *find_chunk(FILE *stream, const char *name)
{
    guint8 header[CHUNK_HEADER];
    guint64 at = FIRST_CHUNK;

    for (int i = 0; i < CHUNKS_SEARCHED && mp_peek(stream, at, header, sizeof header); i++) {
        guint64 size = mp_get32(header + 4);

        if (memcmp(header, name, 4) == 0)
            return mp_peek_bytes(stream, at + CHUNK_HEADER, size);
        at += CHUNK_HEADER + size + size % 2;
    }
    return NULL;
}

MpImage *mp_image_read_webp(FILE *stream, GError **error)
{
    g_auto(MpLoading) loading = {"WebP", "image/webp", "webp-pixbuf-loader"};
    guint8 start[FIRST_CHUNK + CHUNK_HEADER + 10];

    if (!mp_peek(stream, 0, start, sizeof start) ||
        mp_peek_size(stream) < CHUNK_HEADER + (guint64)mp_get32(start + 4))
        return mp_image_fail_short(error);
    if (!check_size(start + FIRST_CHUNK, error))
        return NULL;
    g_autoptr(GBytes) exif = find_chunk(stream, "EXIF");

    if (exif)
        loading.orientation =
            mp_exif_get_orientation(g_bytes_get_data(exif, NULL), g_bytes_get_size(exif));
    loading.icc = find_chunk(stream, "ICCP");
    return mp_image_load(stream, &loading, error);
}
