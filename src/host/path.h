/* Paths of the computer that we run on. Those inside disks and zips always have slashes. */
#pragma once

#include <glib.h>

/* What follows the last folder. */
const char *mp_path_get_name(const char *path);

gboolean mp_path_equal(const char *a, const char *b);

/* Turns any text into a name that a file can have. */
char *mp_path_make_name(const char *text);

/* Whether `path`, which need not exist, is in `folder` or below it, once links are followed. Where
 * a link to nothing leads is unknown, so that counts as outside. */
gboolean mp_path_lies_in(const char *path, const char *folder);

/* How the file `base` stores `path`, so that both can move, even to another system: relative, and
 * with slashes. Paths that share nothing but the root are unlikely to move together, and stay
 * absolute, as `path` does without a `base`. Both are absolute and canonical. */
char *mp_path_to_stored(const char *path, const char *base);
char *mp_path_from_stored(const char *stored, const char *base);
