/* Files of the computer that we run on. Errors name the file. */
#pragma once

#include "host/system.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FILE, fclose)

/* Opens a regular file, and gives its size. Never waits, as opening a pipe would. */
FILE *mp_host_open(const char *path, gsize *size, GError **error);

/* Reads `data`, which must outlast the stream. */
FILE *mp_host_open_memory(gconstpointer data, gsize size, GError **error);

/* Refuses a file of more than `limit` bytes without reading it. */
GBytes *mp_host_read(const char *path, gsize limit, GError **error);

/* A regular file of any size, which is read only as far as it is looked at; or NULL. */
GBytes *mp_host_map(const char *path);
/* The size of a regular file, and otherwise 0. */
goffset mp_host_measure(const char *path);

/* Sets `error` from an error number, and returns FALSE. */
gboolean mp_host_fail(GError **error, const char *path, int number);

/* Whether both lead to one regular file. */
gboolean mp_host_is_same_file(const char *a, const char *b);

/* Makes an empty file unless one is there, so that it can be locked. The cause is left in errno. */
gboolean mp_host_create(const char *path);

/* Waits up to ten seconds for other programs that are changing the file, and fails if they are
 * still at it. Then keeps them waiting until `*lock` is freed. That is NULL if there is no file.
 */
gboolean mp_host_lock(const char *path, MpLock **lock, GError **error);

/* Whether a person is reading what goes to standard error. */
gboolean mp_host_has_terminal(void);

/* The path of `name` in our part of the user's state folder, which is made if `create`. */
char *mp_host_state_path(const char *name, gboolean create);
/* The same in the cache folder, which is always made. */
char *mp_host_cache_path(const char *name);
