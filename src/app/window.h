/* A window with one document in it. To its dialogs it is an MpWorkspace. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_WINDOW (mp_window_get_type())
G_DECLARE_FINAL_TYPE(MpWindow, mp_window, MP, WINDOW, GtkApplicationWindow)

MpWindow *mp_window_new(MpMode mode);

/* Asks nothing. */
void mp_window_close(MpWorkspace *window);

/* Offers the ways to begin, until the window has something in it. */
void mp_window_welcome(MpWindow *self);
