/* What both programs do first. */
#pragma once

/* Takes up the user's language, with the catalogs of the build tree if we run from one. All text
 * is UTF-8, whatever the locale. */
void mp_locale_init(void);

/* The path of `name` beside the running program if there is such a file, or NULL. */
char *mp_find_beside_program(const char *name);

/* Where a `path` of the installation is now, if that was moved or unpacked somewhere else. */
char *mp_find_installed(const char *path);
