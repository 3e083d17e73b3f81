/* How a window shows its picture. Nothing here is ever saved into it. */
#pragma once

#include "image/image.h"

typedef enum {
    MP_GRID_DOTS,
    MP_GRID_PIXELS,
    MP_GRID_BYTES,
    MP_GRID_CELLS,
    MP_N_GRIDS,
} MpGrid;

typedef struct {
    MpLook look; /* Of the canvas. The others differ from it only in their display. */
    MpDisplay second_display, monitor_display;
    gboolean side_by_side;

    gboolean grids[MP_N_GRIDS];
    gboolean tint, fringes, seams;
    gboolean has_seam;
    MpPoint seam; /* The one last stepped to. */

    gboolean inspector, pinned;
    MpPoint inspected;

    MpImage *tracing;
    gboolean tracing_over; /* Otherwise it shows only through the second ink. */
    int tracing_opacity;   /* Percent. */
} MpScene;

/* A display that does not exist for the mode gives way to the mode's own. */
static inline MpLook mp_scene_get_look(const MpScene *scene, MpDisplay display, MpMode mode)
{
    MpLook look = scene->look;

    look.display = mp_display_exists(display, mode) ? display : mp_display_for_mode(mode);
    return look;
}
