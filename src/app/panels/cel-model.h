/* The cels of a project as a list for GTK's views: frame by frame, and in each from the top layer
 * down. The selection is the editor's batch. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_CEL_MODEL (mp_cel_model_get_type())
G_DECLARE_FINAL_TYPE(MpCelModel, mp_cel_model, MP, CEL_MODEL, GObject)

typedef struct {
    int layer, frame;
} MpCelPlace;

/* It selects through the window's actions, as seen from `owner`. */
MpCelModel *mp_cel_model_new(GtkWidget *owner);

/* Returns whether anything has changed since the last call. */
gboolean mp_cel_model_update(MpCelModel *self, MpEditor *editor);

/* As of that call; NULL before the first. */
const MpProject *mp_cel_model_get_project(MpCelModel *self);
MpBatch mp_cel_model_get_batch(MpCelModel *self);

MpCelPlace mp_cel_model_locate(MpCelModel *self, guint position);
void mp_cel_model_select(MpCelModel *self, MpCelPlace place);
