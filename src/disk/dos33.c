/* Reads DOS 3.3 disks, as far as DOS does: real ones have junk past the ends of things. */
#include "disk/dos33.h"

enum {
    FILES_WEIGHED = 32
};

/* How many sectors DOS reads of a file that starts with `start`; 0 if it states no length. */
static guint count_needed(const guint8 *record, const guint8 *start)
{
    int type = record[AT_TYPE] & ~LOCKED, header = type == BINARY ? BINARY_HEADER : 2;

    if (!start || (type != BINARY && type != APPLESOFT && type != INTEGER))
        return 0;
    return (header + mp_get16(start + header - 2) + MP_SECTOR_SIZE - 1) / MP_SECTOR_SIZE;
}

typedef struct {
    GArray *units;
    guint needed;        /* Data sectors, by the file's own length. */
    guint taken, stated; /* Sectors of both kinds: so far, and by the catalog. */
} Walk;

static gboolean has_all_data(const Walk *walk)
{
    return walk->needed > 0 && walk->units->len >= walk->needed;
}

/* A file that was saved over a longer one keeps its sectors, and the catalog counts them. */
static gboolean is_complete(const Walk *walk)
{
    return has_all_data(walk) && walk->taken >= walk->stated;
}

/* Whether a wild pointer here is past anything that DOS would read. */
static gboolean may_end(const Walk *walk)
{
    return has_all_data(walk) || (walk->stated > 1 && walk->taken >= walk->stated);
}

static gboolean walk_lists(const MpDisk *disk, const guint8 *record, MpDisk *counted,
                           MpUnitFunc *func, Walk *walk)
{
    gboolean seen[MOST_TRACKS * MP_TRACK_SECTORS] = {0};

    for (int next = get_link(record); next != 0 && !is_complete(walk);) {
        const guint8 *list = mp_volume_get(disk, next);

        if (!list || seen[next])
            return may_end(walk);
        if (func && !func(counted, next))
            return FALSE;
        seen[next] = TRUE;
        walk->taken++;
        for (int i = 0; i < PAIRS && !is_complete(walk); i++) {
            int unit = get_link(list + FIRST_PAIR + 2 * i);

            if (unit < 0 || unit >= disk->units || (unit == 0 && has_all_data(walk)))
                return may_end(walk);
            if (unit != 0 && func && !func(counted, unit))
                return FALSE;
            if (unit != 0 && walk->units->len == 0)
                walk->needed = count_needed(record, mp_volume_get(disk, unit));
            g_array_append_val(walk->units, unit);
            walk->taken += unit != 0;
        }
        next = get_link(list + LINK);
    }
    return TRUE;
}

GArray *mp_dos33_walk_file(const MpDisk *disk, const guint8 *record, MpDisk *counted,
                           MpUnitFunc *func)
{
    g_autoptr(GArray) units = g_array_new(FALSE, FALSE, sizeof(int));
    Walk walk = {units, .stated = mp_get16(record + AT_SECTORS)};

    if (!walk_lists(disk, record, counted, func, &walk))
        return NULL;
    guint used = units->len;

    while (used > 0 && g_array_index(units, int, used - 1) == 0)
        used--;
    return g_array_set_size(g_steal_pointer(&units), used);
}

/* In the right order, a file has as many sectors as the catalog says and as its length needs. */
static int weigh_file(const MpDisk *disk, const guint8 *record)
{
    g_autoptr(GArray) units = mp_dos33_walk_file(disk, record, NULL, NULL);

    if (!units || units->len == 0)
        return 0;
    const guint8 *start = mp_volume_get(disk, g_array_index(units, int, 0));
    gboolean counted =
        units->len + (units->len + PAIRS - 1) / PAIRS == mp_get16(record + AT_SECTORS);
    gboolean measured = count_needed(record, start) == units->len && mp_get32(start) != 0;

    return (counted + measured) * MP_CLEAR_LEAD;
}

/* Sectors 0 and 15 of each track are in the same place in both orders, and so are the VTOC, the
 * start of the catalog and most sector lists. What tells the orders apart is how far the catalog
 * goes on from sector to next lower sector, whether the files add up, and where DOS itself is. */
static int recognize(const MpContainer *container)
{
    if (container->size < (VTOC + 1) * MP_SECTOR_SIZE ||
        container->size > MOST_TRACKS * MP_TRACK_SIZE)
        return 0;
    const guint8 *vtoc = get_vtoc(container), *sector;
    const MpDisk disk = {*container, &mp_dos33, .units = vtoc[VTOC_TRACKS] * MP_TRACK_SECTORS};
    int unit = get_link(vtoc + LINK), evidence = 1, files_left = FILES_WEIGHED;
    gboolean seen[MOST_TRACKS * MP_TRACK_SECTORS] = {0};

    if (unit <= 0 || vtoc[VTOC_SECTORS] != MP_TRACK_SECTORS || vtoc[VTOC_TRACKS] <= CATALOG_TRACK ||
        vtoc[VTOC_TRACKS] > MOST_TRACKS)
        return 0;
    /* The second stage of the boot starts with STX $37E9 or STX $B7E9. */
    if (memcmp(container->volume + MP_SECTOR_SIZE, "\x8E\xE9", 2) == 0)
        evidence += MP_CLEAR_LEAD;
    while (unit != 0 && (sector = mp_volume_get(&disk, unit)) && !seen[unit]) {
        int next = get_link(sector + LINK);

        for (int at = FIRST_RECORD; at < MP_SECTOR_SIZE && files_left > 0; at += RECORD_SIZE) {
            files_left = sector[at] == NEVER_USED ? 0 : files_left - 1;
            evidence += weigh_file(&disk, sector + at);
        }
        seen[unit] = TRUE;
        evidence += next == unit - 1 ? MP_CLEAR_LEAD : next / MP_TRACK_SECTORS == CATALOG_TRACK;
        unit = next;
    }
    return evidence;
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
    g_autoptr(GArray) units = mp_dos33_walk_file(disk, record, disk, mp_volume_hold);
    const guint8 *start =
        units && units->len ? mp_volume_get(disk, g_array_index(units, int, 0)) : NULL;

    entry->type = types[type].prodos;
    entry->type_label[0] = types[type].letter;
    entry->locked = (record[AT_TYPE] & LOCKED) != 0;
    entry->damaged = !units;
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
        for (int at = FIRST_RECORD; sector && at < MP_SECTOR_SIZE; at += RECORD_SIZE) {
            if (sector[at] == NEVER_USED)
                return;
            if (sector[at] != DELETED)
                add_entry(disk, sector + at);
        }
    }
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
    g_autoptr(GArray) units = entry->damaged ? NULL : mp_dos33_walk_file(disk, record, NULL, NULL);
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

const MpFileSystem mp_dos33 = {
    .name = &mp_file_systems[MP_FS_DOS33],
    .unit_size = MP_SECTOR_SIZE,
    .name_length = NAME_LENGTH,
    .recognize = recognize,
    .survey = survey,
    .locate_bit = locate_bit,
    .format = mp_dos33_format,
    .read = read_file,
    .put = mp_dos33_put,
    .remove = mp_dos33_remove,
    .lock = mp_dos33_lock,
    .rename = mp_dos33_rename,
};
