/* The zoom and position of the picture in a canvas. Nothing else multiplies by the zoom.
 *
 * It counts in device pixels, of which a dot is always a whole number: the zoom times the whole
 * part of the scale. It emits "changed". Panes that share a view show the same part. */
#pragma once

#include "app/widgets/raster.h"

#define MP_TYPE_VIEW (mp_view_get_type())
G_DECLARE_FINAL_TYPE(MpView, mp_view, MP, VIEW, GObject)

/* Where the dots are in a canvas. */
typedef struct {
    int left, top; /* Of the picture. */
    int dot_width, row_height;
} MpMapping;

MpView *mp_view_new(void);
GtkAdjustment *mp_view_get_adjustment(MpView *self, GtkOrientation orientation);

/* The canvas's size in widget units, and how many pixels make one. */
void mp_view_set_size(MpView *self, int width, int height, double scale);

MpMapping mp_view_get_mapping(MpView *self);
int mp_view_get_zoom(MpView *self);

/* Keeps the dot at pixel `x`, `y` in its place; a negative `x` stands for the middle. */
void mp_view_step_zoom(MpView *self, int steps, double x, double y);

/* The largest whole zoom at which all shows, now and whenever the size changes. */
void mp_view_fit(MpView *self);

/* The largest zoom at which `rect` shows whole, with that in the middle. */
void mp_view_zoom_to(MpView *self, MpRect rect);

/* In widget units, and as far as to bring a corner to the middle. Scrolling leaves alone a way in
 * which all shows. */
void mp_view_pan(MpView *self, double across, double down);
void mp_view_scroll(MpView *self, double across, double down);
gboolean mp_view_shows_all(MpView *self, GtkOrientation axis);

/* In dots and rows. The viewport can reach off the picture. */
void mp_view_center_on(MpView *self, double x, double y);
MpRect mp_view_get_viewport(MpView *self);

/* Scrolls just enough for a dot to be well in sight. */
void mp_view_reveal(MpView *self, MpPoint dot);

/* The dot at a pixel, or the dot in the middle of the canvas. */
MpPoint mp_view_to_dot(MpView *self, MpPoint pixel);
MpPoint mp_view_get_center(MpView *self);

/* Where dots are, in pixels; and in widget units, to within a pixel. */
MpRect mp_view_to_pixels(MpView *self, MpRect rect);
graphene_rect_t mp_view_to_widget(MpView *self, MpRect rect);

/* How many dots a hand's aim is off by, at this zoom. */
int mp_view_get_slack(MpView *self);

static inline int mp_mapping_x(const MpMapping *mapping, int dot)
{
    return mapping->left + dot * mapping->dot_width;
}

static inline int mp_mapping_y(const MpMapping *mapping, int row)
{
    return mapping->top + row * mapping->row_height;
}

static inline MpPoint mp_mapping_to_dot(const MpMapping *mapping, int x, int y)
{
    return (MpPoint){mp_floor_div(x - mapping->left, mapping->dot_width),
                     mp_floor_div(y - mapping->top, mapping->row_height)};
}
