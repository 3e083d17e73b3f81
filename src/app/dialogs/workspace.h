/* What a dialog may ask of the window that it serves. */
#pragma once

#include <gtk/gtk.h>

#include "storage/document.h"

#define MP_TYPE_WORKSPACE (mp_workspace_get_type())
G_DECLARE_INTERFACE(MpWorkspace, mp_workspace, MP, WORKSPACE, GtkWindow)

struct _MpWorkspaceInterface {
    GTypeInterface parent;

    MpDocument *(*get_document)(MpWorkspace *self);

    /* Its own document if that is blank, otherwise that of a new window. */
    MpDocument *(*find_room)(MpWorkspace *self);

    /* Puts a notice in the status bar. */
    void (*say)(MpWorkspace *self, const char *text);

    /* Takes the place out of `opened`. */
    void (*show_picture)(MpWorkspace *self, MpOpened *opened);

    /* Takes `place` over, asks whatever must be asked, and writes there. */
    void (*save_to)(MpWorkspace *self, MpPlace *place);

    /* Takes `clip` over, and floats it where it can be seen. */
    void (*paste_clip)(MpWorkspace *self, MpClip *clip);
};

MpDocument *mp_workspace_get_document(MpWorkspace *self);
MpDocument *mp_workspace_find_room(MpWorkspace *self);
void mp_workspace_say(MpWorkspace *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void mp_workspace_show_picture(MpWorkspace *self, MpOpened *opened);
void mp_workspace_save_to(MpWorkspace *self, MpPlace *place);
void mp_workspace_paste_clip(MpWorkspace *self, MpClip *clip);
