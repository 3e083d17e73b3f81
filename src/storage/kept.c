#include "storage/kept.h"

#include <glib/gstdio.h>

#include "host/host.h"
#include "host/replace.h"

#define FOLDER "replaced"

enum {
    LONGEST_NAME = 200 /* Bytes of the file's own, which leaves room for the time. */
};

/* The names sort by age. */
static char *name_copy(const char *path)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *time = g_date_time_format(now, "%Y%m%d-%H%M%S.%f"),
                    *name = g_path_get_basename(path);

    return g_strconcat(time, "-", name + MAX((int)strlen(name) - LONGEST_NAME, 0), NULL);
}

char *mp_keep_file(const char *path, GError **error)
{
    g_autoptr(GBytes) old = mp_host_read(path, (gsize)MP_MOST_KEPT_MEGABYTES << 20, error);
    g_autofree char *name = name_copy(path), *folder = mp_host_state_path(FOLDER, TRUE),
                    *copy = g_build_filename(folder, name, NULL);

    if (!old)
        return NULL;
    if (g_mkdir_with_parents(folder, 0700) == 0 && mp_host_write(copy, old, NULL))
        return g_steal_pointer(&copy);

    /* A build that has no home to write to must still run twice. */
    g_autofree char *spare = g_dir_make_tmp(PACKAGE "-" FOLDER "-XXXXXX", error),
                    *other = spare ? g_build_filename(spare, name, NULL) : NULL;

    return other && mp_host_write(other, old, error) ? g_steal_pointer(&other) : NULL;
}

static int compare_newest_first(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)b, *(char *const *)a);
}

void mp_trim_kept_files(int spared)
{
    g_autofree char *folder = mp_host_state_path(FOLDER, FALSE);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    goffset total = 0;

    for (const char *name; listing && (name = g_dir_read_name(listing));)
        if (g_ascii_isdigit(*name))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    g_ptr_array_sort(paths, compare_newest_first);
    for (int i = 0; i < (int)paths->len; i++) {
        total += mp_host_measure(paths->pdata[i]);
        if (i >= spared &&
            (i >= MP_MOST_KEPT_FILES || total > (goffset)MP_MOST_KEPT_MEGABYTES << 20))
            g_unlink(paths->pdata[i]);
    }
}
