#include "storage/host.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/error.h"

enum {
    LOCK_SECONDS = 10
};

gboolean mp_host_fail(GError **error, const char *path, int number)
{
    g_set_error_literal(error, G_FILE_ERROR, g_file_error_from_errno(number), g_strerror(number));
    return mp_blame(error, path);
}

FILE *mp_host_open(const char *path, gsize *size, GError **error)
{
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    struct stat status;

    if (descriptor < 0) {
        mp_host_fail(error, path, errno);
        return NULL;
    }
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        *size = status.st_size;
        return fdopen(descriptor, "rb");
    }
    close(descriptor);
    mp_fail(error, MP_ERROR_FOREIGN,
            g_file_test(path, G_FILE_TEST_IS_DIR) ? _("this is a folder")
                                                  : _("not a regular file"));
    mp_blame(error, path);
    return NULL;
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
    struct stat status;

    return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

gboolean mp_host_is_at(int descriptor, const char *path)
{
    struct stat held, named;

    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 && held.st_ino == named.st_ino;
}

gboolean mp_host_lock(const char *path, FILE **lock, GError **error)
{
    gint64 end = g_get_monotonic_time() + LOCK_SECONDS * G_USEC_PER_SEC;

    while ((*lock = mp_host_open(path, &(gsize){0}, NULL))) {
        gboolean busy = flock(fileno(*lock), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;

        /* A change can put a new file in the place of the one that was locked. */
        if (!busy && mp_host_is_at(fileno(*lock), path))
            break;
        g_clear_pointer(lock, fclose);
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
    struct stat first, second;

    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

char *mp_host_state_path(const char *name, gboolean create)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), PACKAGE, NULL);

    if (create)
        g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}
