/* Tooltips, which also give controls their accessible names. */
#pragma once

#include <gtk/gtk.h>

/* Gives each control under `widget` its tooltip as accessible name, and adds its key to that. */
void mp_describe_controls(GtkWidget *widget);

/* The full name of the action that a button stands for, or NULL. It is the button's own, unless the
 * keys reach the same end by another, and that has been set. */
char *mp_get_action_of(GtkWidget *widget);
void mp_set_like_action(GtkWidget *button, const char *action);
