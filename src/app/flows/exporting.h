/* What leaves the window without becoming its file. */
#pragma once

#include "app/dialogs/workspace.h"

MpActionFunc mp_export_for_machine, mp_repeat_exports, mp_export_palette, mp_change_kind;
