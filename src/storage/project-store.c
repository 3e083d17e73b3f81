#include "storage/project-store.h"

#include <glib/gi18n.h>
#include <zlib.h>

#include "base/error.h"
#include "storage/disk-file.h"
#include "storage/host.h"
#include "storage/replace.h"

/* SHA-256 would take longer than all the rest of opening. A CRC alone is weak for data that holds
 * its own CRCs. */
static guint64 take_fingerprint(GBytes *bytes)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);

    return (guint64)crc32_z(0, data, size) << 32 | adler32_z(1, data, size);
}

gboolean mp_is_project_file(const char *path)
{
    guint8 start[MP_PROJECT_SIGNATURE_SIZE];
    g_autoptr(FILE) stream = mp_host_open(path, &(gsize){0}, NULL);

    return stream && mp_project_has_signature(start, fread(start, 1, sizeof start, stream));
}

gboolean mp_check_not_project(const char *path, GError **error)
{
    if (!mp_is_project_file(path))
        return TRUE;
    mp_fail(error, MP_ERROR_UNSUPPORTED,
            _("this is a project, and its layers would be lost; choose another name"));
    return mp_blame(error, path);
}

MpProjectFile *mp_project_load(const char *path, GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autoptr(GBytes) zip = mp_host_read(path, MP_PROJECT_FILE_LIMIT, error);
    MpProjectFile *file = zip ? mp_project_decode(zip, absolute, error) : NULL;

    if (file)
        file->fingerprint = take_fingerprint(zip);
    else if (zip)
        mp_blame(error, path);
    return file;
}

static gboolean write_project(MpProjectFile *file, const char *path, GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autoptr(GBytes) zip = mp_project_encode(
        &(MpProjectFile){file->project, file->look, absolute, .exports = file->exports}, error);

    if (!zip)
        return mp_blame(error, path);
    if (!mp_host_write(path, zip, error))
        return FALSE;
    g_free(file->path);
    file->path = g_steal_pointer(&absolute);
    file->fingerprint = take_fingerprint(zip);
    return TRUE;
}

gboolean mp_project_save(MpProjectFile *file, const char *path, GError **error)
{
    g_autoptr(MpDisk) disk = mp_is_project_file(path) ? NULL : mp_disk_load(path, NULL);
    g_autoptr(FILE) lock = NULL;

    if (!disk)
        return mp_host_lock(path, &lock, error) && write_project(file, path, error);
    mp_fail(error, MP_ERROR_UNSUPPORTED,
            _("this is a disk image, and all its files would be lost; choose another name"));
    return mp_blame(error, path);
}

gboolean mp_project_change(const char *path, MpProjectChange *change, gpointer data, GError **error)
{
    g_autoptr(FILE) lock = NULL;

    if (!mp_host_lock(path, &lock, error))
        return FALSE;
    if (lock && !mp_is_project_file(path)) {
        mp_fail(error, MP_ERROR_FOREIGN, _("not a project"));
        return mp_blame(error, path);
    }
    g_autoptr(MpProjectFile) file = mp_project_load(path, error);

    if (file && file->damage) {
        mp_fail(error, MP_ERROR_DAMAGED,
                _("the project is damaged; save what is whole under another name first"));
        return mp_blame(error, path);
    }
    return file && change(file, data, error) && write_project(file, path, error);
}

gboolean mp_project_is_taken(const char *path, guint64 fingerprint)
{
    g_autoptr(GBytes) now = mp_host_read(path, MP_PROJECT_FILE_LIMIT, NULL);

    return now ? take_fingerprint(now) != fingerprint : g_file_test(path, G_FILE_TEST_EXISTS);
}
