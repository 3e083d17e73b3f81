/* Tries the picture or its frames in the user's emulator. */
#pragma once

#include "app/dialogs/workspace.h"

MpActionFunc mp_try_in_emulator, mp_set_emulator;
