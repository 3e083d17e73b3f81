/* The list of a project's named areas. It stays open while one draws and selects. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_AREA_DIALOG (mp_area_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpAreaDialog, mp_area_dialog, MP, AREA_DIALOG, GtkWindow)

void mp_area_dialog_show(MpWorkspace *workspace);

/* Asks for a name for the box around the selection. An area that has the name moves there. */
void mp_name_selected_area(MpWorkspace *workspace);
