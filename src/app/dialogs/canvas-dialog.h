/* Asks how large a sprite is: a new one, or the one at hand. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_CANVAS_DIALOG (mp_canvas_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpCanvasDialog, mp_canvas_dialog, MP, CANVAS_DIALOG, GtkWindow)

void mp_canvas_dialog_show_new(MpWorkspace *workspace);
void mp_canvas_dialog_show(MpWorkspace *workspace);
