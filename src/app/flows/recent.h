/* The list of recent files. */
#pragma once

#include <gtk/gtk.h>

void mp_note_recent(const char *path);
GMenuModel *mp_make_recent_menu(void);
