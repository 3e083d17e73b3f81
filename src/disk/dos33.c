/* DOS 3.3. A unit is 16 times the track, plus the sector. */
#include "disk/volume.h"

#include <glib/gi18n.h>

#include "picture/picture.h"

enum {
    CATALOG_TRACK = 17,
    VTOC = CATALOG_TRACK * MP_TRACK_SECTORS,
    MOST_TRACKS = 50,
    LINK = 1, /* Where the VTOC, a catalog sector and a list name the next sector. */

    VTOC_VERSION = 0x03,
    VTOC_VOLUME = 0x06,
    VTOC_PAIRS = 0x27,
    VTOC_LAST_TRACK = 0x30,
    VTOC_DIRECTION = 0x31,
    VTOC_TRACKS = 0x34,
    VTOC_SECTORS = 0x35,
    VTOC_SECTOR_SIZE = 0x36,
    VTOC_BITMAP = 0x38,

    FIRST_RECORD = 0x0B,
    RECORD_SIZE = 35,
    AT_TYPE = 2,
    AT_NAME = 3,
    NAME_LENGTH = 30,
    AT_SECTORS = 33,
    DELETED = 0xFF,

    LIST_POSITION = 5,
    FIRST_PAIR = 0x0C,
    PAIRS = 122,

    BINARY = 4,
    LOCKED = 0x80,
    BINARY_HEADER = 4,
    LONGEST_FILE = 2048, /* In sectors, holes included. */
};

/* The unit that a track and a sector name: 0 for none, -1 for a wild one. */
static int get_link(const guint8 *pair)
{
    if (pair[0] == 0)
        return 0;
    return pair[1] < MP_TRACK_SECTORS ? pair[0] * MP_TRACK_SECTORS + pair[1] : -1;
}

static void put_link(guint8 *pair, int unit)
{
    pair[0] = unit / MP_TRACK_SECTORS;
    pair[1] = unit % MP_TRACK_SECTORS;
}

static guint8 *get_vtoc(const MpContainer *container)
{
    return container->volume + VTOC * MP_SECTOR_SIZE;
}

/* The VTOC is in the same place in both sector orders, so the evidence is how far the catalog
 * goes on from sector to next lower sector, as DOS lays it out. */
static int recognize(const MpContainer *container)
{
    if (container->size < (VTOC + 1) * MP_SECTOR_SIZE ||
        container->size > MOST_TRACKS * MP_TRACK_SIZE)
        return 0;
    const guint8 *vtoc = get_vtoc(container);
    int unit = get_link(vtoc + LINK), evidence = 1;
    gboolean seen[MOST_TRACKS * MP_TRACK_SECTORS] = {0};

    if (unit <= 0 || vtoc[VTOC_SECTORS] != MP_TRACK_SECTORS || vtoc[VTOC_TRACKS] <= CATALOG_TRACK ||
        vtoc[VTOC_TRACKS] > MOST_TRACKS)
        return 0;
    while (unit > 0 && (gsize)unit < container->size / MP_SECTOR_SIZE && !seen[unit]) {
        int next = get_link(container->volume + unit * MP_SECTOR_SIZE + LINK);

        seen[unit] = TRUE;
        evidence += next == unit - 1 ? 4 : 1;
        unit = next;
    }
    return evidence;
}

/* Calls `func`, if there is one, for each list and data sector. Returns the data sectors in
 * order, with 0 for a hole; or NULL if the file is damaged. */
static GArray *walk_file(const MpDisk *disk, const guint8 *record, MpDisk *counted,
                         MpUnitFunc *func)
{
    g_autoptr(GArray) units = g_array_new(FALSE, FALSE, sizeof(int));
    guint used = 0;

    for (int next = get_link(record); next != 0;) {
        const guint8 *list = mp_volume_get(disk, next);

        if (!list || units->len > LONGEST_FILE || (func && !func(counted, next)))
            return NULL;
        for (int i = 0; i < PAIRS; i++) {
            int unit = get_link(list + FIRST_PAIR + 2 * i);

            if (unit != 0 && (unit < 0 || unit >= disk->units || (func && !func(counted, unit))))
                return NULL;
            g_array_append_val(units, unit);
            used = unit ? units->len : used;
        }
        next = get_link(list + LINK);
    }
    return g_array_set_size(g_steal_pointer(&units), used);
}

/* Video-7's pictures are 64 sectors of screen memory with no header. Their first bytes are dots,
 * which give no length that such a file could have. */
static gboolean lacks_header(const guint8 *start, gsize stored)
{
    gsize length = mp_get16(start + 2);

    return stored == MP_SCREEN_SIZE &&
           (length + BINARY_HEADER + MP_SECTOR_SIZE - 1) / MP_SECTOR_SIZE !=
               stored / MP_SECTOR_SIZE &&
           (length > MP_BANK_SIZE || length < MP_BANK_SIZE - 8);
}

