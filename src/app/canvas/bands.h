/* The canvas as horizontal bands of device pixels. A band keeps its render node until a row in
 * it changes, so GTK redraws only that part of the window. No renderer ever smooths the dots. */
#pragma once

#include "app/canvas/overlay.h"
#include "app/canvas/view.h"

/* All that every band depends on. Compared bytewise. */
typedef struct {
    MpImage *tracing;
    MpRaster raster;
    MpMapping mapping;
    int width, height;           /* Of the canvas, in device pixels. */
    int unit;                    /* The width of a line. */
    int grid_dots[MP_N_GRIDS];   /* 0 for a grid that is off. */
    int grid_rows;               /* Between their level lines. */
    int tile_width, tile_height; /* In dots and rows; 0 without a grid of tiles. */
    gboolean tracing_over;
    int tracing_opacity;
} MpBandStyle;

typedef struct MpBands MpBands;

MpBands *mp_bands_new(void);
void mp_bands_free(MpBands *bands);
void mp_bands_snapshot(MpBands *bands, MpOverlay *overlay, const MpBandStyle *style,
                       GtkSnapshot *snapshot);
