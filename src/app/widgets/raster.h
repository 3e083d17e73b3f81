/* The device pixels under a widget. At a scale such as 125% they do not line up with its units,
 * and a renderer blurs whatever is not placed by them. */
#pragma once

#include <gtk/gtk.h>

#include "picture/picture.h"

/* Pixels are counted from the one nearest to the widget's corner. */
typedef struct {
    double scale; /* Pixels to a widget unit. */
    double x, y;  /* Of the widget's corner, in pixels: from -0.5 to 0.5. */
} MpRaster;

/* For a widget whose corner is at `x`, `y` in the units of its surface. */
MpRaster mp_raster_at(double scale, double x, double y);

MpRaster mp_raster_get(GtkWidget *widget);

/* Lays the widget out and draws it anew when its raster changes. GTK would keep the drawing of a
 * widget that has only moved, or gone from 125% to 150%. */
void mp_raster_follow(GtkWidget *widget);

/* The pixel at a place in the widget. */
MpPoint mp_raster_to_pixel(const MpRaster *raster, double x, double y);

graphene_rect_t mp_raster_to_widget(const MpRaster *raster, MpRect pixels);

/* Takes a node that counts in pixels, and returns one for the widget. */
GskRenderNode *mp_raster_place(const MpRaster *raster, GskRenderNode *node);

/* The pixels that a widget of this size covers by half or more. */
MpRect mp_raster_get_area(const MpRaster *raster, int width, int height);

/* The whole pixels in a widget unit: the width of a thin line. */
static inline int mp_scale_get_unit(double scale)
{
    return MAX((int)scale, 1);
}
