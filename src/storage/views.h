/* How each project was last looked at. This is kept in the state folder, so that looking changes no
 * file of the user's. */
#pragma once

#include <glib.h>

/* A view is a dictionary, a{sv}. A floating one is used up. */
void mp_remember_view(const char *path, GVariant *view);
/* NULL if there is none. */
GVariant *mp_recall_view(const char *path);
