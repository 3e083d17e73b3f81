/* A new file is written beside the old one and renamed over it. Where that would lose something,
 * or cannot be done, the old file is written in place behind a backup. GIO does much the same, but
 * leaves a hard-linked file cut short if the write fails, and cannot hold several back. */
#include "storage/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <linux/limits.h>
#include <signal.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "base/names.h"
#include "storage/host.h"

enum {
    MOST_LINKS = 40
};

static volatile sig_atomic_t is_writing, interruption;
static gboolean is_guarded;

/* A write that is ready but has changed nothing yet. Its functions return 0 or an error number. */
typedef struct {
    GBytes *data;
    char *target;    /* With its links followed. */
    int stream;      /* What to write through, or -1. */
    char *temporary; /* The new file, to rename. */
    char *backup;    /* The old contents, while the file is written in place. */
    GBytes *old;
    gboolean touched; /* The file no longer has its old contents. */
} Draft;

static void clear_draft(Draft *draft)
{
    if (draft->stream >= 0)
        close(draft->stream);
    if (draft->temporary)
        g_unlink(draft->temporary);
    if (draft->backup)
        g_unlink(draft->backup);
    g_clear_pointer(&draft->old, g_bytes_unref);
    g_free(draft->backup);
    g_free(draft->temporary);
    g_free(draft->target);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Draft, clear_draft)

static int write_all(int descriptor, GBytes *data)
{
    gsize left;
    const guint8 *at = g_bytes_get_data(data, &left);

    while (left > 0) {
        gssize written = write(descriptor, at, left);

        if (written < 0 && (errno != EINTR || interruption))
            return errno;
        at += MAX(written, 0);
        left -= MAX(written, 0);
    }
    return 0;
}

/* Makes `data` the whole of the file, on the medium, and closes it. */
static int fill_and_close(int descriptor, GBytes *data)
{
    int failure = write_all(descriptor, data);

    if (!failure && ftruncate(descriptor, g_bytes_get_size(data)) != 0)
        failure = errno;
    if (!failure && fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    return close(descriptor) != 0 && !failure ? errno : failure;
}

/* A new name outlasts a power cut only once its folder is synced. Some cannot be. */
static void sync_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

/* If `path` is a link in /proc to a descriptor that is open for writing, gives one to write to. */
static int open_descriptor_link(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path), *real = realpath(folder, NULL),
                    *name = g_path_get_basename(path),
                    *ours = g_strdup_printf("/proc/%d/", getpid());
    struct stat link;

    if (!real || !g_pattern_match_simple("/proc/*/fd", real) || lstat(path, &link) != 0 ||
        !(link.st_mode & S_IWUSR))
        return -1;
    /* Only a duplicate shares the position with whatever the shell runs next. */
    return g_str_has_prefix(real, ours) ? fcntl(atoi(name), F_DUPFD_CLOEXEC, 0)
                                        : open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
}

/* By hand, because the last link may lead to a descriptor, or to a file that is not there yet. */
static void follow_links(Draft *draft, const char *path)
{
    draft->target = g_strdup(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(draft->target, NULL),
                        *folder = g_path_get_dirname(draft->target);

        if (!link || (draft->stream = open_descriptor_link(draft->target)) >= 0)
            return;
        g_free(draft->target);
        draft->target = g_path_is_absolute(link) ? g_steal_pointer(&link)
                                                 : g_build_filename(folder, link, NULL);
    }
}

/* An access control list is one of the extended attributes. */
static gboolean copy_attributes(const char *from, int to)
{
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
}

/* Whether the new file could be given all that the old one has beside its contents. */
static gboolean imitate(const char *path, const struct stat *old, int descriptor)
{
    struct stat new;

    if (fstat(descriptor, &new) != 0)
        return FALSE;
    if ((new.st_uid != old->st_uid || new.st_gid != old->st_gid) &&
        fchown(descriptor, old->st_uid, old->st_gid) != 0)
        return FALSE;
    return copy_attributes(path, descriptor) &&
           (new.st_mode == old->st_mode || fchmod(descriptor, old->st_mode & 07777) == 0);
}

/* Returns the descriptor, or -1 and leaves `*path` alone. */
static int create_in(const char *folder, const char *pattern, int mode, char **path)
{
    g_autofree char *name = g_build_filename(folder, pattern, NULL);
    int descriptor = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, mode);

    if (descriptor >= 0)
        *path = g_steal_pointer(&name);
    return descriptor;
}

static int back_up(Draft *draft)
{
    g_autofree char *beside = g_path_get_dirname(draft->target),
                    *state = mp_host_state_path("", TRUE);
    const char *folders[] = {beside, state, g_get_tmp_dir()};
    int descriptor = -1;

    draft->old = mp_host_read(draft->target, G_MAXINT, NULL);
    if (!draft->old)
        return EACCES;
    for (guint i = 0; i < G_N_ELEMENTS(folders) && descriptor < 0; i++)
        descriptor = create_in(folders[i], "mauvepaint-backup-XXXXXX", 0600, &draft->backup);
    int failure = descriptor < 0 ? errno : fill_and_close(descriptor, draft->old);

    if (!failure)
        sync_folder_of(draft->backup);
    return failure;
}

