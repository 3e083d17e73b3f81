/* The actions on the kit that also concern the settings or the shelf. */
#pragma once

#include "app/dialogs/workspace.h"

MpActionFunc mp_set_ramp, mp_use_as_pattern, mp_forget_pattern, mp_take_brush, mp_keep_brush,
    mp_forget_brush, mp_step_size, mp_set_font, mp_use_own_font;
