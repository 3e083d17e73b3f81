#include "image/tags.h"

#include "host/host.h"
#include "image/peek.h"

enum {
    BIG_TIFF = 43,
    TYPE_SHORT = 3,
    TYPE_LONG = 4,
    TAG_WIDTH = 256,
    TAG_HEIGHT = 257,
    TAG_PHOTOMETRIC = 262,
    TAG_STRIP_OFFSETS = 273,
    TAG_ORIENTATION = 274,
    TAG_STRIP_SIZES = 279,
    TAG_TILE_OFFSETS = 324,
    TAG_TILE_SIZES = 325,
    TAG_ICC = 34675,
    PHOTOMETRIC_INKS = 5,
};

typedef struct {
    FILE *stream;
    gboolean big_endian;
    int word; /* The size of an offset. */
} Tiff;

static guint64 get(const Tiff *tiff, guint64 offset, int size)
{
    return mp_peek_number(tiff->stream, offset, size, tiff->big_endian);
}

/* A list that is too long for its tag is elsewhere. */
static guint64 get_last(const Tiff *tiff, guint64 tag, int size)
{
    guint64 length = get(tiff, tag + 4, tiff->word) * size, at = tag + 4 + tiff->word;

    if (length > (guint64)tiff->word)
        at = get(tiff, at, tiff->word);
    return length > 0 ? get(tiff, at + length - size, size) : 0;
}

static void read_tag(const Tiff *tiff, guint64 at, MpTags *tags)
{
    guint64 type = get(tiff, at + 2, 2);
    int size = type == TYPE_SHORT ? 2 : type == TYPE_LONG ? 4 : tiff->word;
    guint64 value = get(tiff, at + 4 + tiff->word, size);

    switch (get(tiff, at, 2)) {
    case TAG_WIDTH:
        tags->width = MIN(value, G_MAXUINT32);
        break;
    case TAG_HEIGHT:
        tags->height = MIN(value, G_MAXUINT32);
        break;
    case TAG_PHOTOMETRIC:
        tags->cmyk = value == PHOTOMETRIC_INKS;
        break;
    case TAG_ORIENTATION:
        tags->orientation = value <= 8 ? value : 0;
        break;
    case TAG_STRIP_OFFSETS:
    case TAG_TILE_OFFSETS:
        tags->last_offset = get_last(tiff, at, size);
        break;
    case TAG_STRIP_SIZES:
    case TAG_TILE_SIZES:
        tags->last_size = get_last(tiff, at, size);
        break;
    case TAG_ICC:
        tags->icc_offset = value;
        tags->icc_size = get(tiff, at + 4, tiff->word);
        break;
    default:
        break;
    }
}

gboolean mp_tags_read(FILE *stream, MpTags *tags)
{
    Tiff tiff = {stream, mp_peek_number(stream, 0, 1, FALSE) == 'M'};
    gboolean big = get(&tiff, 2, 2) == BIG_TIFF;

    tiff.word = big ? 8 : 4;
    int count_size = big ? 8 : 2, tag_size = 4 + 2 * tiff.word;
    guint64 size = mp_peek_size(stream), at = get(&tiff, tiff.word, tiff.word),
            count = get(&tiff, at, count_size);

    *tags = (MpTags){0};
    if (at + count_size > size || at > size)
        return FALSE;
    at += count_size;
    for (guint i = 0; i < MIN(count, G_MAXUINT16); i++, at += tag_size) {
        if (at + tag_size > size)
            return FALSE;
        read_tag(&tiff, at, tags);
    }
    return TRUE;
}

int mp_exif_get_orientation(const guint8 *exif, gsize size)
{
    gsize mark = size >= 6 && memcmp(exif, "Exif\0", 5) == 0 ? 6 : 0;
    FILE *stream = size > mark ? mp_host_open_memory(exif + mark, size - mark, NULL) : NULL;
    MpTags tags;

    if (!stream)
        return 0;
    mp_tags_read(stream, &tags);
    fclose(stream);
    return tags.orientation;
}
