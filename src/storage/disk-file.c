#include "storage/disk-file.h"

#include "base/error.h"
#include "disk/open.h"
#include "storage/host.h"
#include "storage/replace.h"

MpDisk *mp_disk_load(const char *path, GError **error)
{
    GBytes *image = mp_host_read(path, MP_DISK_LIMIT, error);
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

gboolean mp_disk_save(const MpDisk *disk, const char *path, GError **error)
{
    g_autoptr(FILE) lock = NULL;

    return mp_host_lock(path, &lock, error) && write_image(disk, path, error);
}

gboolean mp_disk_change(const char *path, MpDiskChange *change, gpointer data, GError **error)
{
    g_autoptr(FILE) lock = NULL;
    g_autoptr(MpDisk) disk = mp_host_lock(path, &lock, error) ? mp_disk_load(path, error) : NULL;

    if (!disk)
        return FALSE;
    return change(disk, data, error) ? write_image(disk, path, error) : mp_blame(error, path);
}
