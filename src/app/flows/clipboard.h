/* Copying offers our own clip, for other windows, and a PNG, for other programs. */
#pragma once

#include "app/dialogs/workspace.h"

MpActionFunc mp_copy, mp_copy_merged, mp_cut, mp_paste, mp_paste_as_layer, mp_copy_monitor_commands;

/* The selected ones, which Paste then takes. */
MpActionFunc mp_copy_frames, mp_copy_layers;
