/* What is dropped on a window. A browser offers an image's web address beside its pixels, and a
 * file manager may offer pixels beside a file, so the choice waits until the list has been read. */
#pragma once

#include "app/dialogs/workspace.h"

void mp_accept_drops(MpWorkspace *workspace);
