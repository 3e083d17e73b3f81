/* Writes files of the computer that we run on, whatever is there. What the user has named goes
 * through storage/output.h instead. Errors name the file. */
#pragma once

#include <glib.h>

/* Replaces the file whole or not at all. An existing file keeps its links, its owner, its
 * permissions and its other attributes. A device, a pipe or a name such as /dev/stdout is
 * written through instead. */
gboolean mp_host_write(const char *path, GBytes *data, GError **error);

typedef struct {
    const char *path;
    GBytes *data;
} MpHostFile;

/* The same for several files: none is replaced until all are ready. */
gboolean mp_host_write_all(const MpHostFile *files, int count, GError **error);

/* Whether it is a name such as /dev/stdout, through which nothing is replaced. */
gboolean mp_host_is_stream(const char *path);

/* For a program that writes on one thread: has Ctrl+C and its like end the program only once a
 * write is finished or taken back, so that no temporary file stays. */
void mp_host_guard_writes(void);
