/* Lists every key. */
#pragma once

#include <gtk/gtk.h>

void mp_shortcuts_show(GtkWindow *parent);
