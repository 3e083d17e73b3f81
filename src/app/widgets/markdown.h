/* Lays a page of the manual out as labels, tables and pictures. */
#pragma once

#include <gtk/gtk.h>

/* `folder` is the resource path of its pictures. `on_link` gets `data` and the link's address, as
 * for a label's "activate-link". Each heading has its anchor, as GitHub would make it, for its
 * name. */
GtkWidget *mp_markdown_new(GBytes *text, const char *folder, GCallback on_link, gpointer data);
