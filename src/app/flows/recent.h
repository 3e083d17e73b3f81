/* The list of recent files. */
#pragma once

#include <gtk/gtk.h>

void mp_note_recent(const char *path);

/* It stays up to date, and is not the caller's to free. */
GMenuModel *mp_get_recent_menu(void);
