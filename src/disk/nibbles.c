/* Sectors out of what a Disk II head reads: NIB holds its bytes, WOZ its bits or their timing. */
#include "disk/container.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"

enum {
    NIBBLE_TRACK = MP_NIBBLE_IMAGE_SIZE / MP_TRACKS,
    LONGEST_TRACK = 2 * NIBBLE_TRACK,
    LOW_BITS = 86, /* Values that hold the two low bits of three bytes each. */
    DATA_FIELD = LOW_BITS + MP_SECTOR_SIZE + 1,
    ADDRESS_FIELD = 8,
    LONGEST_GAP = 64, /* Between an address field and its data. */

    WOZ_HEADER = 12,
    WOZ_MAP_SIZE = 160,
    WOZ1_BIT_COUNT = 6648,
    TICKS_PER_BIT = 32, /* Flux is timed in eighths of a microsecond. */
};

/* The six bits that a disk byte stands for, or -1. Those in use are the bytes, in order, that
 * have two ones together below bit 7 and at most one pair of zeros. */
static void make_six_bit_table(gint8 table[256])
{
    memset(table, -1, 256);
    for (int byte = 0x80, next = 0; byte < 0x100; byte++) {
        int zero_pairs = ~byte & ~byte >> 1 & 0x7F;

        if ((byte & byte >> 1 & 0x3F) && (zero_pairs & (zero_pairs - 1)) == 0)
            table[byte] = next++;
    }
}

static gboolean decode_data(const guint8 *field, const gint8 *table, guint8 *sector)
{
    guint8 values[DATA_FIELD];

    for (int i = 0, sum = 0; i < DATA_FIELD; i++) {
        if (table[field[i]] < 0)
            return FALSE;
        values[i] = sum ^= table[field[i]];
    }
    if (values[DATA_FIELD - 1] != 0)
        return FALSE;
    for (int i = 0; i < MP_SECTOR_SIZE; i++) {
        int low = values[i % LOW_BITS] >> 2 * (i / LOW_BITS);

        sector[i] = values[LOW_BITS + i] << 2 | (low & 1) << 1 | (low >> 1 & 1);
    }
    return TRUE;
}

/* Returns the DOS number of the sector that an address field announces, or -1. */
static int decode_address(const guint8 *field, int track)
{
    guint8 values[ADDRESS_FIELD / 2];

    for (int i = 0; i < ADDRESS_FIELD / 2; i++)
        values[i] = (field[2 * i] << 1 | 1) & field[2 * i + 1];
    if ((values[0] ^ values[1] ^ values[2]) != values[3] || values[1] != track ||
        values[2] >= MP_TRACK_SECTORS)
        return -1;
    return values[2] == 15 ? 15 : values[2] * 7 % 15;
}

/* `nibbles` goes around the track twice. */
static void decode_track(MpContainer *container, const guint8 *nibbles, int count, int track,
                         guint8 *volume)
{
    gint8 table[256];
    guint16 lost = G_MAXUINT16;

    make_six_bit_table(table);
    for (int at = 0, sector = -1, announced = 0; at + 3 + DATA_FIELD <= count; at++) {
        if (nibbles[at] != 0xD5 || nibbles[at + 1] != 0xAA)
            continue;
        container->thirteen_sectors |= nibbles[at + 2] == 0xB5;
        if (nibbles[at + 2] == 0x96) {
            sector = decode_address(nibbles + at + 3, track);
            announced = at;
        } else if (nibbles[at + 2] == 0xAD && sector >= 0 && at - announced < LONGEST_GAP &&
                   decode_data(nibbles + at + 3, table,
                               volume + track * MP_TRACK_SIZE + sector * MP_SECTOR_SIZE)) {
            lost &= ~(1 << sector);
        }
    }
    container->lost[track] = lost;
}

static void replace_volume(MpContainer *container, guint8 *volume)
{
    g_byte_array_unref(container->bytes);
    container->bytes = g_byte_array_new_take(volume, MP_FLOPPY_SIZE);
    container->volume = volume;
    container->size = MP_FLOPPY_SIZE;
    container->stated_order = MP_ORDER_DOS;
    container->read_only = _("WOZ and nibble images are read-only; save to another disk");
}

