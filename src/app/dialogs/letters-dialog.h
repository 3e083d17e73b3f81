/* Makes a font of the grid of letters that is selected, or that is on the canvas. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_LETTERS_DIALOG (mp_letters_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpLettersDialog, mp_letters_dialog, MP, LETTERS_DIALOG, GtkWindow)

void mp_letters_dialog_show(MpWorkspace *workspace);
