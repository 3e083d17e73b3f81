#include "storage/disk-file.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "disk/open.h"
#include "host/host.h"
#include "host/replace.h"
#include "machine/slideshow.h"
#include "project-file/project-file.h"

MpDisk *mp_disk_load(const char *path, GError **error)
{
    GBytes *image = mp_host_read(path, MP_DISK_LIMIT, error);

    /* Any other zip passes for a disk. */
    if (image && mp_project_is_in(image)) {
        g_bytes_unref(image);
        mp_fail(error, MP_ERROR_FOREIGN, _("this is a project, not a disk image"));
        mp_blame(error, path);
        return NULL;
    }
    MpDisk *disk = image ? mp_disk_open(image, path, error) : NULL;

    if (image && !disk)
        mp_blame(error, path);
    return disk;
}

static gboolean write_image(const MpDisk *disk, const char *path, GError **error)
{
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);

    return mp_host_write(path, image, error);
}

gboolean mp_disk_save(const MpDisk *disk, const char *path, MpOutput *output, GError **error)
{
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autoptr(MpLock) lock = NULL;

    if (mp_slideshow_get_notice(disk))
        mp_output_note(output, path, "%s", mp_slideshow_get_notice(disk));
    return mp_host_lock(path, &lock, error) &&
           mp_output_write(output, path, image, mp_file_kind_of_disk(disk), error);
}

gboolean mp_disk_change(const char *path, MpDiskChange *change, gpointer data, GError **error)
{
    g_autoptr(MpLock) lock = NULL;
    g_autoptr(MpDisk) disk = mp_host_lock(path, &lock, error) ? mp_disk_load(path, error) : NULL;

    if (!disk)
        return FALSE;
    return change(disk, data, error) ? write_image(disk, path, error) : mp_blame(error, path);
}
