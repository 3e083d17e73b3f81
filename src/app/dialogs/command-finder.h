/* Finds a command, a tool or an option by part of its name, and runs it. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_COMMAND_FINDER (mp_command_finder_get_type())
G_DECLARE_FINAL_TYPE(MpCommandFinder, mp_command_finder, MP, COMMAND_FINDER, GtkWindow)

void mp_command_finder_show(MpWorkspace *workspace);
