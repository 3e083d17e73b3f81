#include "machine/slide-modes.h"

#include "disk/prodos.h"
#include "formats/format.h"

#define SIGNATURE "MAUVE"

enum {
    AT_SIGNATURE = 0x3C0,
    AT_VERSION = 0x3C5,
    AT_DELAY = 0x3C6,
    AT_MODES = 0x3C8,
    AT_FELINE = 0x3FC,
    AT_CHECKS = 0x38C,
    LATEST = 2, /* Version 1 has no checks. */
    VOLUME_RECORDS = 52,
    FOLDER_RECORDS = 256,
    MODES_TYPE = 0x5A,
};

/* Where a file's mode is kept, and the check of the file that it was meant for. Either may be NULL.
 */
typedef struct {
    guint8 *code, *check;
} Slot;

gboolean mp_disk_is_slideshow(const MpDisk *disk)
{
    const guint8 *boot = disk->container.volume;

    return disk->fs == &mp_prodos &&
           memcmp(boot + AT_SIGNATURE, SIGNATURE, strlen(SIGNATURE)) == 0 &&
           boot[AT_VERSION] >= 1 && boot[AT_VERSION] <= LATEST;
}

void mp_slideshow_start_settings(MpDisk *disk, int delay, gboolean asks_feline)
{
    guint8 *boot = disk->container.volume;

    memcpy(boot + AT_SIGNATURE, SIGNATURE, AT_VERSION - AT_SIGNATURE);
    boot[AT_VERSION] = LATEST;
    mp_put16(boot + AT_DELAY, delay);
    boot[AT_FELINE] = asks_feline;
}

MpFile mp_slide_modes_new(void)
{
    guint8 block[MP_BLOCK_SIZE] = {LATEST};

    return (MpFile){NULL, g_bytes_new(block, sizeof block), MODES_TYPE};
}

/* From 0 for the header of the directory that starts at block `key`; or `limit` if it is no less.
 */
static int number_record(const MpDisk *disk, int key, const MpEntry *entry, int limit)
{
    for (int number = 0; number < limit && key && mp_volume_get(disk, key); number += RECORDS) {
        if (entry->record / MP_BLOCK_SIZE == (gsize)key)
            return MIN(number + (int)(entry->record % MP_BLOCK_SIZE / RECORD_SIZE), limit);
        key = mp_get16(mp_volume_get(disk, key) + LINK_NEXT);
    }
    return limit;
}

static int get_key(const MpDisk *disk, const MpEntry *entry)
{
    return mp_get16(disk->container.volume + entry->record + AT_KEY);
}

static Slot find_folder_slot(const MpDisk *disk, const MpEntry *entry)
{
    g_autofree char *folder_path = g_path_get_dirname(entry->path),
                    *path = g_strconcat(folder_path, "/" MP_SLIDE_MODES_NAME, NULL);
    const MpEntry *folder = mp_disk_find(disk, folder_path), *modes = mp_disk_find(disk, path);

    if (!folder || !modes || modes->type != MODES_TYPE || modes->size != MP_BLOCK_SIZE ||
        disk->container.volume[modes->record] >> 4 != SEEDLING)
        return (Slot){0};
    guint8 *table = mp_volume_get(disk, get_key(disk, modes));
    int number = number_record(disk, get_key(disk, folder), entry, FOLDER_RECORDS);

    if (!table || table[0] != LATEST || number == FOLDER_RECORDS)
        return (Slot){0};
    return (Slot){table + number, table + FOLDER_RECORDS + number};
}

static Slot find_slot(const MpDisk *disk, const MpEntry *entry)
{
    guint8 *boot = disk->container.volume;

    if (!mp_disk_is_slideshow(disk))
        return (Slot){0};
    if (entry->name != entry->path)
        return find_folder_slot(disk, entry);
    int number = number_record(disk, VOLUME_KEY, entry, VOLUME_RECORDS);

    if (number == VOLUME_RECORDS)
        return (Slot){0};
    return (Slot){boot + AT_MODES + number,
                  boot[AT_VERSION] > 1 ? boot + AT_CHECKS + number : NULL};
}

/* As the viewer works it out, over whole blocks. */
static guint8 make_check(const MpDisk *disk, const MpEntry *entry)
{
    g_auto(MpFile) file = {0};
    gsize size = 0;
    const guint8 *data =
        mp_disk_read(disk, entry, &file, NULL) ? g_bytes_get_data(file.data, &size) : NULL;
    guint8 check = 0;

    for (gsize i = 0; i < size || i % MP_BLOCK_SIZE; i++) {
        check ^= i < size ? data[i] : 0;
        check = check << 1 ^ (check & 0x80 ? 0x1D : 0);
    }
    return check;
}

/* 0 if none holds for the file. */
static int read_code(const MpDisk *disk, const MpEntry *entry, Slot slot)
{
    return slot.code && (!slot.check || *slot.check == make_check(disk, entry)) ? *slot.code : 0;
}

gboolean mp_slideshow_set_mode(MpDisk *disk, const MpEntry *entry, MpMode mode)
{
    Slot slot = find_slot(disk, entry);
    int code = read_code(disk, entry, slot);

    /* Without a code, the viewer goes by the file's type. */
    if (code == 0)
        code = mp_boot_get_code(entry->type == MP_TYPE_EXTASIE ? MP_MODE_MIXED : MP_MODE_COLOR);
    if (slot.code)
        *slot.code = mp_boot_get_code(mode);
    if (slot.check)
        *slot.check = make_check(disk, entry);
    return slot.code && code != mp_boot_get_code(mode);
}

gboolean mp_slideshow_recall_mode(const MpDisk *disk, const MpEntry *entry, MpPicture *picture)
{
    int code = read_code(disk, entry, find_slot(disk, entry));

    if (code == 0 || code > 3)
        return FALSE;
    picture->mode = mp_kind(picture->mode)->first;
    for (int i = 0, mode; (mode = mp_nth_mode(picture->mode, i)) >= 0; i++)
        if (mp_boot_get_code(mode) == code)
            picture->mode = mode;
    return TRUE;
}
