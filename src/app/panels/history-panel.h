/* The undo steps by name. A click goes to one. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_HISTORY_PANEL (mp_history_panel_get_type())
G_DECLARE_FINAL_TYPE(MpHistoryPanel, mp_history_panel, MP, HISTORY_PANEL, GtkBox)

/* It follows the editor for as long as it is visible. */
void mp_history_panel_attach(MpHistoryPanel *self, MpEditor *editor);
