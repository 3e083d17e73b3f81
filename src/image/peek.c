#include "image/peek.h"

enum {
    BYTES_LIMIT = 16 << 20
};

guint64 mp_peek_size(FILE *stream)
{
    off_t size = fseeko(stream, 0, SEEK_END) == 0 ? ftello(stream) : 0;

    return MAX(size, 0);
}

gboolean mp_peek(FILE *stream, guint64 offset, gpointer data, gsize size)
{
    return offset <= G_MAXINT64 && fseeko(stream, (off_t)offset, SEEK_SET) == 0 &&
           fread(data, 1, size, stream) == size;
}

guint64 mp_peek_number(FILE *stream, guint64 offset, int size, gboolean big_endian)
{
    guint8 bytes[sizeof(guint64)];
    guint64 number = 0;

    if (!mp_peek(stream, offset, bytes, size))
        return 0;
    for (int i = 0; i < size; i++)
        number = number << 8 | bytes[big_endian ? i : size - 1 - i];
    return number;
}

GBytes *mp_peek_bytes(FILE *stream, guint64 offset, guint64 size)
{
    g_autofree guint8 *data = size <= BYTES_LIMIT ? g_malloc(size) : NULL;

    if (!data || !mp_peek(stream, offset, data, size))
        return NULL;
    return g_bytes_new_take(g_steal_pointer(&data), size);
}
