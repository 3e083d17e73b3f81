/* Plays a sprite as it is painted: tiled, or at each shift over a picture. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_TRIAL_DIALOG (mp_trial_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpTrialDialog, mp_trial_dialog, MP, TRIAL_DIALOG, GtkWindow)

void mp_trial_dialog_show(MpWorkspace *workspace);
