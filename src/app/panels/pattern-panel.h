/* The patterns to choose from: ours, the user's, and the user's motifs. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_PATTERN_PANEL (mp_pattern_panel_get_type())
G_DECLARE_FINAL_TYPE(MpPatternPanel, mp_pattern_panel, MP, PATTERN_PANEL, GtkGrid)

void mp_pattern_panel_update(MpPatternPanel *self, MpEditor *editor);

/* After the motifs that are kept have changed. */
void mp_pattern_panel_reload(MpPatternPanel *self);