static void add_entry(MpDisk *disk, const guint8 *record)
{
    static const struct {
        char letter;
        guint8 prodos;
    } types[] = {{'T', 0x04}, {'I', 0xFA}, {'A', 0xFC}, {'B', 0x06},
                 {'S', 0x00}, {'R', 0xFE}, {'?', 0x00}, {'?', 0x00}};
    int length = NAME_LENGTH, type = g_bit_nth_msf(record[AT_TYPE] & ~LOCKED, -1) + 1;

    while (length > 1 && (record[AT_NAME + length - 1] & 0x7F) == ' ')
        length--;
    MpEntry *entry = mp_volume_add_entry(disk, NULL, record + AT_NAME, length, record);
    g_autoptr(GArray) units = walk_file(disk, record, disk, mp_volume_hold);
    const guint8 *start =
        units && units->len ? mp_volume_get(disk, g_array_index(units, int, 0)) : NULL;

    entry->type = types[type].prodos;
    entry->type_label[0] = types[type].letter;
    entry->locked = (record[AT_TYPE] & LOCKED) != 0;
    if (!units)
        mp_volume_distrust(disk, entry);
    if (!start)
        return;
    entry->size = units->len * MP_SECTOR_SIZE;
    if (entry->type != MP_TYPE_BINARY)
        return;
    entry->has_header = !lacks_header(start, entry->size);
    entry->aux = entry->has_header ? mp_get16(start) : MP_PAGE_ADDRESS;
    if (entry->has_header)
        entry->size = MIN(entry->size - BINARY_HEADER, mp_get16(start + 2));
}

static void survey(MpDisk *disk)
{
    const guint8 *vtoc = get_vtoc(&disk->container);

    disk->name = g_strdup("");
    mp_volume_set_units(disk, vtoc[VTOC_TRACKS] * MP_TRACK_SECTORS);
    /* A list cannot name track 0. */
    for (int unit = 0; unit < MP_TRACK_SECTORS; unit++)
        mp_volume_hold(disk, unit);
    for (const guint8 *sector = mp_volume_hold_vital(disk, VTOC);
         sector && get_link(sector + LINK);) {
        sector = mp_volume_hold_vital(disk, get_link(sector + LINK));
        for (int at = FIRST_RECORD; sector && at < MP_SECTOR_SIZE; at += RECORD_SIZE)
            if (sector[at] != 0 && sector[at] != DELETED)
                add_entry(disk, sector + at);
    }
}

static guint8 *locate_in_vtoc(guint8 *vtoc, int unit, guint8 *mask)
{
    *mask = 1 << unit % 8;
    return vtoc + VTOC_BITMAP + unit / MP_TRACK_SECTORS * 4 + (unit % MP_TRACK_SECTORS < 8);
}

static guint8 *locate_bit(const MpDisk *disk, int unit, guint8 *mask)
{
    return locate_in_vtoc(get_vtoc(&disk->container), unit, mask);
}

static gboolean read_file(const MpDisk *disk, const MpEntry *entry, GByteArray *data,
                          GError **error)
{
    static const guint8 zeros[MP_SECTOR_SIZE];
    const guint8 *record = disk->container.volume + entry->record;
    g_autoptr(GArray) units = walk_file(disk, record, NULL, NULL);
    gsize header = entry->has_header ? BINARY_HEADER : 0;

    if (!units)
        return mp_volume_fail_unreadable(error);
    for (guint i = 0; i < units->len && (i == 0 || data->len < entry->size); i++, header = 0) {
        int unit = g_array_index(units, int, i);
        const guint8 *sector = unit ? mp_volume_get(disk, unit) : zeros;

        if (!sector)
            return mp_volume_fail_unreadable(error);
        g_byte_array_append(data, sector + header,
                            MIN(MP_SECTOR_SIZE - header, entry->size - data->len));
    }
    return TRUE;
}

/* There is no DOS on the disk, so tracks 1 and 2 are free for files. */
static void format(MpContainer *container, G_GNUC_UNUSED const char *name)
{
    guint8 *vtoc = get_vtoc(container), mask;

    put_link(vtoc + LINK, VTOC + MP_TRACK_SECTORS - 1);
    for (int sector = MP_TRACK_SECTORS - 1; sector > 1; sector--)
        put_link(vtoc + sector * MP_SECTOR_SIZE + LINK, VTOC + sector - 1);
    vtoc[VTOC_VERSION] = 3;
    vtoc[VTOC_VOLUME] = 254;
    vtoc[VTOC_PAIRS] = PAIRS;
    vtoc[VTOC_LAST_TRACK] = CATALOG_TRACK;
    vtoc[VTOC_DIRECTION] = 1;
    vtoc[VTOC_TRACKS] = MP_TRACKS;
    vtoc[VTOC_SECTORS] = MP_TRACK_SECTORS;
    mp_put16(vtoc + VTOC_SECTOR_SIZE, MP_SECTOR_SIZE);
    for (int unit = MP_TRACK_SECTORS; unit < MP_TRACKS * MP_TRACK_SECTORS; unit++) {
        guint8 *byte = locate_in_vtoc(vtoc, unit, &mask);

        if (unit / MP_TRACK_SECTORS != CATALOG_TRACK)
            *byte |= mask;
    }
}

