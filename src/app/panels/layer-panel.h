/* The layers, from the top down. For a flat picture it is only a heading, with a way to add one. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_LAYER_PANEL (mp_layer_panel_get_type())
G_DECLARE_FINAL_TYPE(MpLayerPanel, mp_layer_panel, MP, LAYER_PANEL, GtkBox)

/* Called once. From then on the panel follows the editor. */
void mp_layer_panel_attach(MpLayerPanel *self, MpEditor *editor, GMenuModel *menu);
