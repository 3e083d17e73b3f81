/* Makes, changes or deletes a named range of frames. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_RANGE_DIALOG (mp_range_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpRangeDialog, mp_range_dialog, MP, RANGE_DIALOG, GtkWindow)

/* `index` is that of `range` in the project, or -1 for a new one. */
void mp_range_dialog_show(MpWorkspace *workspace, int index, const MpRange *range);
