/* Keeps clicks and drags true when the program lags.
 *
 * After a new layout GTK makes up a motion, with the pointer and its buttons as they are by then,
 * ahead of events that are still unread. That would draw a stray line, or, if the button is up
 * again, cancel the stroke or the click. */
#pragma once

#include <gtk/gtk.h>

/* Holds such motions back from all that is in the window, while a button is down. */
void mp_guard_drags(GtkWindow *window);
