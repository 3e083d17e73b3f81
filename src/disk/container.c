#include "disk/container.h"

#define ZLIB_CONST
#include <glib/gi18n.h>
#include <zlib.h>

#include "base/bytes.h"
#include "base/error.h"
#include "formats/file.h"

enum {
    GZIP_WINDOW = 16 + MAX_WBITS,
    GZIP_LEVEL = 3, /* Higher levels gain little on disks, and take three times as long. */

    TWO_MG_HEADER = 64,
    TWO_MG_HEADER_SIZE = 8,
    TWO_MG_VERSION = 10,
    TWO_MG_FORMAT = 12,
    TWO_MG_FLAGS = 16,
    TWO_MG_BLOCKS = 20,
    TWO_MG_OFFSET = 24,
    TWO_MG_LENGTH = 28,
    TWO_MG_DOS_ORDER = 0,
    TWO_MG_PRODOS_ORDER = 1,
    TWO_MG_NIBBLES = 2,

    MAC_HEADER = 128, /* MacBinary. Each fork after it is padded to this size too. */
    MAC_LONGEST_NAME = 63,
    MAC_DATA_LENGTH = 83,
    MAC_RESOURCE_LENGTH = 87,
    MAC_COMMENT_LENGTH = 99,

    DISKCOPY_HEADER = 84,
    DISKCOPY_DATA_LENGTH = 64,
    DISKCOPY_CHECKSUM = 72,
    DISKCOPY_MARK = 82,
};

static gboolean starts_with(const guint8 *data, gsize size, const char *magic)
{
    return size >= strlen(magic) && memcmp(data, magic, strlen(magic)) == 0;
}

static gboolean unzip(MpContainer *container, GError **error)
{
    g_autoptr(GByteArray) zipped = container->bytes;
    z_stream stream = {.next_in = zipped->data, .avail_in = zipped->len};
    GByteArray *out = container->bytes = g_byte_array_new();
    int status = inflateInit2(&stream, GZIP_WINDOW);

    while (status == Z_OK && stream.total_out <= MP_DISK_LIMIT) {
        g_byte_array_set_size(out, stream.total_out + MP_FLOPPY_SIZE);
        stream.next_out = out->data + stream.total_out;
        stream.avail_out = MP_FLOPPY_SIZE;
        /* Z_BLOCK stops right after the header. */
        status = inflate(&stream, container->gzip_header ? Z_NO_FLUSH : Z_BLOCK);
        if (!container->gzip_header)
            container->gzip_header = g_bytes_new(zipped->data, stream.total_in);
    }
    g_byte_array_set_size(out, stream.total_out);
    inflateEnd(&stream);
    if (out->len > MP_DISK_LIMIT)
        return mp_fail(error, MP_ERROR_LIMIT, _("it unzips to more than the limit of %zu MB"),
                       (gsize)MP_DISK_LIMIT >> 20);
    if (status != Z_STREAM_END)
        return mp_fail(error, MP_ERROR_DAMAGED, _("the gzip data is damaged or cut short"));
    if (stream.avail_in > 0)
        container->read_only = _("the gzip file has more data after the disk; unzip it first");
    return TRUE;
}

static GBytes *zip(GBytes *header, const guint8 *data, gsize size)
{
    z_stream stream = {.next_in = data, .avail_in = size};
    GByteArray *out = g_bytes_unref_to_array(g_bytes_ref(header));
    gsize start = out->len;
    guint32 trailer[] = {GUINT32_TO_LE(crc32(0, data, size)), GUINT32_TO_LE(size)};

    deflateInit2(&stream, GZIP_LEVEL, Z_DEFLATED, -MAX_WBITS, MAX_MEM_LEVEL, Z_DEFAULT_STRATEGY);
    stream.avail_out = deflateBound(&stream, size);
    stream.next_out = g_byte_array_set_size(out, start + stream.avail_out)->data + start;
    deflate(&stream, Z_FINISH);
    g_byte_array_set_size(out, start + stream.total_out);
    deflateEnd(&stream);
    return g_byte_array_free_to_bytes(g_byte_array_append(out, (guint8 *)trailer, sizeof trailer));
}

