/* The ways of taking a picture to the machine: what each is for, and how large it comes out. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_EXPORT_DIALOG (mp_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpExportDialog, mp_export_dialog, MP, EXPORT_DIALOG, GtkWindow)

/* These stand beside the values of MpFormat. */
enum {
    MP_EXPORT_BOOT_DISK = -1,
    MP_EXPORT_SLIDE_SHOW = -2,
    MP_EXPORT_OWN_DISK = -3,
};

/* It is called once the dialog has closed. */
typedef void MpExportFunc(MpWorkspace *workspace, int way);
void mp_export_dialog_show(MpWorkspace *workspace, MpExportFunc *func);
