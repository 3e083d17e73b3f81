#include "disk/disk-private.h"

#include <glib/gi18n.h>

#include "formats/format.h"

const MpName mp_file_systems[] = {
    [MP_FS_PRODOS] = {"prodos", N_("ProDOS")},
    [MP_FS_DOS33] = {"dos33", N_("DOS 3.3")},
    {0},
};

static const MpFileSystem *const file_systems[] = {
    [MP_FS_PRODOS] = &mp_prodos, [MP_FS_DOS33] = &mp_dos33};

MpDisk *mp_disk_new(MpFs fs, int blocks, const char *file_name, GError **error)
{
    /* data-disk.s, assembled. */
    static const guint8 boot_sector[] = {
#include "disk/data-disk.inc"
    };

    if (fs == MP_FS_DOS33 && blocks != MP_BLOCKS_140K) {
        mp_fail(error, MP_ERROR_UNSUPPORTED, _("a DOS 3.3 disk can only be 140K"));
        return NULL;
    }
    if (mp_name_has_suffix(file_name, ".woz .nib .woz.gz .nib.gz")) {
        mp_fail(error, MP_ERROR_READ_ONLY,
                _("WOZ and nibble images cannot be written; use .dsk, .po or .2mg"));
        return NULL;
    }
    MpDisk *disk = g_new0(MpDisk, 1);
    g_autofree char *stem = g_path_get_basename(file_name);

    stem[strcspn(stem, ".")] = '\0';
    g_autofree char *name = mp_disk_legal_name(MP_FS_PRODOS, stem, 0);

    disk->fs = file_systems[fs];
    mp_container_init(&disk->container, (gsize)blocks * MP_BLOCK_SIZE, file_name);
    if (fs == MP_FS_DOS33)
        mp_container_swap_order(&disk->container);
    memcpy(disk->container.volume, boot_sector, sizeof boot_sector);
    disk->fs->format(&disk->container, name);
    mp_volume_survey(disk);
    return disk;
}

GBytes *mp_disk_to_bytes(const MpDisk *disk)
{
    return mp_container_to_bytes(&disk->container);
}

MpFs mp_disk_get_fs(const MpDisk *disk)
{
    return disk->fs == &mp_dos33 ? MP_FS_DOS33 : MP_FS_PRODOS;
}

const char *mp_disk_get_fs_name(const MpDisk *disk)
{
    return disk->fs->name->name;
}

char *mp_disk_describe(const MpDisk *disk)
{
    g_autofree char *name = mp_printable(disk->name);

    if (disk->members)
        return g_strdup(disk->fs->name->label);
    return g_strdup_printf("%s%s%s, %dK", disk->fs->name->label, *name ? " /" : "", name,
                           disk->units * disk->fs->unit_size / 1024);
}

const GPtrArray *mp_disk_get_entries(const MpDisk *disk)
{
    return disk->entries;
}

const char *mp_disk_get_damage(const MpDisk *disk)
{
    return disk->damage;
}

const MpEntry *mp_disk_find(const MpDisk *disk, const char *path)
{
    const MpEntry *entry = g_hash_table_lookup(disk->by_path, path);

    for (guint i = 0; !entry && i < disk->entries->len; i++)
        if (g_ascii_strcasecmp(((MpEntry *)disk->entries->pdata[i])->path, path) == 0)
            entry = disk->entries->pdata[i];
    return entry;
}

gboolean mp_disk_read(const MpDisk *disk, const MpEntry *entry, MpFile *file, GError **error)
{
    g_autoptr(GByteArray) data = g_byte_array_new();

    if (entry->folder)
        return mp_fail(error, MP_ERROR_FOREIGN, _("this is a folder"));
    if (entry->size > MP_PICTURE_FILE_LIMIT)
        return mp_fail(error, MP_ERROR_LIMIT, _("the file is too large to be a picture"));
    if (!disk->fs->read(disk, entry, data, error))
        return FALSE;
    *file = (MpFile){g_strdup(entry->name), g_byte_array_free_to_bytes(g_steal_pointer(&data)),
                     entry->type, entry->aux};
    return TRUE;
}

gboolean mp_disk_check_writable(const MpDisk *disk, GError **error)
{
    if (disk->container.read_only)
        return mp_fail(error, MP_ERROR_READ_ONLY, "%s", disk->container.read_only);
    if (disk->damage || disk->hazard)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("%s, so writing could harm other files; save to another disk"),
                       disk->damage ? disk->damage : disk->hazard);
    return TRUE;
}

static gboolean check_unlocked(const MpEntry *entry, GError **error)
{
    return !entry->locked || mp_fail(error, MP_ERROR_READ_ONLY,
                                     _("the file %s is locked; unlock it first"), entry->path);
}

static gboolean check_changeable(const MpEntry *entry, GError **error)
{
    if (entry->folder)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("%s is a folder"), entry->path);
    return check_unlocked(entry, error);
}

/* Bytes up to the end of the last unit in use. */
static gsize measure_use(const MpDisk *disk)
{
    gsize count = disk->units;

    while (disk->holders[count - 1] == 0)
        count--;
    return count * disk->fs->unit_size;
}

