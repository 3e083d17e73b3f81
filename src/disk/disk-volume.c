#include "disk/disk-private.h"

#include <glib/gi18n.h>

static void free_entry(gpointer entry)
{
    g_free(((MpEntry *)entry)->path);
    g_free(entry);
}

static void forget_survey(MpDisk *disk)
{
    g_clear_pointer(&disk->name, g_free);
    g_clear_pointer(&disk->entries, g_ptr_array_unref);
    g_clear_pointer(&disk->by_path, g_hash_table_unref);
    g_clear_pointer(&disk->holders, g_free);
    g_clear_pointer(&disk->vital, g_free);
    g_clear_pointer(&disk->damage, g_free);
    g_clear_pointer(&disk->hazard, g_free);
    disk->held = 0;
}

gboolean mp_volume_grows(const MpDisk *disk)
{
    return disk->fs->unit_size == MP_BLOCK_SIZE && disk->units > MP_BLOCKS_140K &&
           (gsize)disk->units * MP_BLOCK_SIZE > disk->container.size &&
           mp_container_can_resize(&disk->container);
}

/* The use of units is worked out from the files: real disks have wrong bitmaps. */
void mp_volume_survey(MpDisk *disk)
{
    forget_survey(disk);
    disk->entries = g_ptr_array_new_with_free_func(free_entry);
    disk->by_path = g_hash_table_new(g_str_hash, g_str_equal);
    disk->fs->survey(disk);
    for (int unit = 0; unit < disk->units && !disk->hazard; unit++)
        if (disk->vital[unit] && disk->holders[unit] > 1)
            disk->hazard = g_strdup(_("a file overlaps the catalog"));
    if (!disk->hazard && (gsize)disk->units * disk->fs->unit_size > disk->container.size &&
        !mp_volume_grows(disk))
        disk->hazard = g_strdup(_("the disk image is cut short"));
}

void mp_disk_free(MpDisk *disk)
{
    forget_survey(disk);
    g_clear_pointer(&disk->members, g_ptr_array_unref);
    mp_container_clear(&disk->container);
    g_free(disk);
}

void mp_volume_set_units(MpDisk *disk, int units)
{
    disk->units = units;
    disk->shares_units = FALSE;
    disk->holders = g_new0(guint16, units);
    disk->vital = g_new0(gboolean, units);
}

guint8 *mp_volume_get(const MpDisk *disk, int unit)
{
    const MpContainer *container = &disk->container;
    gsize size = disk->fs->unit_size, offset = unit * size;

    if (unit < 0 || unit >= disk->units || offset + size > container->size ||
        mp_container_is_lost(container, offset) ||
        mp_container_is_lost(container, offset + size - 1))
        return NULL;
    return container->volume + offset;
}

MpEntry *mp_volume_add_path(MpDisk *disk, const char *path, gsize name)
{
    MpEntry *entry = g_new0(MpEntry, 1);

    /* No name from a disk has a character outside ASCII, so the new name is free. */
    entry->path = g_hash_table_contains(disk->by_path, path)
                      ? g_strdup_printf("%s №%u", path, disk->entries->len + 1)
                      : g_strdup(path);
    entry->name = entry->path + name;
    g_ptr_array_add(disk->entries, entry);
    g_hash_table_insert(disk->by_path, entry->path, entry);
    return entry;
}

MpEntry *mp_volume_add_entry(MpDisk *disk, const MpEntry *folder, const guint8 *name, int length,
                             const guint8 *record)
{
    g_autoptr(GString) path = g_string_new(folder ? folder->path : NULL);
    gsize start = folder ? g_string_append_c(path, '/')->len : 0;

    for (int i = 0; i < length; i++) {
        char letter = name[i] & 0x7F;

        if (g_ascii_iscntrl(letter))
            g_string_append_printf(path, "^%c", letter ^ 0x40);
        else
            g_string_append_c(path, letter);
    }
    MpEntry *entry = mp_volume_add_path(disk, path->str, start);

    entry->record = record - disk->container.volume;
    return entry;
}

gboolean mp_volume_hold(MpDisk *disk, int unit)
{
    disk->shares_units |= disk->holders[unit] > 0;
    if (disk->holders[unit] < G_MAXUINT16)
        disk->holders[unit]++;
    return ++disk->held <= 4 * (gsize)disk->units;
}

gboolean mp_volume_release(MpDisk *disk, int unit)
{
    guint8 mask, *byte = disk->fs->locate_bit(disk, unit, &mask);

    if (--disk->holders[unit] == 0)
        *byte |= mask;
    return TRUE;
}

guint8 *mp_volume_hold_vital(MpDisk *disk, int unit)
{
    guint8 *data = mp_volume_get(disk, unit);

    if (data && !disk->vital[unit]) {
        disk->vital[unit] = TRUE;
        mp_volume_hold(disk, unit);
        return data;
    }
    if (!disk->damage)
        disk->damage = g_strdup(data ? _("the catalog is damaged: it runs in a loop")
                                     : _("the catalog is damaged: it points outside the disk, or "
                                         "to a part that cannot be read"));
    return NULL;
}

void mp_volume_distrust(MpDisk *disk, const MpEntry *entry)
{
    if (!disk->hazard)
        disk->hazard = g_strdup_printf(_("the file %s runs in a loop or points outside the disk"),
                                       entry->path);
}

gboolean mp_volume_is_free(const MpDisk *disk, int unit)
{
    guint8 mask;
    const guint8 *byte = disk->fs->locate_bit(disk, unit, &mask);

    return byte && *byte & mask && disk->holders[unit] == 0;
}

void mp_volume_reserve(MpDisk *disk, int unit)
{
    guint8 mask, *byte = disk->fs->locate_bit(disk, unit, &mask);

    *byte &= ~mask;
    disk->holders[unit] = 1;
}

guint8 *mp_volume_take(MpDisk *disk, int unit)
{
    mp_volume_reserve(disk, unit);
    return memset(mp_volume_get(disk, unit), 0, disk->fs->unit_size);
}

gsize mp_disk_get_room(const MpDisk *disk)
{
    gsize count = 0;

    for (int unit = 0; unit < disk->units; unit++)
        count += mp_volume_is_free(disk, unit);
    return count * disk->fs->unit_size;
}

gboolean mp_volume_check_room(const MpDisk *disk, int count, GError **error)
{
    gsize needed = (gsize)count * disk->fs->unit_size, room = mp_disk_get_room(disk);

    if (needed <= room)
        return TRUE;
    if (disk->shares_units)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("the disk is full, and some of its files share blocks, which cannot be "
                         "reused; use another disk"));
    return mp_fail(error, MP_ERROR_LIMIT,
                   _("the disk is full: the file needs %zu bytes and there is room for %zu; remove "
                     "a picture, choose a packed format or use another disk"),
                   needed, room);
}

gboolean mp_volume_fail_unreadable(GError **error)
{
    return mp_fail(error, MP_ERROR_DAMAGED,
                   _("the file is damaged: it runs in a loop, or points outside the disk or to a "
                     "part that cannot be read"));
}
