/* Starts an emulator in the place of the one that was started before, and tells how that goes. */
#pragma once

#include "app/dialogs/workspace.h"
#include "machine/emulators.h"

/* `launch->disk` is the name under which `image` is put in the cache folder; or both are NULL.
 * `ended` may be NULL, and is not called if the workspace has closed. */
typedef void MpEndedFunc(MpWorkspace *workspace);
void mp_launch(MpWorkspace *workspace, const char *choice, const MpLaunch *launch, GBytes *image,
               MpEndedFunc *ended);
