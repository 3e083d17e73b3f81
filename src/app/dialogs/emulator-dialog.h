/* Chooses one of the emulators that are installed, or a command. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_EMULATOR_DIALOG (mp_emulator_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpEmulatorDialog, mp_emulator_dialog, MP, EMULATOR_DIALOG, GtkWindow)

/* A choice is as in machine/emulators.h. */
typedef void MpEmulatorFunc(MpWorkspace *workspace, const char *choice);
void mp_emulator_dialog_show(MpWorkspace *workspace, const char *choice, MpEmulatorFunc *func);
