/* A window with one picture in it. */
#pragma once

#include <gtk/gtk.h>

#include "app/canvas/scene.h"
#include "storage/document.h"
#include "storage/open.h"

#define MP_TYPE_WINDOW (mp_window_get_type())
G_DECLARE_FINAL_TYPE(MpWindow, mp_window, MP, WINDOW, GtkApplicationWindow)

MpWindow *mp_window_new(MpMode mode);

/* Asks nothing. */
void mp_window_close(MpWindow *self);

MpDocument *mp_window_get_document(MpWindow *self);

/* The look of the canvas. */
MpLook mp_window_get_look(MpWindow *self);

void mp_window_set_display(MpWindow *self, MpDisplay display);

/* Takes up all of a look, without making it the one for new windows. */
void mp_window_set_look(MpWindow *self, const MpLook *look);

/* Puts a notice in the status bar. */
void mp_window_say(MpWindow *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* window-open.c */

/* This window if it is blank, otherwise a new one; shown either way. */
MpWindow *mp_window_find_room(MpWindow *self);

/* Reads in the background, and then shows a picture, the import dialog or the disk browser. */
void mp_window_open(MpWindow *self, GFile *file);

/* Takes the place out of `opened`. */
void mp_window_show_picture(MpWindow *self, MpOpened *opened);

/* window-save.c */

/* Takes `place` over, asks whatever must be asked, and saves there. */
void mp_window_save_to(MpWindow *self, MpPlace *place);

/* Whether closing would lose nothing that the user wants. */
gboolean mp_window_is_settled(MpWindow *self);

/* Asks about unsaved changes, and calls `func` if they are then saved or given up. */
typedef void MpSettledFunc(MpWindow *self);
void mp_window_ask_to_save(MpWindow *self, MpSettledFunc *func);

/* Forgets that the changes were given up. */
void mp_window_reconsider(MpWindow *self);

/* window-export.c */

/* Tells how writing `path` went: `failure` is the cause, or NULL. `from` is a main window, or a
 * dialog over one. */
void mp_report_export(GtkWindow *from, const char *path, const char *failure);

/* window-clipboard.c */

/* Takes `clip` over, and floats it where it can be seen. */
void mp_window_paste_clip(MpWindow *self, MpClip *clip);
