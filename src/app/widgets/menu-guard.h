/* When a submenu closes under the pointer, GTK 4.8 takes the pointer's place in it for a place in
 * the window. Near the top that is in the menu bar, and another menu opens. */
#pragma once

#include <gtk/gtk.h>

/* Call it once the bar has its menus. */
void mp_guard_menu_bar(GtkPopoverMenuBar *bar);