void mp_container_decode_nibbles(MpContainer *container)
{
    guint8 *volume = g_malloc0(MP_FLOPPY_SIZE), twice[2 * NIBBLE_TRACK];

    for (int track = 0; track < MP_TRACKS; track++) {
        for (int turn = 0; turn < 2; turn++)
            memcpy(twice + turn * NIBBLE_TRACK, container->volume + track * NIBBLE_TRACK,
                   NIBBLE_TRACK);
        decode_track(container, twice, sizeof twice, track, volume);
    }
    replace_volume(container, volume);
}

/* Returns the chunk's data, if it has at least `least` bytes. */
static const guint8 *find_chunk(const MpContainer *container, const char *id, gsize least)
{
    for (guint64 at = WOZ_HEADER; at + 8 + least <= container->size;
         at += 8 + (guint64)mp_get32(container->volume + at + 4))
        if (memcmp(container->volume + at, id, 4) == 0)
            return container->volume + at + 8;
    return NULL;
}

/* The drive's shift register, which gives a nibble whenever a one reaches its top. */
typedef struct {
    guint8 nibbles[2 * LONGEST_TRACK];
    int count;
    guint latch;
} Head;

static void shift_in(Head *head, int bit)
{
    head->latch = head->latch << 1 | bit;
    if (head->latch & 0x80) {
        if (head->count < (int)sizeof head->nibbles)
            head->nibbles[head->count++] = head->latch;
        head->latch = 0;
    }
}

static void read_bits(Head *head, const guint8 *data, gsize bits)
{
    for (gsize bit = 0; bit < bits; bit++)
        shift_in(head, data[bit / 8] >> (7 - bit % 8) & 1);
}

/* Each byte is the time to the next one bit; 255 adds to the byte after it. */
static void read_flux(Head *head, const guint8 *data, gsize size)
{
    for (gsize at = 0, ticks = 0; at < size; at++) {
        ticks += data[at];
        if (data[at] == 255)
            continue;
        for (gsize cells = (ticks + TICKS_PER_BIT / 2) / TICKS_PER_BIT; cells > 0; cells--)
            shift_in(head, cells == 1);
        ticks = 0;
    }
}

/* Reads the track in `slot` twice around. */
static void read_woz_track(const MpContainer *container, const guint8 *tracks, int slot,
                           gboolean is_flux, Head *head)
{
    gboolean first_version = container->volume[3] == '1';
    gsize entry_size = first_version ? NIBBLE_TRACK : 8,
          entry = tracks - container->volume + slot * entry_size;

    if (slot >= WOZ_MAP_SIZE || entry + entry_size > container->size)
        return;
    gsize start = first_version ? entry : mp_get16(container->volume + entry) * 512;
    gsize count = first_version ? mp_get16(container->volume + entry + WOZ1_BIT_COUNT)
                                : mp_get32(container->volume + entry + 4);

    if (count > 8 * LONGEST_TRACK || start + (is_flux ? count : (count + 7) / 8) > container->size)
        return;
    for (int turn = 0; turn < 2; turn++)
        (is_flux ? read_flux : read_bits)(head, container->volume + start, count);
}

gboolean mp_container_decode_woz(MpContainer *container, GError **error)
{
    const guint8 *info = find_chunk(container, "INFO", 2),
                 *map = find_chunk(container, "TMAP", WOZ_MAP_SIZE),
                 *tracks = find_chunk(container, "TRKS", 0),
                 *flux_map = find_chunk(container, "FLUX", WOZ_MAP_SIZE);

    if (!info || !map || !tracks)
        return mp_fail(error, MP_ERROR_DAMAGED, _("the disk image is cut short"));
    if (info[1] != 1)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("only WOZ images of 5.25-inch disks can be read"));
    guint8 *volume = g_malloc0(MP_FLOPPY_SIZE);

    for (int track = 0; track < MP_TRACKS; track++) {
        gboolean is_flux = flux_map && flux_map[4 * track] < WOZ_MAP_SIZE;
        Head head = {0};

        read_woz_track(container, tracks, (is_flux ? flux_map : map)[4 * track], is_flux, &head);
        decode_track(container, head.nibbles, head.count, track, volume);
    }
    replace_volume(container, volume);
    return TRUE;
}
