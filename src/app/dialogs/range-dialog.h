/* Makes, changes or deletes a named range of frames. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_RANGE_DIALOG (mp_range_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpRangeDialog, mp_range_dialog, MP, RANGE_DIALOG, GtkWindow)

/* For the selected frames, or else all from the active one on. */
MpActionFunc mp_range_dialog_show_new;
/* For the range of that index, or without one for that of the active frame. */
MpActionFunc mp_range_dialog_show;
