/* The user's language, and the files that came with the program. */
#pragma once

/* Takes up the user's language, with the catalogs of the build tree if we run from one. All text
 * is UTF-8, whatever the locale. */
void mp_locale_init(void);

/* A library that came with us looks for its catalogs where it was built. This has it use ours. */
void mp_locale_adopt(const char *domain);

/* The path of `name` beside the running program if there is such a file, or NULL. */
char *mp_find_beside_program(const char *name);

/* Where a `path` of the installation is now, if that was moved or unpacked somewhere else. */
char *mp_find_installed(const char *path);
