#include "base/parallel.h"

enum {
    MOST_THREADS = 8
};

typedef struct {
    MpPartFunc *func;
    gpointer data;
    int count;
    int next; /* Atomic. */
} Work;

static gpointer take_parts(gpointer data)
{
    Work *work = data;
    int index;

    while ((index = g_atomic_int_add(&work->next, 1)) < work->count)
        work->func(work->data, index);
    return NULL;
}

void mp_run_in_parallel(MpPartFunc *func, gpointer data, int count)
{
    Work work = {func, data, count};
    GThread *helpers[MOST_THREADS];
    int n_helpers = MIN(MIN((int)g_get_num_processors(), MOST_THREADS), count) - 1;

    for (int i = 0; i < n_helpers; i++)
        helpers[i] = g_thread_new("part", take_parts, &work);
    take_parts(&work);
    for (int i = 0; i < n_helpers; i++)
        g_thread_join(helpers[i]);
}
