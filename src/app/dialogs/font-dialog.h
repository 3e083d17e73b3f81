/* Chooses the font of the text tool: ours, the machine's, or the desktop's. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_FONT_DIALOG (mp_font_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpFontDialog, mp_font_dialog, MP, FONT_DIALOG, GtkWindow)

/* The choice is made through the workspace's action "win.font". */
void mp_font_dialog_show(MpWorkspace *workspace);