static gboolean open_2mg(MpContainer *container, GError **error)
{
    const guint8 *header = container->volume;
    gsize total = container->size;

    if (total < TWO_MG_HEADER)
        return mp_fail(error, MP_ERROR_DAMAGED, _("the disk image is cut short"));
    guint64 offset = mp_get32(header + TWO_MG_OFFSET), length = mp_get32(header + TWO_MG_LENGTH);

    if (length == 0)
        length = (guint64)mp_get32(header + TWO_MG_BLOCKS) * MP_BLOCK_SIZE;
    if (offset < TWO_MG_HEADER || offset + length > total)
        return mp_fail(error, MP_ERROR_DAMAGED, _("the disk image is cut short"));
    if (mp_get32(header + TWO_MG_FLAGS) >> 31)
        container->read_only =
            _("the image is marked as locked; unlock it, or save to another disk");
    container->volume += offset;
    container->size = length;
    container->stated_order =
        mp_get32(header + TWO_MG_FORMAT) == TWO_MG_DOS_ORDER ? MP_ORDER_DOS : MP_ORDER_PRODOS;
    if (mp_get32(header + TWO_MG_FORMAT) == TWO_MG_NIBBLES && length == MP_NIBBLE_IMAGE_SIZE)
        mp_container_decode_nibbles(container);
    return TRUE;
}

/* It has no signature, but its lengths add up to the file's. */
static void skip_macbinary(MpContainer *container)
{
    const guint8 *header = container->volume;

    if (container->size < MAC_HEADER || header[0] != 0 || header[1] < 1 ||
        header[1] > MAC_LONGEST_NAME)
        return;
    guint64 length = mp_get32_be(header + MAC_DATA_LENGTH),
            end = MAC_HEADER + length + mp_get32_be(header + MAC_RESOURCE_LENGTH) +
                  mp_get16_be(header + MAC_COMMENT_LENGTH);

    if (length >= MP_TRACK_SIZE && end <= container->size &&
        container->size - end < 3 * MAC_HEADER) {
        container->volume += MAC_HEADER;
        container->size = length;
    }
}

static gboolean is_diskcopy(const guint8 *header, gsize size)
{
    if (size < DISKCOPY_HEADER || size % MP_BLOCK_SIZE == 0)
        return FALSE;
    guint32 length = mp_get32_be(header + DISKCOPY_DATA_LENGTH);

    return header[0] <= MAC_LONGEST_NAME && mp_get16_be(header + DISKCOPY_MARK) == 0x0100 &&
           length > 0 && length % MP_BLOCK_SIZE == 0;
}

static gboolean open_diskcopy(MpContainer *container, GError **error)
{
    gsize length = mp_get32_be(container->volume + DISKCOPY_DATA_LENGTH);

    if (length > container->size - DISKCOPY_HEADER)
        return mp_fail(error, MP_ERROR_DAMAGED, _("the disk image is cut short"));
    container->checksum = container->volume + DISKCOPY_CHECKSUM;
    container->volume += DISKCOPY_HEADER;
    container->size = length;
    return TRUE;
}

static guint32 sum_as_diskcopy(const guint8 *volume, gsize size)
{
    guint32 sum = 0;

    for (gsize at = 0; at < size; at += 2) {
        sum += mp_get16_be(volume + at);
        sum = sum >> 1 | sum << 31;
    }
    return sum;
}

/* .dsk is used for both orders. */
static MpSectorOrder get_named_order(const char *file_name)
{
    if (mp_name_has_suffix(file_name, ".do .do.gz"))
        return MP_ORDER_DOS;
    return mp_name_has_suffix(file_name, ".po .hdv .po.gz .hdv.gz") ? MP_ORDER_PRODOS
                                                                    : MP_ORDER_UNKNOWN;
}

gboolean mp_container_open(MpContainer *container, GBytes *image, const char *file_name,
                           GError **error)
{
    *container = (MpContainer){.bytes = g_bytes_unref_to_array(image),
                               .stated_order = get_named_order(file_name)};
    if (starts_with(container->bytes->data, container->bytes->len, "\x1F\x8B\x08") &&
        !unzip(container, error))
        return FALSE;
    container->volume = container->bytes->data;
    container->size = container->bytes->len;
    skip_macbinary(container);
    if (is_diskcopy(container->volume, container->size))
        return open_diskcopy(container, error);
    if (starts_with(container->volume, container->size, "2IMG"))
        return open_2mg(container, error);
    if (starts_with(container->volume, container->size, "WOZ"))
        return mp_container_decode_woz(container, error);
    /* A ProDOS volume can have this size too, but then it has zeros, which a nibble never is. */
    if (container->size == MP_NIBBLE_IMAGE_SIZE && container->volume[2 * MP_BLOCK_SIZE] != 0)
        mp_container_decode_nibbles(container);
    return TRUE;
}

