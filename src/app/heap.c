#include "app/heap.h"

#include <glib.h>
#include <sys/mman.h>

#if defined HAVE_MALLOC_TRIM && defined MADV_POPULATE_WRITE
#include <malloc.h>

enum {
    HUGE_PAGE = 2 << 20,
    RESERVE = 8 * HUGE_PAGE, /* About what a start allocates, its first frame included. */
};

static char *reserve;

/* This changes no byte, so the memory may already be in use. A call holds up every mmap of the
 * other threads, hence the small steps. */
static gpointer populate(G_GNUC_UNUSED gpointer data)
{
    for (int offset = 0; offset < RESERVE; offset += HUGE_PAGE)
        madvise(reserve + offset, HUGE_PAGE, MADV_POPULATE_WRITE);
    return NULL;
}

void mp_heap_prepare(void)
{
    /* These keep a freed block in the heap. They are where glibc's own sliding limits end. */
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    reserve = g_aligned_alloc(1, RESERVE, HUGE_PAGE);
    madvise(reserve, RESERVE, MADV_HUGEPAGE);
    g_aligned_free(reserve);
    g_thread_unref(g_thread_new("heap", populate, NULL));
}

void mp_heap_trim(void)
{
    /* Or the kernel would fill the gaps again, to make whole huge pages. */
    if (reserve)
        madvise(reserve, RESERVE, MADV_NOHUGEPAGE);
    malloc_trim(0);
}

#else

void mp_heap_prepare(void)
{
}

void mp_heap_trim(void)
{
}

#endif
