/* Menus for the right button. */
#pragma once

#include <gtk/gtk.h>

/* A right click anywhere in `inside` opens the menu there. `box` is that or an ancestor, and keeps
 * the menu. */
void mp_add_context_menu(GtkBox *box, GtkWidget *inside, GMenuModel *menu);
