/* Writes to DOS 3.3 disks. The survey has found every pointer sound before any of this runs. */
#include "disk/dos33.h"

#include <glib/gi18n.h>

/* There is no DOS on the disk, so tracks 1 and 2 are free for files. */
void mp_dos33_format(MpContainer *container, G_GNUC_UNUSED const char *name)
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

static void set_name(guint8 *record, const char *name)
{
    for (int i = 0; i < NAME_LENGTH; i++)
        record[AT_NAME + i] = 0x80 | (*name ? *name++ : ' ');
}

/* Whatever lies past the catalog's end must stay past it once the record `at` is used. A next
 * sector that holds other data is left as it is, and is no longer part of the catalog. */
static void end_catalog_after(MpDisk *disk, guint8 *sector, int at)
{
    int unit = get_link(sector + LINK);
    const guint8 *next = unit ? mp_volume_get(disk, unit) : NULL;

    if (at + RECORD_SIZE < MP_SECTOR_SIZE)
        sector[at + RECORD_SIZE] = NEVER_USED;
    else if (next && next[FIRST_RECORD] == NEVER_USED && disk->holders[unit] == 0)
        mp_volume_reserve(disk, unit);
    else if (unit)
        put_link(sector + LINK, 0);
}

static guint8 *add_record(MpDisk *disk, const char *name, GError **error)
{
    for (guint8 *sector = get_vtoc(&disk->container); get_link(sector + LINK);) {
        sector = mp_volume_get(disk, get_link(sector + LINK));
        for (int at = FIRST_RECORD; at < MP_SECTOR_SIZE; at += RECORD_SIZE) {
            if (sector[at] != NEVER_USED && sector[at] != DELETED)
                continue;
            if (sector[at] == NEVER_USED)
                end_catalog_after(disk, sector, at);
            set_name(sector + at, name);
            return sector + at;
        }
    }
    mp_fail(error, MP_ERROR_LIMIT, _("the catalog is full; remove a file or use another disk"));
    return NULL;
}

static void release_file(MpDisk *disk, const guint8 *record)
{
    g_array_unref(mp_dos33_walk_file(disk, record, disk, mp_volume_release));
}

gboolean mp_dos33_put(MpDisk *disk, const MpEntry *old, G_GNUC_UNUSED const MpEntry *folder,
                      const char *name, const MpFile *file, GError **error)
{
    guint8 *record = old ? disk->container.volume + old->record : add_record(disk, name, error),
           *link = record, *list = NULL;
    g_autoptr(GByteArray) data = g_byte_array_new();
    gsize size;
    const guint8 *bytes = g_bytes_get_data(file->data, &size);

    if (!record)
        return FALSE;
    if (file->type == MP_TYPE_BASIC) {
        mp_append16(data, size);
    } else if (!(old && old->type == MP_TYPE_BINARY && !old->has_header && old->size == size &&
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
    record[AT_TYPE] = file->type == MP_TYPE_BASIC ? APPLESOFT : BINARY;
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

void mp_dos33_remove(MpDisk *disk, const MpEntry *entry)
{
    guint8 *record = disk->container.volume + entry->record;

    release_file(disk, record);
    record[AT_NAME + NAME_LENGTH - 1] = record[0];
    record[0] = DELETED;
}

void mp_dos33_lock(MpDisk *disk, const MpEntry *entry, gboolean locked)
{
    guint8 *type = disk->container.volume + entry->record + AT_TYPE;

    *type = locked ? *type | LOCKED : *type & ~LOCKED;
}

void mp_dos33_rename(MpDisk *disk, const MpEntry *entry, const char *name)
{
    set_name(disk->container.volume + entry->record, name);
}
