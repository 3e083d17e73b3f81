/* Copies of the files that we have replaced, in the user's state folder. */
#pragma once

#include <glib.h>

/* When there would be more than this, the oldest go. */
enum {
    MP_MOST_KEPT_FILES = 2000,
    MP_MOST_KEPT_MEGABYTES = 600, /* Which the largest project fits in. */
};

/* Returns where the copy is, or NULL. An error names the file. */
char *mp_keep_file(const char *path, GError **error);

/* For after some files were kept. The newest `spared` of them stay in any case. */
void mp_trim_kept_files(int spared);
