/* A window with one document in it. To its dialogs it is an MpWorkspace. */
#pragma once

#include <gtk/gtk.h>

#include "storage/document.h"

#define MP_TYPE_WINDOW (mp_window_get_type())
G_DECLARE_FINAL_TYPE(MpWindow, mp_window, MP, WINDOW, GtkApplicationWindow)

MpWindow *mp_window_new(MpMode mode);

/* Asks nothing. */
void mp_window_close(MpWindow *self);

MpDocument *mp_window_get_document(MpWindow *self);

/* window-open.c */

/* This window if it is blank, otherwise a new one; shown either way. */
MpWindow *mp_window_find_room(MpWindow *self);

/* Reads in the background, and then shows a picture, the import dialog or the disk browser. */
void mp_window_open(MpWindow *self, GFile *file);

/* window-close.c */

/* Whether closing would lose nothing that the user wants. */
gboolean mp_window_is_settled(MpWindow *self);

/* Asks about unsaved changes, and calls `func` if they are then saved or given up. */
typedef void MpSettledFunc(MpWindow *self);
void mp_window_ask_to_save(MpWindow *self, MpSettledFunc *func);

/* Forgets that the changes were given up. */
void mp_window_reconsider(MpWindow *self);
