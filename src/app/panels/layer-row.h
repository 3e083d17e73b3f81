/* One layer in the list: its eye, its thumbnail, its name and its locks. It acts through the
 * window's actions and the panel's, and can be dragged onto another row. */
#pragma once

#include <gtk/gtk.h>

#include "project/project.h"

#define MP_TYPE_LAYER_ROW (mp_layer_row_get_type())
G_DECLARE_FINAL_TYPE(MpLayerRow, mp_layer_row, MP, LAYER_ROW, GtkListBoxRow)

/* A row stands for the same place in the stack, whichever layer comes to be there. A heading is for
 * the group that ends there, and shows only if one does. */
MpLayerRow *mp_layer_row_new(int layer, gboolean is_heading);
gboolean mp_layer_row_is_heading(MpLayerRow *self);
int mp_layer_row_get_layer(MpLayerRow *self);

void mp_layer_row_update(MpLayerRow *self, const MpProject *project, gboolean is_folded);

/* Selects its layer or its group. */
void mp_layer_row_choose(MpLayerRow *self);

/* Costs nothing if the cel and the look are as they were. */
void mp_layer_row_draw_thumbnail(MpLayerRow *self, const MpProject *project, const MpLook *look);

/* Whether it is among the selected layers. */
void mp_layer_row_set_chosen(MpLayerRow *self, gboolean chosen);
