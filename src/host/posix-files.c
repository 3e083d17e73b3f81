#include "host/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __APPLE__
#include <copyfile.h>
#else
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

enum {
    MOST_LINKS = 40
};

struct MpLock {
    int descriptor;
};

int mp_system_open(const char *path, MpAccess access)
{
    static const int flags[] = {
        [MP_ACCESS_READ] = O_RDONLY | O_NONBLOCK,
        [MP_ACCESS_WRITE] = O_WRONLY,
        [MP_ACCESS_CREATE] = O_WRONLY | O_CREAT,
    };

    return open(path, flags[access] | O_CLOEXEC, 0600);
}

int mp_system_create_unique(char *pattern, gboolean is_private)
{
    return g_mkstemp_full(pattern, O_WRONLY | O_CLOEXEC, is_private ? 0600 : 0666);
}

FILE *mp_system_open_memory(gconstpointer data, gsize size)
{
    return fmemopen((gpointer)data, size, "rb");
}

static gboolean describe(const struct stat *facts, MpFileStatus *status)
{
    *status = (MpFileStatus){S_ISREG(facts->st_mode), facts->st_size, (int)facts->st_nlink,
                             facts->st_dev, facts->st_ino};
    return TRUE;
}

gboolean mp_system_inspect(const char *path, MpFileStatus *status)
{
    struct stat facts;

    return stat(path, &facts) == 0 && describe(&facts, status);
}

gboolean mp_system_inspect_open(int descriptor, MpFileStatus *status)
{
    struct stat facts;

    return fstat(descriptor, &facts) == 0 && describe(&facts, status);
}

/* The superuser may write anything, but should not either. */
gboolean mp_system_may_write(const char *path)
{
    struct stat facts;

    if (faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) != 0 || stat(path, &facts) != 0)
        return FALSE;
    errno = EACCES;
    return (facts.st_mode & 0222) != 0;
}

char *mp_system_resolve(const char *path)
{
    return realpath(path, NULL);
}

/* If `path` names a descriptor that is open for writing, gives one to write to. They are links in
 * /proc on Linux, and files in /dev/fd on macOS. */
static int open_named_descriptor(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path), *real = realpath(folder, NULL),
                    *name = g_path_get_basename(path),
                    *ours = g_strdup_printf("/proc/%d/", getpid());
    gboolean is_in_dev = g_strcmp0(real, "/dev/fd") == 0;
    struct stat link;

    if (!real || !(is_in_dev || g_pattern_match_simple("/proc/*/fd", real)) ||
        lstat(path, &link) != 0 || !(link.st_mode & S_IWUSR))
        return -1;
    /* Only a duplicate shares the position with whatever the shell runs next. */
    return is_in_dev || g_str_has_prefix(real, ours) ? fcntl(atoi(name), F_DUPFD_CLOEXEC, 0)
                                                     : open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
}

int mp_system_follow(const char *path, char **target)
{
    *target = g_strdup(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(*target, NULL),
                        *folder = g_path_get_dirname(*target);
        int stream = open_named_descriptor(*target);

        if (!link || stream >= 0)
            return stream;
        g_free(*target);
        *target = g_path_is_absolute(link) ? g_steal_pointer(&link)
                                           : g_build_filename(folder, link, NULL);
    }
    return -1;
}

/* The extended attributes, and the access control list. */
static gboolean copy_attributes(const char *from, int to)
{
#ifdef __APPLE__
    int old = mp_system_open(from, MP_ACCESS_READ);
    gboolean copied = old >= 0 && fcopyfile(old, to, NULL, COPYFILE_ACL | COPYFILE_XATTR) == 0;

    if (old >= 0)
        close(old);
    return copied;
#else
    g_autofree char *names = g_malloc(XATTR_LIST_MAX), *value = g_malloc(XATTR_SIZE_MAX);
    gssize length = listxattr(from, names, XATTR_LIST_MAX);

    if (length < 0)
        return errno == ENOTSUP;
    /* The folder may have given the new file a list that the old one lacks. */
    fremovexattr(to, "system.posix_acl_access");
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        gssize size = getxattr(from, name, value, XATTR_SIZE_MAX);

        if (size < 0 || fsetxattr(to, name, value, size, 0) != 0)
            return FALSE;
    }
    return TRUE;
#endif
}

gboolean mp_system_imitate(const char *path, G_GNUC_UNUSED const char *new_path, int new_descriptor)
{
    struct stat old, new;

    if (stat(path, &old) != 0 || fstat(new_descriptor, &new) != 0)
        return FALSE;
    if ((new.st_uid != old.st_uid || new.st_gid != old.st_gid) &&
        fchown(new_descriptor, old.st_uid, old.st_gid) != 0)
        return FALSE;
    return copy_attributes(path, new_descriptor) &&
           (new.st_mode == old.st_mode || fchmod(new_descriptor, old.st_mode & 07777) == 0);
}

/* Nothing can be renamed over a file that is a mount point, as in a container. */
gboolean mp_system_rename(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

void mp_system_sync_folder(const char *folder)
{
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

MpLock *mp_system_lock(const char *path)
{
    int descriptor = mp_system_open(path, MP_ACCESS_READ);
    struct stat held, named;

    if (descriptor < 0)
        return NULL;
    gboolean busy = flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;

    /* Its last holder may have replaced or removed the file since we opened it. */
    if (!busy && fstat(descriptor, &held) == 0 && stat(path, &named) == 0 &&
        held.st_ino == named.st_ino)
        return g_memdup2(&(MpLock){descriptor}, sizeof(MpLock));
    close(descriptor);
    errno = EAGAIN;
    return NULL;
}

void mp_system_unlock(MpLock *lock)
{
    close(lock->descriptor);
    g_free(lock);
}
