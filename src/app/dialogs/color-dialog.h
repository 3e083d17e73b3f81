/* Chooses Any Color: to be solved for as it is painted, or as a regular fill. */
#pragma once

#include "app/dialogs/workspace.h"

void mp_color_dialog_show(MpWorkspace *workspace);
