/* Writes files of the computer that we run on. Errors name the file. */
#pragma once

#include <glib.h>

/* Replaces the file whole or not at all. An existing file keeps its links, its owner, its
 * permissions and its extended attributes. A device, a pipe or a name such as /dev/stdout is
 * written through instead. */
gboolean mp_host_write(const char *path, GBytes *data, GError **error);

/* The same for two files: neither is replaced until both are ready. The second may be NULL. */
gboolean mp_host_write_both(char *const paths[2], GBytes *const data[2], GError **error);
