/* What the canvas's files share. */
#pragma once

#include "app/canvas/bands.h"
#include "app/canvas/canvas.h"
#include "app/widgets/shortcuts.h"

struct _MpCanvas {
    GtkWidget parent;
    MpEditor *editor;
    MpView *view;
    const MpScene *scene;
    gboolean second;
    MpOverlay *overlay;
    MpBands *bands;
    MpRaster raster; /* As last drawn, which is what the user aims at. */

    MpPointer pointer;
    double x, y; /* Of the mouse or stylus. */
    gboolean hovering;
    gboolean dragging, panning, key_held;
    guint pan_key, source_key; /* The code of the key that is held for that, or 0. */
    double scrolled;           /* Toward the next step of zoom. */
    guint spray_timer;
    GtkIMContext *typing; /* Made when it is first needed. */
    gboolean listens;     /* It has been given the focus. */
};

/* canvas-pointer.c */
void mp_canvas_add_pointer_input(MpCanvas *self);

/* Tells the editor where `pointer` is now. */
void mp_canvas_move(MpCanvas *self, const MpPoint *passed, int count);

void mp_canvas_update_shape(MpCanvas *self);

/* canvas-marks.c */
void mp_canvas_draw_marks(MpCanvas *self, GtkSnapshot *snapshot);

/* Whether the selection has its handles. */
gboolean mp_canvas_shows_handles(MpCanvas *self);

/* canvas-keys.c */
void mp_canvas_add_key_input(MpCanvas *self);

/* canvas-typing.c */
void mp_canvas_add_typing(MpCanvas *self);

/* Returns whether the text has taken the key. */
gboolean mp_canvas_type(MpCanvas *self, GdkEvent *event, guint key, GdkModifierType state);
