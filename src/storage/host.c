#include "storage/host.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "picture/error.h"

enum {
    MOST_LINKS = 40
};

static gboolean fail_with_errno(GError **error, const char *path, int number)
{
    g_set_error_literal(error, G_FILE_ERROR, g_file_error_from_errno(number), g_strerror(number));
    return mp_blame(error, path);
}

FILE *mp_host_open(const char *path, gsize *size, GError **error)
{
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    struct stat status;

    if (descriptor < 0) {
        fail_with_errno(error, path, errno);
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
        fail_with_errno(error, path, errno);
        return NULL;
    }
    return g_bytes_new_take(g_steal_pointer(&data), size);
}

/* A file that is written out but not yet in place. */
typedef struct {
    char *target;
    char *temporary;
} Draft;

static void clear_draft(Draft *draft)
{
    if (draft->temporary)
        g_unlink(draft->temporary);
    g_free(draft->temporary);
    g_free(draft->target);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Draft, clear_draft)

/* Follows links by hand, because the last one may lead to a file that is not there yet. */
static char *follow_links(const char *path)
{
    char *target = g_strdup(path);

    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL),
                        *folder = g_path_get_dirname(target);

        if (!link)
            break;
        g_free(target);
        target = g_path_is_absolute(link) ? g_steal_pointer(&link)
                                          : g_build_filename(folder, link, NULL);
    }
    return target;
}

/* Closes the descriptor. Returns 0 or the error number. */
static int write_and_close(int descriptor, GBytes *data, gboolean lasting)
{
    gsize left;
    const guint8 *at = g_bytes_get_data(data, &left);
    int failure = 0;

    while (left > 0 && !failure) {
        gssize written = write(descriptor, at, left);

        if (written >= 0) {
            at += written;
            left -= written;
        } else if (errno != EINTR) {
            failure = errno;
        }
    }
    if (!failure && lasting && fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    return close(descriptor) != 0 && !failure ? errno : failure;
}

/* Returns 0 or the error number. */
static int write_draft(Draft *draft, const char *path, GBytes *data)
{
    struct stat old;
    gboolean exists = stat(path, &old) == 0;

    if (!exists && errno != ENOENT)
        return errno;
    if (exists && !S_ISREG(old.st_mode)) {
        int device = open(path, O_WRONLY | O_CLOEXEC);

        return device < 0 ? errno : write_and_close(device, data, FALSE);
    }
    /* Renaming would get around a file's own protection. */
    if (exists && (access(path, W_OK) != 0 || (old.st_mode & 0222) == 0))
        return errno == EROFS ? EROFS : EACCES;
    draft->target = follow_links(path);

    g_autofree char *folder = g_path_get_dirname(draft->target);
    g_autofree char *temporary = g_build_filename(folder, ".mauvepaint-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);

    if (descriptor < 0)
        return errno;
    draft->temporary = g_steal_pointer(&temporary);
    /* Only root can give a file away, and some file systems have no permissions. */
    if (exists && fchown(descriptor, old.st_uid, old.st_gid) != 0 &&
        fchown(descriptor, -1, old.st_gid) != 0)
        g_debug("%s gets a new owner", path);
    if (exists)
        fchmod(descriptor, old.st_mode & 07777);
    return write_and_close(descriptor, data, TRUE);
}

static int publish_draft(Draft *draft)
{
    if (draft->temporary && g_rename(draft->temporary, draft->target) != 0)
        return errno;
    g_clear_pointer(&draft->temporary, g_free);
    return 0;
}

gboolean mp_host_write_both(char *const paths[2], GBytes *const data[2], GError **error)
{
    g_auto(Draft) first = {0}, second = {0};
    Draft *drafts[] = {&first, &second};

    for (int step = 0; step < 4; step++) {
        int i = step % 2;

        errno = 0;
        int failure = !paths[i]  ? 0
                      : step < 2 ? write_draft(drafts[i], paths[i], data[i])
                                 : publish_draft(drafts[i]);

        if (failure)
            return fail_with_errno(error, paths[i], failure);
    }
    return TRUE;
}

gboolean mp_host_write(const char *path, GBytes *data, GError **error)
{
    return mp_host_write_both((char *[2]){(char *)path}, (GBytes *[2]){data}, error);
}

gboolean mp_host_is_at(int descriptor, const char *path)
{
    struct stat held, named;

    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 && held.st_ino == named.st_ino;
}

FILE *mp_host_lock(const char *path)
{
    for (int tries = 1000;; tries--) {
        FILE *stream = mp_host_open(path, &(gsize){0}, NULL);

        if (!stream || tries == 0)
            return stream;
        gboolean busy = flock(fileno(stream), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;

        /* Each change puts a new file in the place of the one that was locked. */
        if (!busy && mp_host_is_at(fileno(stream), path))
            return stream;
        fclose(stream);
        g_usleep(10000);
    }
}

char *mp_host_state_path(const char *name, gboolean create)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), PACKAGE, NULL);

    if (create)
        g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}