/* In the order of DOS, which reads fastest: outward from the catalog, each track from its last
 * sector. There must be a free one. */
static int take_sector(MpDisk *disk)
{
    int tracks = disk->units / MP_TRACK_SECTORS;

    for (int i = 0;; i++) {
        int step = i / MP_TRACK_SECTORS, track = step < tracks - VTOC / MP_TRACK_SECTORS - 1
                                                     ? CATALOG_TRACK + 1 + step
                                                     : tracks - 1 - step;
        int unit = (track + 1) * MP_TRACK_SECTORS - 1 - i % MP_TRACK_SECTORS;

        if (mp_volume_is_free(disk, unit)) {
            mp_volume_take(disk, unit);
            return unit;
        }
    }
}

static guint8 *add_record(MpDisk *disk, const char *name, GError **error)
{
    for (guint8 *sector = get_vtoc(&disk->container); get_link(sector + LINK);) {
        sector = mp_volume_get(disk, get_link(sector + LINK));
        for (guint8 *record = sector + FIRST_RECORD; record < sector + MP_SECTOR_SIZE;
             record += RECORD_SIZE) {
            if (record[0] != 0 && record[0] != DELETED)
                continue;
            for (int i = 0; i < NAME_LENGTH; i++)
                record[AT_NAME + i] = 0x80 | (*name ? *name++ : ' ');
            return record;
        }
    }
    mp_fail(error, MP_ERROR_LIMIT, _("the catalog is full; remove a file or use another disk"));
    return NULL;
}

static void release_file(MpDisk *disk, const guint8 *record)
{
    g_array_unref(walk_file(disk, record, disk, mp_volume_release));
}

static gboolean put_file(MpDisk *disk, const MpEntry *old, G_GNUC_UNUSED const MpEntry *folder,
                         const char *name, const MpFile *file, GError **error)
{
    guint8 *record = old ? disk->container.volume + old->record : add_record(disk, name, error),
           *link = record, *list = NULL;
    g_autoptr(GByteArray) data = g_byte_array_new();
    gsize size;
    const guint8 *bytes = g_bytes_get_data(file->data, &size);

    if (!record)
        return FALSE;
    if (!(old && old->type == MP_TYPE_BINARY && !old->has_header && old->size == size &&
          size == MP_SCREEN_SIZE && lacks_header(bytes, size))) {
        mp_append16(data, file->type == MP_TYPE_BINARY ? file->aux : MP_PAGE_ADDRESS);
        mp_append16(data, size);
    }
    g_byte_array_append(data, bytes, size);
    if (old)
        release_file(disk, record);

    int sectors = (data->len + MP_SECTOR_SIZE - 1) / MP_SECTOR_SIZE,
        total = sectors + (sectors + PAIRS - 1) / PAIRS;

    if (!mp_volume_check_room(disk, total, error))
        return FALSE;
    record[AT_TYPE] = BINARY;
    mp_put16(record + AT_SECTORS, total);
    for (int i = 0; i < sectors; i++) {
        if (i % PAIRS == 0) {
            put_link(link, take_sector(disk));
            list = mp_volume_get(disk, get_link(link));
            link = list + LINK;
            mp_put16(list + LIST_POSITION, i);
        }
        int unit = take_sector(disk);

        put_link(list + FIRST_PAIR + 2 * (i % PAIRS), unit);
        memcpy(mp_volume_get(disk, unit), data->data + i * MP_SECTOR_SIZE,
               MIN(MP_SECTOR_SIZE, data->len - i * MP_SECTOR_SIZE));
    }
    return TRUE;
}

static void remove_file(MpDisk *disk, const MpEntry *entry)
{
    guint8 *record = disk->container.volume + entry->record;

    release_file(disk, record);
    record[AT_NAME + NAME_LENGTH - 1] = record[0];
    record[0] = DELETED;
}

const MpFileSystem mp_dos33 = {
    .unit_size = MP_SECTOR_SIZE,
    .name_length = NAME_LENGTH,
    .recognize = recognize,
    .survey = survey,
    .locate_bit = locate_bit,
    .format = format,
    .read = read_file,
    .put = put_file,
    .remove = remove_file,
};
