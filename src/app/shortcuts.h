/* The one table of keys, which also feeds the tooltips and the shortcuts window. */
#pragma once

#include <gtk/gtk.h>

/* The keys act only if the focused widget has no use for them, so typing is left alone. */
void mp_shortcuts_install(GtkWidget *window);

void mp_shortcuts_show(GtkWindow *parent);

/* For a new control. Set on a visible one, a tooltip costs a round trip to the X server. */
GtkWidget *mp_with_tooltip(GtkWidget *control, const char *text);
/* Gives each control under `widget` its tooltip as accessible name, and adds its key to that. */
void mp_describe_controls(GtkWidget *widget);