static void drop_temporary(Draft *draft)
{
    g_unlink(draft->temporary);
    g_clear_pointer(&draft->temporary, g_free);
}

static int prepare(Draft *draft, const char *path)
{
    struct stat old;
    gboolean exists = stat(path, &old) == 0;
    int failure = exists || errno == ENOENT ? 0 : errno;

    if (failure)
        return failure;
    follow_links(draft, path);
    if (draft->stream >= 0)
        return 0;
    if (exists && !S_ISREG(old.st_mode))
        return (draft->stream = open(path, O_WRONLY | O_CLOEXEC)) < 0 ? errno : 0;
    /* Renaming would get around a file's own protection. */
    if (exists && faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) != 0)
        return errno;
    if (exists && (old.st_mode & 0222) == 0)
        return EACCES;
    if (exists && old.st_nlink > 1)
        return back_up(draft);

    g_autofree char *folder = g_path_get_dirname(draft->target);
    int descriptor =
        create_in(folder, ".mauvepaint-XXXXXX", exists ? 0600 : 0666, &draft->temporary);

    if (descriptor < 0)
        return exists ? back_up(draft) : errno;
    if (!exists || imitate(draft->target, &old, descriptor))
        return fill_and_close(descriptor, draft->data);
    close(descriptor);
    drop_temporary(draft);
    return back_up(draft);
}

static int write_in_place(Draft *draft, GBytes *data)
{
    int descriptor = open(draft->target, O_WRONLY | O_CLOEXEC);

    if (descriptor < 0)
        return errno;
    draft->touched = TRUE;
    return fill_and_close(descriptor, data);
}

static int publish(Draft *draft)
{
    if (draft->stream >= 0)
        return write_all(draft->stream, draft->data);
    if (draft->temporary && g_rename(draft->temporary, draft->target) == 0) {
        g_clear_pointer(&draft->temporary, g_free);
        return 0;
    }
    /* Nothing can be renamed over a file that is a mount point, as in a container. */
    int failure = !draft->temporary ? 0 : errno == EBUSY ? back_up(draft) : errno;

    return failure ? failure : write_in_place(draft, draft->data);
}

/* If even this fails, the backup stays and the error says where. */
static void roll_back(Draft *draft, GError **error)
{
    if (!draft->touched || write_in_place(draft, draft->old) == 0)
        return;
    g_autofree char *backup = g_steal_pointer(&draft->backup), *shown = mp_printable(backup);

    if (error) {
        g_autofree char *cause = (*error)->message;

        (*error)->message = g_strdup_printf(_("%s; its old contents are in %s"), cause, shown);
    }
}

static gboolean share_folder(const char *a, const char *b)
{
    g_autofree char *first = g_path_get_dirname(a), *second = g_path_get_dirname(b);

    return g_str_equal(first, second);
}

static gboolean write_drafts(Draft *drafts, const MpHostFile *files, int count, GError **error)
{
    int failure;

    for (int i = 0; i < count; i++)
        if ((failure = prepare(drafts + i, files[i].path)) || (failure = interruption ? EINTR : 0))
            return mp_host_fail(error, files[i].path, failure);
    /* A write in place goes before a rename: it is likelier to fail, and can be taken back. */
    for (int step = 0; step < 2 * count; step++) {
        Draft *draft = drafts + step % count;

        if ((step < count ? !draft->backup : draft->touched) || !(failure = publish(draft)))
            continue;
        mp_host_fail(error, files[step % count].path, failure);
        for (int i = 0; i < count; i++)
            roll_back(drafts + i, error);
        return FALSE;
    }
    for (int i = 0; i < count; i++)
        if (drafts[i].stream < 0 &&
            (i == 0 || !share_folder(drafts[i].target, drafts[i - 1].target)))
            sync_folder_of(drafts[i].target);
    return TRUE;
}

gboolean mp_host_write_all(const MpHostFile *files, int count, GError **error)
{
    g_autofree Draft *drafts = g_new(Draft, count + 1);

    if (is_guarded)
        is_writing = TRUE;
    for (int i = 0; i < count; i++)
        drafts[i] = (Draft){files[i].data, .stream = -1};

    gboolean written = write_drafts(drafts, files, count, error);

    for (int i = 0; i < count; i++)
        clear_draft(drafts + i);
    if (is_guarded)
        is_writing = FALSE;
    if (interruption)
        raise(interruption);
    return written;
}

gboolean mp_host_write(const char *path, GBytes *data, GError **error)
{
    return mp_host_write_all(&(MpHostFile){path, data}, 1, error);
}

gboolean mp_host_is_stream(const char *path)
{
    g_auto(Draft) draft = {.stream = -1};

    follow_links(&draft, path);
    return draft.stream >= 0;
}

static void on_interruption(int number)
{
    interruption = number;
    if (!is_writing) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void mp_host_guard_writes(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction before;

    is_guarded = TRUE;
    /* Without SA_RESTART, so that waiting for a pipe ends too. */
    for (guint i = 0; i < G_N_ELEMENTS(signals); i++)
        if (sigaction(signals[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(signals[i], &(struct sigaction){.sa_handler = on_interruption}, NULL);
}
