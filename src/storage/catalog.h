/* Changes to the catalog of a disk image. Each takes in the other half of a pair, and is done
 * whole or not at all. Errors name the image. */
#pragma once

#include <glib.h>

gboolean mp_catalog_remove(const char *path, const char *name, GError **error);
gboolean mp_catalog_set_locked(const char *path, const char *name, gboolean locked, GError **error);

/* The file stays in its folder. Returns its new path on the disk, made legal; or NULL. */
char *mp_catalog_rename(const char *path, const char *name, const char *new_name, GError **error);
