/* The undo steps by name. It stays open beside the work, and a click goes to a step. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_HISTORY_WINDOW (mp_history_window_get_type())
G_DECLARE_FINAL_TYPE(MpHistoryWindow, mp_history_window, MP, HISTORY_WINDOW, GtkWindow)

void mp_history_window_show(MpWorkspace *workspace);
