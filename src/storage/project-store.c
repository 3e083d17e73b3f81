#include "storage/project-store.h"

#include <glib/gi18n.h>
#include <zlib.h>

#include "base/error.h"
#include "host/host.h"
#include "host/replace.h"

/* SHA-256 would take longer than all the rest of opening. A CRC alone is weak for data that holds
 * its own CRCs. */
static guint64 take_fingerprint(GBytes *bytes)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);

    return (guint64)crc32_z(0, data, size) << 32 | adler32_z(1, data, size);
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

/* Without an `output`, it is an edit in place. */
static gboolean write_project(MpProjectFile *file, const char *path, MpOutput *output,
                              GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autoptr(GBytes) zip = mp_project_encode(
        &(MpProjectFile){file->project, file->look, absolute, .exports = file->exports}, error);

    if (!zip)
        return mp_blame(error, path);
    if (!(output ? mp_output_write(output, path, zip, MP_FILE_PROJECT, error)
                 : mp_host_write(path, zip, error)))
        return FALSE;
    g_free(file->path);
    file->path = g_steal_pointer(&absolute);
    file->fingerprint = take_fingerprint(zip);
    return TRUE;
}

gboolean mp_project_save(MpProjectFile *file, const char *path, MpOutput *output, GError **error)
{
    g_autoptr(MpLock) lock = NULL;

    if (!mp_host_lock(path, &lock, error))
        return FALSE;

    gboolean in_place = file->path && mp_host_is_same_file(file->path, path) &&
                        !mp_project_is_taken(path, file->fingerprint);

    return write_project(file, path, in_place ? NULL : output, error);
}

gboolean mp_project_check_whole(const MpProjectFile *file, const char *path, GError **error)
{
    if (!file->damage)
        return TRUE;
    mp_fail(error, MP_ERROR_DAMAGED,
            _("the project is damaged; save what is whole under another name first"));
    return mp_blame(error, path);
}

gboolean mp_project_change(const char *path, MpProjectChange *change, gpointer data, GError **error)
{
    g_autoptr(MpLock) lock = NULL;

    if (!mp_host_lock(path, &lock, error))
        return FALSE;
    if (lock && !mp_is_project_file(path)) {
        mp_fail(error, MP_ERROR_FOREIGN, _("not a project"));
        return mp_blame(error, path);
    }
    g_autoptr(MpProjectFile) file = mp_project_load(path, error);

    return file && mp_project_check_whole(file, path, error) && change(file, data, error) &&
           write_project(file, path, NULL, error);
}

gboolean mp_project_is_taken(const char *path, guint64 fingerprint)
{
    g_autoptr(GBytes) now = mp_host_read(path, MP_PROJECT_FILE_LIMIT, NULL);

    return now ? take_fingerprint(now) != fingerprint : g_file_test(path, G_FILE_TEST_EXISTS);
}
