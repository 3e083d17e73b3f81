/* Tooltips, which also give controls their accessible names. */
#pragma once

#include <gtk/gtk.h>

/* For a new control. Set on a visible one, a tooltip costs a round trip to the X server. */
GtkWidget *mp_with_tooltip(GtkWidget *control, const char *text);
/* Gives each control under `widget` its tooltip as accessible name, and adds its key to that. */
void mp_describe_controls(GtkWidget *widget);
