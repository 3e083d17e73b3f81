/* Exports the canvas as a PNG, at a size that is chosen first. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_PNG_DIALOG (mp_png_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpPngDialog, mp_png_dialog, MP, PNG_DIALOG, GtkWindow)

void mp_png_dialog_show(MpWorkspace *workspace);
