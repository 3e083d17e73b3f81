/* The files that a game's art comes from and goes to: Tiled's maps, and fonts. */
#pragma once

#include "app/dialogs/workspace.h"

MpActionFunc mp_export_for_tiled, mp_convert_tiled_map, mp_open_font;
