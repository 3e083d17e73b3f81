/* Explains the hardware's words, with figures that the displays themselves draw. */
#pragma once

#include <gtk/gtk.h>

void mp_help_show(GtkWindow *parent);
