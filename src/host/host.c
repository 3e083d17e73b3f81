#include "host/host.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "base/error.h"

enum {
    LOCK_SECONDS = 10
};

gboolean mp_host_fail(GError **error, const char *path, int number)
{
    const char *cause = number == ETXTBSY  ? _("another program has it open; close it there first")
                        : number == EILSEQ ? _("a file cannot have this name here")
                                           : g_strerror(number);

    g_set_error_literal(error, G_FILE_ERROR, g_file_error_from_errno(number), cause);
    return mp_blame(error, path);
}

FILE *mp_host_open(const char *path, gsize *size, GError **error)
{
    int descriptor = mp_system_open(path, MP_ACCESS_READ);
    MpFileStatus status;

    if (descriptor < 0) {
        mp_host_fail(error, path, errno);
        return NULL;
    }
    if (mp_system_inspect_open(descriptor, &status) && status.is_regular) {
        *size = status.size;
        return fdopen(descriptor, "rb");
    }
    close(descriptor);
    mp_fail(error, MP_ERROR_FOREIGN,
            g_file_test(path, G_FILE_TEST_IS_DIR) ? _("this is a folder")
                                                  : _("not a regular file"));
    mp_blame(error, path);
    return NULL;
}

FILE *mp_host_open_memory(gconstpointer data, gsize size, GError **error)
{
    FILE *stream = mp_system_open_memory(size ? data : "", MAX(size, 1));

    if (!stream)
        mp_host_fail(error, g_get_tmp_dir(), errno);
    return stream;
}

GBytes *mp_host_read(const char *path, gsize limit, GError **error)
{
    gsize size;
    g_autoptr(FILE) stream = mp_host_open(path, &size, error);

    if (!stream)
        return NULL;
    if (size > limit) {
        mp_fail(error, MP_ERROR_LIMIT,
                _("too large: the file has %zu bytes, and the limit is %zu MB"), size, limit >> 20);
        mp_blame(error, path);
        return NULL;
    }
    g_autofree guint8 *data = g_malloc(size + 1);

    size = fread(data, 1, size, stream);
    if (ferror(stream)) {
        mp_host_fail(error, path, errno);
        return NULL;
    }
    return g_bytes_new_take(g_steal_pointer(&data), size);
}

GBytes *mp_host_map(const char *path)
{
    g_autoptr(FILE) stream = mp_host_open(path, &(gsize){0}, NULL);
    g_autoptr(GMappedFile) map =
        stream ? g_mapped_file_new_from_fd(fileno(stream), FALSE, NULL) : NULL;

    return map && g_mapped_file_get_length(map) > 0 ? g_mapped_file_get_bytes(map) : NULL;
}

goffset mp_host_measure(const char *path)
{
    MpFileStatus status;

    return mp_system_inspect(path, &status) && status.is_regular ? status.size : 0;
}

gboolean mp_host_create(const char *path)
{
    int descriptor = mp_system_open(path, MP_ACCESS_CREATE);

    return descriptor >= 0 && close(descriptor) == 0;
}

gboolean mp_host_lock(const char *path, MpLock **lock, GError **error)
{
    gint64 end = g_get_monotonic_time() + LOCK_SECONDS * G_USEC_PER_SEC;
    MpFileStatus status;

    *lock = NULL;
    while (mp_system_inspect(path, &status) && status.is_regular &&
           !(*lock = mp_system_lock(path)) && errno == EAGAIN) {
        if (g_get_monotonic_time() > end) {
            mp_fail(error, MP_ERROR_READ_ONLY,
                    _("another program has it locked; try again when that has finished"));
            return mp_blame(error, path);
        }
        g_usleep(10000);
    }
    return TRUE;
}

gboolean mp_host_is_same_file(const char *a, const char *b)
{
    MpFileStatus first, second;

    return mp_system_inspect(a, &first) && mp_system_inspect(b, &second) && first.is_regular &&
           first.volume == second.volume && first.number == second.number;
}

gboolean mp_host_has_terminal(void)
{
    return isatty(STDERR_FILENO);
}

char *mp_host_state_path(const char *name, gboolean create)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), PACKAGE, NULL);

    if (create)
        g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}

char *mp_host_cache_path(const char *name)
{
    g_autofree char *folder = g_build_filename(mp_system_get_cache_folder(), PACKAGE, NULL);

    g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}
