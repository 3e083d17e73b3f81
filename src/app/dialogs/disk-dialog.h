/* Save to Disk Image: which disk, under what name and in what format. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_DISK_DIALOG (mp_disk_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpDiskDialog, mp_disk_dialog, MP, DISK_DIALOG, GtkWindow)

void mp_disk_dialog_show(MpWorkspace *workspace);