/* Finds the folder of a new file, and checks its name. Returns the name. */
static const char *place_new_file(const MpDisk *disk, const char *path, const MpEntry **folder,
                                  GError **error)
{
    const char *slash = disk->fs == &mp_prodos ? strrchr(path, '/') : NULL,
               *name = slash ? slash + 1 : path;
    g_autofree char *folder_path = g_strndup(path, slash ? slash - path : 0);
    g_autofree char *legal = mp_disk_legal_name(mp_disk_get_fs(disk), name, 0);
    g_autofree char *shown =
        mp_printable(slash && g_ascii_strcasecmp(legal, name) == 0 ? folder_path : name);

    *folder = slash ? mp_disk_find(disk, folder_path) : NULL;
    if (g_ascii_strcasecmp(legal, name) != 0)
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("“%s” is not a legal name on this disk; %s would be"), shown, legal);
    else if (slash && (!*folder || !(*folder)->folder))
        mp_fail(error, MP_ERROR_FOREIGN, _("there is no folder %s on the disk"), shown);
    else
        return name;
    return NULL;
}

/* Makes those in the path that are missing. */
static gboolean make_folders(MpDisk *disk, const char *path, GError **error)
{
    for (const char *end = path; disk->fs->add_folder && (end = strchr(end, '/')); end++) {
        g_autofree char *own = g_ascii_strup(path, end - path);
        const MpEntry *parent;

        if (mp_disk_find(disk, own))
            continue;

        const char *name = place_new_file(disk, own, &parent, error);

        if (!name || !disk->fs->add_folder(disk, parent, name, &(MpEntry){0}, error))
            return FALSE;
        mp_volume_survey(disk);
    }
    return TRUE;
}

static gboolean put_file(MpDisk *disk, const char *path, const MpFile *file, GError **error)
{
    const MpEntry *old = mp_disk_find(disk, path), *folder = NULL;
    const char *name = old ? old->name
                       : make_folders(disk, path, error)
                           ? place_new_file(disk, path, &folder, error)
                           : NULL;
    g_autofree char *capitals = name ? g_ascii_strup(name, -1) : NULL;

    return name && disk->fs->put(disk, old, folder, capitals, file, error);
}

gboolean mp_disk_put(MpDisk *disk, const char *path, const MpFile *file, GError **error)
{
    const MpEntry *old = mp_disk_find(disk, path);

    g_return_val_if_fail(g_bytes_get_size(file->data) <= G_MAXUINT16, FALSE);
    if (!mp_disk_check_writable(disk, error) || (old && !check_changeable(old, error)))
        return FALSE;
    gsize size = disk->container.size;
    g_autofree guint8 *before = g_memdup2(disk->container.volume, size);
    gboolean grows = mp_volume_grows(disk);

    if (grows)
        mp_container_resize(&disk->container, (gsize)disk->units * MP_BLOCK_SIZE);
    gboolean done = put_file(disk, path, file, error);

    if (!done)
        memcpy(disk->container.volume, before, size);
    if (grows)
        mp_container_resize(&disk->container, done ? MAX(size, measure_use(disk)) : size);
    mp_volume_survey(disk);
    return done;
}

/* The entry, if there is one and the disk can be written. */
static const MpEntry *find_to_change(const MpDisk *disk, const char *path, GError **error)
{
    const MpEntry *entry = mp_disk_find(disk, path);
    g_autofree char *shown = mp_printable(path);

    if (!entry)
        mp_fail(error, MP_ERROR_FOREIGN, _("there is no file %s on the disk"), shown);
    return entry && mp_disk_check_writable(disk, error) ? entry : NULL;
}

gboolean mp_disk_remove(MpDisk *disk, const char *path, GError **error)
{
    const MpEntry *entry = find_to_change(disk, path, error);

    if (!entry || !check_changeable(entry, error))
        return FALSE;
    disk->fs->remove(disk, entry);
    mp_volume_survey(disk);
    return TRUE;
}

gboolean mp_disk_set_locked(MpDisk *disk, const char *path, gboolean locked, GError **error)
{
    const MpEntry *entry = find_to_change(disk, path, error);

    if (!entry)
        return FALSE;
    disk->fs->lock(disk, entry, locked);
    mp_volume_survey(disk);
    return TRUE;
}

gboolean mp_disk_rename(MpDisk *disk, const char *path, const char *name, GError **error)
{
    const MpEntry *entry = find_to_change(disk, path, error);

    if (!entry || !check_unlocked(entry, error))
        return FALSE;
    g_autofree char *legal = mp_disk_legal_name(mp_disk_get_fs(disk), name, 0),
                    *new_path = g_strdup_printf("%.*s%s", (int)(entry->name - entry->path),
                                                entry->path, legal);
    const MpEntry *other = mp_disk_find(disk, new_path);

    if (other && other != entry)
        return mp_fail(error, MP_ERROR_READ_ONLY,
                       _("there is a file %s already; remove it, or use another name"),
                       other->path);
    disk->fs->rename(disk, entry, legal);
    mp_volume_survey(disk);
    return TRUE;
}

char *mp_disk_legal_name(MpFs fs, const char *text, int spare)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *ascii = g_strstrip(g_str_to_ascii(valid, "C"));
    GString *name = g_string_new(g_ascii_isalpha(*ascii) ? "" : *ascii ? "P" : "PICTURE");

    for (const char *at = ascii; *at; at++) {
        gboolean allowed =
            fs == MP_FS_PRODOS ? g_ascii_isalnum(*at) : g_ascii_isprint(*at) && *at != ',';

        g_string_append_c(name, allowed ? g_ascii_toupper(*at) : '.');
    }
    g_string_truncate(name, file_systems[fs]->name_length - spare);
    return g_strchomp(g_string_free(name, FALSE));
}
