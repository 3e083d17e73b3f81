/* The ramps to choose from, ours and the user's, beside an editor for the one in hand. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_RAMP_CHOOSER (mp_ramp_chooser_get_type())
G_DECLARE_FINAL_TYPE(MpRampChooser, mp_ramp_chooser, MP, RAMP_CHOOSER, GtkPopover)

GtkWidget *mp_ramp_chooser_new(MpEditor *editor);
