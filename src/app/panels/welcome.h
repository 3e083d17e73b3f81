/* The ways to begin, over an empty picture. Only its buttons take a click: anywhere else, that
 * paints. */
#pragma once

#include <gtk/gtk.h>

#define MP_TYPE_WELCOME (mp_welcome_get_type())
G_DECLARE_FINAL_TYPE(MpWelcome, mp_welcome, MP, WELCOME, GtkGrid)

void mp_welcome_set_menus(MpWelcome *self, GMenuModel *recent, GMenuModel *samples);
