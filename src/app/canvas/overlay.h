/* The picture with the instruments' marks on it, still at one value a dot. */
#pragma once

#include "app/canvas/scene.h"
#include "display/screen.h"
#include "editor/editor.h"

/* Flags for a dot, beside those of the cursor. */
enum {
    MP_MARK_SELECTED = 0x10,
    MP_MARK_CLEAR = 0x20, /* A tracing image under the picture shows through. */
    MP_MARK_BIT = 0x40,   /* A lit hi-res bit starts here. */
    MP_MARK_DOT = 0x80,   /* A lit dot of double hi-res. */
};

typedef struct {
    MpRgb rgb[MP_HEIGHT][MP_WIDTH];
    guint8 marks[MP_HEIGHT][MP_WIDTH];
    gboolean changed[MP_HEIGHT]; /* Set here, and cleared by whoever has drawn the row. */
    MpScreen *screen;
} MpOverlay;

MpOverlay *mp_overlay_new(void);
void mp_overlay_free(MpOverlay *overlay);

/* Brings rows `top` up to `bottom` up to date. */
void mp_overlay_update(MpOverlay *overlay, MpEditor *editor, const MpScene *scene,
                       const MpLook *look, int top, int bottom);
