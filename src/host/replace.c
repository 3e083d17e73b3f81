/* A new file is written beside the old one and renamed over it. Where that would lose something,
 * or cannot be done, the old file is written in place behind a backup. GIO does much the same, but
 * leaves a hard-linked file cut short if the write fails, and cannot hold several back. */
#include "host/replace.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <unistd.h>

#include "base/names.h"
#include "host/host.h"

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
    if (!failure && g_fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    return close(descriptor) != 0 && !failure ? errno : failure;
}

static void sync_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);

    mp_system_sync_folder(folder);
}

/* Returns the descriptor, or -1 and leaves `*path` alone. */
static int create_in(const char *folder, const char *pattern, gboolean is_private, char **path)
{
    g_autofree char *name = g_build_filename(folder, pattern, NULL);
    int descriptor = mp_system_create_unique(name, is_private);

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
        descriptor = create_in(folders[i], "mauvepaint-backup-XXXXXX", TRUE, &draft->backup);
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
    MpFileStatus old;
    gboolean exists = mp_system_inspect(path, &old);
    int failure = exists || errno == ENOENT ? 0 : errno;

    if (failure)
        return failure;
    /* Windows may open one for writing, and fail only when the other files have changed. */
    if (exists && !old.is_regular && g_file_test(path, G_FILE_TEST_IS_DIR))
        return EISDIR;
    if ((draft->stream = mp_system_follow(path, &draft->target)) >= 0)
        return 0;
    if (exists && !old.is_regular)
        return (draft->stream = mp_system_open(path, MP_ACCESS_WRITE)) < 0 ? errno : 0;
    /* Renaming would get around a file's own protection. */
    if (exists && !mp_system_may_write(path))
        return errno;
    if (exists && old.names > 1)
        return back_up(draft);

    g_autofree char *folder = g_path_get_dirname(draft->target);
    int descriptor = create_in(folder, ".mauvepaint-XXXXXX", exists, &draft->temporary);

    if (descriptor < 0)
        return exists ? back_up(draft) : errno;
    if (!exists || mp_system_imitate(draft->target, draft->temporary, descriptor))
        return fill_and_close(descriptor, draft->data);
    close(descriptor);
    drop_temporary(draft);
    return back_up(draft);
}

static int write_in_place(Draft *draft, GBytes *data)
{
    int descriptor = mp_system_open(draft->target, MP_ACCESS_WRITE);

    if (descriptor < 0)
        return errno;
    draft->touched = TRUE;
    return fill_and_close(descriptor, data);
}

static int publish(Draft *draft)
{
    if (draft->stream >= 0)
        return write_all(draft->stream, draft->data);
    if (draft->temporary && mp_system_rename(draft->temporary, draft->target)) {
        g_clear_pointer(&draft->temporary, g_free);
        return 0;
    }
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

    draft.stream = mp_system_follow(path, &draft.target);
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
    is_guarded = TRUE;
    mp_system_catch_interruptions(on_interruption);
}
