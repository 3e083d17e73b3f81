/* The patterns to choose from: ours, then the user's. */
#pragma once

#include <gtk/gtk.h>

#include "tools/kit.h"

#define MP_TYPE_PATTERN_PANEL (mp_pattern_panel_get_type())
G_DECLARE_FINAL_TYPE(MpPatternPanel, mp_pattern_panel, MP, PATTERN_PANEL, GtkGrid)

void mp_pattern_panel_update(MpPatternPanel *self, const MpKit *kit, MpPalette palette);