void mp_container_init(MpContainer *container, gsize size, const char *file_name)
{
    static const guint8 gzip_header[] = {0x1F, 0x8B, Z_DEFLATED, 0, 0, 0, 0, 0, 0, 0xFF};
    guint8 header[TWO_MG_HEADER] = "2IMGMAUV";
    gsize offset = mp_name_has_suffix(file_name, ".2mg .2img .2mg.gz") ? sizeof header : 0;

    *container = (MpContainer){
        .bytes = g_byte_array_new_take(g_malloc0(offset + size), offset + size), .size = size};
    header[TWO_MG_HEADER_SIZE] = header[TWO_MG_OFFSET] = TWO_MG_HEADER;
    header[TWO_MG_VERSION] = 1;
    header[TWO_MG_FORMAT] = TWO_MG_PRODOS_ORDER;
    mp_put16(header + TWO_MG_BLOCKS, size / MP_BLOCK_SIZE);
    mp_put16(header + TWO_MG_LENGTH + 1, size >> 8);
    memcpy(container->bytes->data, header, offset);
    container->volume = container->bytes->data + offset;
    container->swapped =
        size == MP_FLOPPY_SIZE && !offset && get_named_order(file_name) != MP_ORDER_PRODOS;
    if (mp_name_has_suffix(file_name, ".gz"))
        container->gzip_header = g_bytes_new_static(gzip_header, sizeof gzip_header);
}

void mp_container_clear(MpContainer *container)
{
    g_clear_pointer(&container->bytes, g_byte_array_unref);
    g_clear_pointer(&container->gzip_header, g_bytes_unref);
}

gboolean mp_container_can_resize(const MpContainer *container)
{
    return container->size == container->bytes->len && container->size % MP_BLOCK_SIZE == 0 &&
           !container->swapped;
}

void mp_container_resize(MpContainer *container, gsize size)
{
    container->volume = g_byte_array_set_size(container->bytes, size)->data;
    if (size > container->size)
        memset(container->volume + container->size, 0, size - container->size);
    container->size = size;
}

static int other_position(int sector)
{
    return sector % 15 == 0 ? sector : 15 - sector;
}

static void swap_sectors(guint8 *volume, gsize size)
{
    for (gsize track = 0; track < size / MP_TRACK_SIZE; track++) {
        for (int sector = 1; sector < MP_TRACK_SECTORS / 2; sector++) {
            guint8 *a = volume + track * MP_TRACK_SIZE + sector * MP_SECTOR_SIZE;
            guint8 *b = volume + track * MP_TRACK_SIZE + other_position(sector) * MP_SECTOR_SIZE;
            guint8 held[MP_SECTOR_SIZE];

            memcpy(held, a, sizeof held);
            memcpy(a, b, sizeof held);
            memcpy(b, held, sizeof held);
        }
    }
}

void mp_container_swap_order(MpContainer *container)
{
    swap_sectors(container->volume, container->size);
    container->swapped = !container->swapped;
}

gboolean mp_container_is_lost(const MpContainer *container, gsize offset)
{
    int sector = offset / MP_SECTOR_SIZE % MP_TRACK_SECTORS;

    return offset < MP_FLOPPY_SIZE &&
           container->lost[offset / MP_TRACK_SIZE] >>
                   (container->swapped ? other_position(sector) : sector) &
               1;
}

GBytes *mp_container_to_bytes(const MpContainer *container)
{
    gsize size = container->bytes->len;
    g_autofree guint8 *data = g_memdup2(container->bytes->data, size);
    guint8 *volume = data + (container->volume - container->bytes->data);

    if (container->swapped)
        swap_sectors(volume, container->size);
    if (container->checksum)
        mp_put32_be(data + (container->checksum - container->bytes->data),
                    sum_as_diskcopy(volume, container->size));
    if (container->gzip_header)
        return zip(container->gzip_header, data, size);
    return g_bytes_new_take(g_steal_pointer(&data), size);
}
