#include "formats/zx02-stream.h"

typedef struct {
    const guint8 *data;
    gsize size, at;
    guint8 flags;
    int flags_left;
    gboolean broken;
} Reader;

static int read_byte(Reader *reader)
{
    reader->broken |= reader->at == reader->size;
    return reader->broken ? 0 : reader->data[reader->at++];
}

static int read_flag(Reader *reader)
{
    if (reader->flags_left == 0) {
        reader->flags = read_byte(reader);
        reader->flags_left = 8;
    }
    return reader->flags >> --reader->flags_left & 1;
}

/* `more` is its first flag. */
static int read_number(Reader *reader, int more)
{
    int number = 1;

    for (; more && number <= MP_ZX02_LONGEST; more = read_flag(reader))
        number = 2 * number + read_flag(reader);
    reader->broken |= number > MP_ZX02_LONGEST;
    return number;
}

gsize mp_zx02_unpack(GBytes *stream, guint8 *out, gsize room)
{
    gsize size, done = 0, distance = 1;
    const guint8 *data = g_bytes_get_data(stream, &size);
    Reader reader = {data, size};
    gboolean is_new = FALSE, is_literal = TRUE;

    for (;;) {
        gsize count = read_number(&reader, read_flag(&reader));

        if (is_new && count == MP_ZX02_LONGEST)
            return !reader.broken && reader.at == size ? done : 0;
        if (is_new) {
            int low = read_byte(&reader);

            distance = (count - 1) * MP_ZX02_STEP + (low >> 1) + 1;
            count = read_number(&reader, low & 1) % MP_ZX02_LONGEST + 1;
        }
        if (reader.broken || count > room - done || (!is_literal && distance > done))
            return 0;
        for (; count > 0; count--, done++)
            out[done] = is_literal ? read_byte(&reader) : out[done - distance];
        is_new = read_flag(&reader);
        is_literal = !is_new && !is_literal;
    }
}
