/* Exports the canvas as a PNG, at a whole scale and perhaps with scan lines. */
#pragma once

#include "app/dialogs/workspace.h"

void mp_png_dialog_show(MpWorkspace *workspace);
