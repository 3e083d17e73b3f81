/* Starts other programs. No shell is ever involved. */
#pragma once

#include <gio/gio.h>

/* Whether we brought all our libraries along, so that the user's packages add nothing to us. */
gboolean mp_host_is_self_contained(void);

/* The first word is sought on the PATH. The program gets the user's own environment, without what
 * the bundle's launcher has set for us, and with the names and values of `variables`. What it
 * prints goes to the file `log`, or else as `flags` say. Both lists end with NULL, and the last two
 * may be NULL.
 */
GSubprocess *mp_host_start(const char *const *words, const char *const *variables, const char *log,
                           GSubprocessFlags flags, GError **error);
