/* Asks how long the selected frames stay on screen. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_DURATION_DIALOG (mp_duration_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpDurationDialog, mp_duration_dialog, MP, DURATION_DIALOG, GtkWindow)

void mp_duration_dialog_show(MpWorkspace *workspace);
