/* For a list box in a scrolled window. */
#pragma once

#include <gtk/gtk.h>

/* Selects the row, and scrolls to it as soon as it has a place. */
void mp_select_and_reveal(GtkListBox *list, GtkListBoxRow *row);
