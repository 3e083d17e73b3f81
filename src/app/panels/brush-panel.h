/* The shelf of brushes. It shows only once there is one. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_BRUSH_PANEL (mp_brush_panel_get_type())
G_DECLARE_FINAL_TYPE(MpBrushPanel, mp_brush_panel, MP, BRUSH_PANEL, GtkBox)

void mp_brush_panel_update(MpBrushPanel *self, MpEditor *editor);

/* Has the panel of every window read the shelf again. */
void mp_brush_panels_reload(void);
