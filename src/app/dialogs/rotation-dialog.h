/* Turns and skews by numbers whatever the action "rotate" would. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_ROTATION_DIALOG (mp_rotation_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpRotationDialog, mp_rotation_dialog, MP, ROTATION_DIALOG, GtkWindow)

void mp_rotation_dialog_show(MpWorkspace *workspace);
