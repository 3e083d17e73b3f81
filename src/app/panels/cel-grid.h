/* Layers by frames, under the strip of frames. It acts through the window's actions. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_CEL_GRID (mp_cel_grid_get_type())
G_DECLARE_FINAL_TYPE(MpCelGrid, mp_cel_grid, MP, CEL_GRID, GtkBox)

enum {
    MP_CEL_GRID_MARGIN = 110 /* At the left, for the names of the layers. */
};

/* It scrolls with the strip. */
void mp_cel_grid_attach(MpCelGrid *self, GtkAdjustment *scroll, GMenuModel *menu);

/* Cheap when nothing has changed. */
void mp_cel_grid_update(MpCelGrid *self, MpEditor *editor);
