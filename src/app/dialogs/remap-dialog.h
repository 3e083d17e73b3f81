/* A table from ink to ink, beside the picture as it would make it. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_REMAP_DIALOG (mp_remap_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpRemapDialog, mp_remap_dialog, MP, REMAP_DIALOG, GtkWindow)

void mp_remap_dialog_show(MpWorkspace *workspace);
