/* The rows of the sidebar that come and go: mixing, seams, tracing and the inspector. */
#pragma once

#include <gtk/gtk.h>

#include "app/canvas/scene.h"

#define MP_TYPE_INSTRUMENT_PANEL (mp_instrument_panel_get_type())
G_DECLARE_FINAL_TYPE(MpInstrumentPanel, mp_instrument_panel, MP, INSTRUMENT_PANEL, GtkBox)

void mp_instrument_panel_update(MpInstrumentPanel *self, MpEditor *editor, const MpScene *scene);

/* Shows the cell that holds the dot, if the inspector is open. */
void mp_instrument_panel_inspect(MpInstrumentPanel *self, MpPoint dot);

/* All that need be done while an edit goes on. */
void mp_instrument_panel_count_tiles(MpInstrumentPanel *self, MpEditor *editor);
