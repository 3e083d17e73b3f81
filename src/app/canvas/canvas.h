/* Where one paints. It is as large as its viewport, whatever the zoom. */
#pragma once

#include "app/canvas/scene.h"
#include "app/canvas/view.h"
#include "editor/editor.h"

#define MP_TYPE_CANVAS (mp_canvas_get_type())
G_DECLARE_FINAL_TYPE(MpCanvas, mp_canvas, MP, CANVAS, GtkWidget)

/* The `second` pane shows the scene's second display, and follows the first pane's view. The
 * signal "pointed" tells that the pointer has moved. */
MpCanvas *mp_canvas_new(MpEditor *editor, MpView *view, const MpScene *scene, gboolean second);

/* Returns whether the pointer is on the picture. */
gboolean mp_canvas_get_pointer(MpCanvas *self, MpPoint *at);

/* On the pointer, if that is over the canvas; or else on the middle. */
void mp_canvas_step_zoom(MpCanvas *self, int steps);
