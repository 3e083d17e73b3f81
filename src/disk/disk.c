#include "disk/volume.h"

#include <glib/gi18n.h>

#include "formats/format.h"

const MpName mp_file_systems[] = {
    [MP_FS_PRODOS] = {"prodos", N_("ProDOS")},
    [MP_FS_DOS33] = {"dos33", N_("DOS 3.3")},
    {0},
};

static const MpFileSystem *const file_systems[] = {
    [MP_FS_PRODOS] = &mp_prodos, [MP_FS_DOS33] = &mp_dos33};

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

/* The use of units is worked out from the files: real disks have wrong bitmaps. */
static void survey(MpDisk *disk)
{
    forget_survey(disk);
    disk->entries = g_ptr_array_new_with_free_func(free_entry);
    disk->by_path = g_hash_table_new(g_str_hash, g_str_equal);
    disk->fs->survey(disk);
    for (int unit = 0; unit < disk->units && !disk->hazard; unit++)
        if (disk->vital[unit] && disk->holders[unit] > 1)
            disk->hazard = g_strdup(_("a file overlaps the catalog"));
    if (!disk->hazard && (gsize)disk->units * disk->fs->unit_size > disk->container.size)
        disk->hazard = g_strdup(_("the disk image is cut short"));
}

/* Tries each file system in each sector order, and leaves the volume in the best. */
static void recognize(MpDisk *disk)
{
    MpContainer *container = &disk->container;
    gboolean swapped = FALSE;
    int best = 0;

    for (int order = 0; order < 2 && best < G_MAXINT; order++) {
        if (order > 0)
            mp_container_swap_order(container);
        for (guint i = 0; i < G_N_ELEMENTS(file_systems); i++) {
            int evidence = file_systems[i]->recognize(container);

            if (evidence > best) {
                best = evidence;
                disk->fs = file_systems[i];
                swapped = container->swapped;
            }
        }
    }
    if (swapped != container->swapped)
        mp_container_swap_order(container);
}

MpDisk *mp_disk_open(GBytes *image, GError **error)
{
    g_autoptr(MpDisk) disk = g_new0(MpDisk, 1);

    if (!mp_container_open(&disk->container, image, error))
        return NULL;
    recognize(disk);
    if (!disk->fs) {
        mp_fail(error, MP_ERROR_FOREIGN, _("not a disk with a DOS 3.3 or ProDOS catalog"));
        return NULL;
    }
    survey(disk);
    return g_steal_pointer(&disk);
}

MpDisk *mp_disk_new(MpFs fs, int blocks, const char *file_name, GError **error)
{
    /* If booted, it stops the drive and goes to BASIC: LDA $C088,X and JMP $E000. */
    static const guint8 boot_sector[] = {1, 0xBD, 0x88, 0xC0, 0x4C, 0x00, 0xE0};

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
    survey(disk);
    return disk;
}

void mp_disk_free(MpDisk *disk)
{
    forget_survey(disk);
    mp_container_clear(&disk->container);
    g_free(disk);
}

GBytes *mp_disk_to_bytes(const MpDisk *disk)
{
    return mp_container_to_bytes(&disk->container);
}

MpFs mp_disk_get_fs(const MpDisk *disk)
{
    return disk->fs == &mp_prodos ? MP_FS_PRODOS : MP_FS_DOS33;
}

char *mp_disk_describe(const MpDisk *disk)
{
    g_autofree char *name = mp_printable(disk->name);

    return g_strdup_printf("%s%s%s, %dK", mp_file_systems[mp_disk_get_fs(disk)].label,
                           *name ? " /" : "", name, disk->units * disk->fs->unit_size / 1024);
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

static gboolean check_changeable(const MpEntry *entry, GError **error)
{
    if (entry->folder)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("%s is a folder"), entry->path);
    if (entry->locked)
        return mp_fail(error, MP_ERROR_READ_ONLY,
                       _("the file %s is locked; unlock it on the Apple II, or use another name"),
                       entry->path);
    return TRUE;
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

gboolean mp_disk_put(MpDisk *disk, const char *path, const MpFile *file, GError **error)
{
    const MpEntry *old = mp_disk_find(disk, path), *folder = NULL;

    g_return_val_if_fail(g_bytes_get_size(file->data) <= G_MAXUINT16, FALSE);
    if (!mp_disk_check_writable(disk, error) || (old && !check_changeable(old, error)))
        return FALSE;
    const char *name = old ? old->name : place_new_file(disk, path, &folder, error);

    if (!name)
        return FALSE;
    g_autofree char *capitals = g_ascii_strup(name, -1);
    g_autofree guint8 *before = g_memdup2(disk->container.volume, disk->container.size);
    gboolean done = disk->fs->put(disk, old, folder, capitals, file, error);

    if (!done)
        memcpy(disk->container.volume, before, disk->container.size);
    survey(disk);
    return done;
}

gboolean mp_disk_remove(MpDisk *disk, const char *path, GError **error)
{
    const MpEntry *entry = mp_disk_find(disk, path);
    g_autofree char *shown = mp_printable(path);

    if (!entry)
        return mp_fail(error, MP_ERROR_FOREIGN, _("there is no file %s on the disk"), shown);
    if (!mp_disk_check_writable(disk, error) || !check_changeable(entry, error))
        return FALSE;
    disk->fs->remove(disk, entry);
    survey(disk);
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
