#include "disk/archive.h"

#include <glib/gi18n.h>

#include "disk/disk-private.h"
#include "formats/format.h"
#include "formats/zip.h"

/* A file of the zip that is a disk or a picture. */
typedef struct {
    char *path;
    MpDisk *disk;
    MpFile file;
    guint first_entry;
} Member;

static void free_member(gpointer data)
{
    Member *member = data;

    g_clear_pointer(&member->disk, mp_disk_free);
    mp_file_clear(&member->file);
    g_free(member->path);
    g_free(member);
}

/* An entry's record is the number of its member. */
static void add_entry(MpDisk *zip, guint number, const char *path, const char *name, MpEntry model)
{
    MpEntry *entry = mp_volume_add_path(zip, path, strlen(path) - strlen(name));

    model.path = entry->path;
    model.name = entry->name;
    model.record = number;
    *entry = model;
}

static void survey(MpDisk *zip)
{
    zip->name = g_strdup("");
    for (guint number = 0; number < zip->members->len; number++) {
        Member *member = zip->members->pdata[number];
        const MpFile *file = &member->file;
        const char *slash = strrchr(member->path, '/');
        MpEntry own = {.type = file->type,
                       .aux = file->aux,
                       .type_label = "-",
                       .size = g_bytes_get_size(file->data),
                       .folder = member->disk != NULL};

        if (file->type != MP_TYPE_UNKNOWN)
            g_snprintf(own.type_label, sizeof own.type_label, "$%02X", file->type);
        add_entry(zip, number, member->path, slash ? slash + 1 : member->path, own);
        member->first_entry = zip->entries->len;
        for (guint i = 0; member->disk && i < member->disk->entries->len; i++) {
            const MpEntry *entry = member->disk->entries->pdata[i];
            g_autofree char *path = g_strconcat(member->path, "/", entry->path, NULL);

            add_entry(zip, number, path, entry->name, *entry);
        }
    }
}

static gboolean read_file(const MpDisk *zip, const MpEntry *entry, GByteArray *data, GError **error)
{
    const Member *member = zip->members->pdata[entry->record];
    guint index = member->first_entry;

    if (!member->disk) {
        g_byte_array_append(data, g_bytes_get_data(member->file.data, NULL), entry->size);
        return TRUE;
    }
    while (zip->entries->pdata[index] != entry)
        index++;
    return member->disk->fs->read(
        member->disk, member->disk->entries->pdata[index - member->first_entry], data, error);
}

static const MpFileSystem zip_file_system = {
    .name = &(const MpName){"zip", "Zip"},
    .survey = survey,
    .read = read_file,
};

/* Half of a pair fails to decode alone, but as damaged rather than foreign. */
static gboolean may_be_picture(const MpFile *file)
{
    g_auto(MpDecoded) decoded = {0};
    g_autoptr(GError) error = NULL;

    return g_bytes_get_size(file->data) <= MP_PICTURE_FILE_LIMIT &&
           (mp_decode((MpFile[2]){*file}, &decoded, &error) || error->code == MP_ERROR_DAMAGED);
}

/* Returns NULL for any other file. Sets `error` only if there is something to say about it. */
static Member *open_member(const MpMember *found, MpImageOpener *open_image, GError **error)
{
    g_autofree char *path = g_strndup(found->path, mp_name_length(found->path));
    g_autoptr(GError) cause = NULL;

    if (!found->data) {
        mp_fail(error, MP_ERROR_DAMAGED, _("it is damaged or encrypted"));
        mp_blame(error, found->path);
        return NULL;
    }
    Member member = {mp_printable(path),
                     open_image(g_bytes_ref(found->data), path, &cause),
                     {.data = g_bytes_ref(found->data)}};
    Member *kept = g_memdup2(&member, sizeof member);

    mp_file_name_from_path(&kept->file, found->path);
    if (kept->disk || may_be_picture(&kept->file))
        return kept;
    if (cause->code != MP_ERROR_FOREIGN) {
        mp_blame(&cause, found->path);
        g_propagate_error(error, g_steal_pointer(&cause));
    }
    free_member(kept);
    return NULL;
}

static GPtrArray *open_members(GBytes *zip, MpImageOpener *open_image, GError **error)
{
    g_autoptr(GPtrArray) found = mp_zip_read(zip, MP_DISK_LIMIT, error);
    g_autoptr(GPtrArray) members = g_ptr_array_new_with_free_func(free_member);
    g_autoptr(GError) cause = NULL;
    gsize total = 0;

    if (!found)
        return NULL;
    /* The disks may be gzipped in turn. */
    for (guint i = 0; i < found->len && total <= MP_DISK_LIMIT; i++) {
        Member *member = open_member(found->pdata[i], open_image, cause ? NULL : &cause);

        if (member)
            g_ptr_array_add(members, member);
        total += member && member->disk ? member->disk->container.size : 0;
    }
    if (total > MP_DISK_LIMIT)
        mp_fail(error, MP_ERROR_LIMIT, _("it unzips to more than the limit of %zu MB"),
                (gsize)MP_DISK_LIMIT >> 20);
    else if (members->len > 0)
        return g_steal_pointer(&members);
    else if (cause)
        g_propagate_error(error, g_steal_pointer(&cause));
    else
        mp_fail(error, MP_ERROR_UNSUPPORTED, _("the zip holds no disk and no Apple II picture"));
    return NULL;
}

MpDisk *mp_archive_open(GBytes *zip, MpImageOpener *open_image, GError **error)
{
    g_autoptr(GPtrArray) members = open_members(zip, open_image, error);

    if (!members)
        return NULL;
    MpDisk *disk = members->len == 1 ? g_steal_pointer(&((Member *)members->pdata[0])->disk) : NULL;

    if (!disk) {
        disk = g_new0(MpDisk, 1);
        disk->fs = &zip_file_system;
        disk->members = g_steal_pointer(&members);
        mp_volume_survey(disk);
    }
    disk->container.read_only = _("a zip is read-only; unzip it, or save to another disk");
    return disk;
}
