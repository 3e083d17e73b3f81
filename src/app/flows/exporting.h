/* What leaves the window without becoming its file. */
#pragma once

#include "app/dialogs/workspace.h"

MpActionFunc mp_export_for_machine, mp_repeat_exports, mp_export_palette;

/* Opens a copy of the document as another kind of picture. */
void mp_change_kind(MpWorkspace *workspace, MpMode kind);
