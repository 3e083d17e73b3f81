/* Adjusts the selection or the whole layer, which follows the sliders live. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_ADJUST_DIALOG (mp_adjust_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpAdjustDialog, mp_adjust_dialog, MP, ADJUST_DIALOG, GtkWindow)

void mp_adjust_dialog_show(MpWorkspace *workspace);
