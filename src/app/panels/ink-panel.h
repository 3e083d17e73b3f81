/* The two inks, and the inks of the mode to choose them from. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_INK_PANEL (mp_ink_panel_get_type())
G_DECLARE_FINAL_TYPE(MpInkPanel, mp_ink_panel, MP, INK_PANEL, GtkBox)

void mp_ink_panel_update(MpInkPanel *self, const MpKit *kit, MpMode mode, MpPalette palette);
