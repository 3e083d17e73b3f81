/* Tooltips, which also give controls their accessible names. */
#pragma once

#include <gtk/gtk.h>

/* Gives each control under `widget` its tooltip as accessible name, and adds its key to that. */
void mp_describe_controls(GtkWidget *widget);
