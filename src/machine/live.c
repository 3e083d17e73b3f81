#include "machine/live.h"

#include "base/bytes.h"

#define FILE_MARK "MAUVELIVE\1"

enum {
    ASKING_MS = 400 /* While nothing changes, the machine is asked so often whether it is there. */
};

/* Shared by its owner and its thread, and freed by the last of them. */
struct MpLive {
    MpLink *link;
    char *path; /* In the place of that. */

    GMutex mutex; /* For the rest. */
    GCond changed;
    MpPicture wanted;
    gboolean is_new, is_ended, was_reset;
    MpLinkState state;
};

static void clear_live(gpointer data)
{
    MpLive *live = data;

    g_clear_pointer(&live->link, mp_link_free);
    g_free(live->path);
    g_mutex_clear(&live->mutex);
    g_cond_clear(&live->changed);
}

/* The script takes a file only if it is whole, so it is written in place, which is quickest. */
static MpLinkState write_file(const char *path, const MpPicture *picture)
{
    const MpKind *kind = mp_kind(picture->mode);
    const guint8 *switches = mp_mode_types[picture->mode]->switches;
    g_autoptr(GByteArray) file = g_byte_array_new();
    guint8 memory[MP_SCREEN_SIZE];
    gsize size = mp_picture_memory_size(picture), count = strlen((const char *)switches);

    mp_picture_to_memory(picture, memory);
    g_byte_array_append(file, (const guint8 *)FILE_MARK, strlen(FILE_MARK));
    mp_append16(file, kind->address);
    mp_append16(file, kind->bank_size);
    mp_append8(file, kind->banks);
    mp_append8(file, picture->mode == MP_MODE_MIXED);
    mp_append8(file, count);
    g_byte_array_append(file, switches, count);
    g_byte_array_append(file, memory, size);
    return g_file_set_contents_full(path, (const char *)file->data, file->len,
                                    G_FILE_SET_CONTENTS_NONE, 0600, NULL)
               ? MP_LINK_SHOWN
               : MP_LINK_SILENT;
}

/* Returns FALSE once it is ended. */
static gboolean await_work(MpLive *live, MpLinkState state, MpPicture *picture)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&live->mutex);
    gint64 end = g_get_monotonic_time() + ASKING_MS * G_TIME_SPAN_MILLISECOND;

    live->was_reset |= state == MP_LINK_RESET;
    live->state = state == MP_LINK_RESET ? MP_LINK_SENDING : state;
    while (!live->is_new && !live->is_ended && (state == MP_LINK_SHOWN || !live->link))
        if (!g_cond_wait_until(&live->changed, &live->mutex, end)) {
            if (live->link || state == MP_LINK_SILENT)
                break;
            end += ASKING_MS * G_TIME_SPAN_MILLISECOND;
        }
    live->is_new = FALSE;
    *picture = live->wanted;
    return !live->is_ended;
}

static gpointer run(gpointer data)
{
    MpLive *live = data;
    MpPicture picture;

    for (MpLinkState state = MP_LINK_SENDING; await_work(live, state, &picture);)
        state = live->link ? mp_link_step(live->link, &picture) : write_file(live->path, &picture);
    g_atomic_rc_box_release_full(live, clear_live);
    return NULL;
}

static MpLive *start(MpLink *link, const char *path, const MpPicture *picture)
{
    MpLive *live = g_atomic_rc_box_new0(MpLive);

    live->link = link;
    live->path = g_strdup(path);
    live->wanted = *picture;
    live->is_new = TRUE;
    g_mutex_init(&live->mutex);
    g_cond_init(&live->changed);
    g_thread_unref(g_thread_new("live", run, g_atomic_rc_box_acquire(live)));
    return live;
}

MpLive *mp_live_new_on_port(const char *port, const MpPicture *picture, GError **error)
{
    MpLink *link = mp_link_open(port, error);

    return link ? start(link, NULL, picture) : NULL;
}

MpLive *mp_live_new_in_file(const char *path, const MpPicture *picture)
{
    return start(NULL, path, picture);
}

void mp_live_free(MpLive *live)
{
    g_mutex_lock(&live->mutex);
    live->is_ended = TRUE;
    g_cond_signal(&live->changed);
    g_mutex_unlock(&live->mutex);
    g_atomic_rc_box_release_full(live, clear_live);
}

void mp_live_show(MpLive *live, const MpPicture *picture)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&live->mutex);

    live->is_new |= memcmp(&live->wanted, picture, sizeof *picture) != 0;
    live->wanted = *picture;
    g_cond_signal(&live->changed);
}

MpLinkState mp_live_take_state(MpLive *live)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&live->mutex);
    gboolean was_reset = live->was_reset;

    live->was_reset = FALSE;
    return was_reset ? MP_LINK_RESET : live->state;
}
