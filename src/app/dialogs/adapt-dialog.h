/* Solves the picture anew for another display. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_ADAPT_DIALOG (mp_adapt_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpAdaptDialog, mp_adapt_dialog, MP, ADAPT_DIALOG, GtkWindow)

void mp_adapt_dialog_show(MpWorkspace *workspace);
