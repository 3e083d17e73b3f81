/* Shows a window's picture on a machine while it is painted. One window can at a time. */
#pragma once

#include "app/dialogs/workspace.h"

MP_ACTION(mp_go_live);
MP_ACTION(mp_stop_live);
