/* Files of the computer that we run on. Errors name the file. */
#pragma once

#include <glib.h>
#include <stdio.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FILE, fclose)

/* Opens a regular file, and gives its size. Never waits, as opening a pipe would. */
FILE *mp_host_open(const char *path, gsize *size, GError **error);

/* Refuses a file of more than `limit` bytes without reading it. */
GBytes *mp_host_read(const char *path, gsize limit, GError **error);

/* Replaces the file all at once or not at all. A symbolic link stays a link, and an existing
 * file keeps its permissions. */
gboolean mp_host_write(const char *path, GBytes *data, GError **error);

/* The same for two files: neither is replaced until both have been written out. */
gboolean mp_host_write_both(char *const paths[2], GBytes *const data[2], GError **error);

/* Whether `path` still names the open file. */
gboolean mp_host_is_at(int descriptor, const char *path);

/* Waits a while for others of our programs that are changing the file, and then keeps them
 * waiting until the stream is closed. NULL if the file cannot be opened. */
FILE *mp_host_lock(const char *path);

/* The path of `name` in our part of the user's state folder, which is made if `create`. */
char *mp_host_state_path(const char *name, gboolean create);
