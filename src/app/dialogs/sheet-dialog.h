/* Asks how large the frames of a sheet are, and goes on to import them. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_SHEET_DIALOG (mp_sheet_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpSheetDialog, mp_sheet_dialog, MP, SHEET_DIALOG, GtkWindow)

void mp_sheet_dialog_show(MpWorkspace *workspace, MpImage *sheet, const char *name);
