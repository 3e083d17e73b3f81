/* A step is the exclusive or of two pictures, so the same data undoes and redoes it. Only the
 * runs that are not zero are kept, each as a 16-bit offset, a length and its bytes. */
#include "project/history.h"

enum {
    TRACKED_SIZE = offsetof(MpPicture, mode),
    RUN_HEADER = 3,
};

struct MpHistory {
    GPtrArray *steps; /* GBytes */
    guint done;
};

MpHistory *mp_history_new(void)
{
    MpHistory *history = g_new0(MpHistory, 1);

    history->steps = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    return history;
}

void mp_history_free(MpHistory *history)
{
    g_ptr_array_unref(history->steps);
    g_free(history);
}

gboolean mp_history_record(MpHistory *history, const MpPicture *before, const MpPicture *after)
{
    const guint8 *old = (const guint8 *)before, *new = (const guint8 *)after;
    guint8 step[TRACKED_SIZE * (RUN_HEADER + 1) / 2 + RUN_HEADER];
    gsize size = 0;

    for (int at = 0; at < TRACKED_SIZE;) {
        if (old[at] == new[at]) {
            at++;
            continue;
        }
        guint8 *run = step + size;
        int length = 0;

        run[0] = at & 0xFF;
        run[1] = at >> 8;
        for (; at < TRACKED_SIZE && old[at] != new[at] && length < G_MAXUINT8; at++)
            run[RUN_HEADER + length++] = old[at] ^ new[at];
        run[2] = length;
        size += RUN_HEADER + length;
    }
    if (size == 0)
        return FALSE;
    g_ptr_array_set_size(history->steps, history->done++);
    g_ptr_array_add(history->steps, g_bytes_new(step, size));
    return TRUE;
}

static void apply(GBytes *step, MpPicture *picture)
{
    gsize size;
    const guint8 *run = g_bytes_get_data(step, &size);

    for (const guint8 *end = run + size; run < end; run += RUN_HEADER + run[2]) {
        guint8 *bytes = (guint8 *)picture + (run[0] | run[1] << 8);

        for (int i = 0; i < run[2]; i++)
            bytes[i] ^= run[RUN_HEADER + i];
    }
}

gboolean mp_history_can_undo(const MpHistory *history)
{
    return history->done > 0;
}

gboolean mp_history_can_redo(const MpHistory *history)
{
    return history->done < history->steps->len;
}

void mp_history_undo(MpHistory *history, MpPicture *picture)
{
    if (mp_history_can_undo(history))
        apply(history->steps->pdata[--history->done], picture);
}

void mp_history_redo(MpHistory *history, MpPicture *picture)
{
    if (mp_history_can_redo(history))
        apply(history->steps->pdata[history->done++], picture);
}
