/* How far long work has come, and a way to stop it. */
#pragma once

#include <glib.h>

/* All zeros is a start. Another thread may read the counts, and set `canceled`, atomically. */
typedef struct MpProgress MpProgress;
struct MpProgress {
    int done, total;
    int canceled;
    void (*report)(MpProgress *progress); /* Or NULL. It is called on the thread that works. */
};

/* For the worker. Once the work is canceled it fails, with G_IO_ERROR_CANCELLED. `progress` may be
 * NULL. */
gboolean mp_progress_advance(MpProgress *progress, int done, int total, GError **error);
