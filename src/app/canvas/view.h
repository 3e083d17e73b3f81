/* The zoom and position of the picture in a canvas. Nothing else multiplies by the zoom.
 *
 * It counts in device pixels. A dot is as many wide as the zoom times the whole part of the scale.
 * Zooms are whole, but Fit may go by quarters. With no finer step than that, every color pixel is
 * equally wide and has sharp sides, and a pattern of two or four dots makes no moire.
 *
 * It emits "changed". Panes that share a view show the same part. */
#pragma once

#include "app/widgets/raster.h"

#define MP_TYPE_VIEW (mp_view_get_type())
G_DECLARE_FINAL_TYPE(MpView, mp_view, MP, VIEW, GObject)

enum {
    MP_QUARTERS = 4
};

/* Where the dots are in a canvas. A pixel belongs to the dot that its middle is in. */
typedef struct {
    int left, top; /* Of the picture. */
    int pitch;     /* The width of a dot, in quarters of a pixel. A row is twice as tall. */
} MpMapping;

MpView *mp_view_new(void);
GtkAdjustment *mp_view_get_adjustment(MpView *self, GtkOrientation orientation);

/* The canvas's size in widget units, and how many pixels make one. */
void mp_view_set_size(MpView *self, int width, int height, double scale);

/* What it keeps to, from the top left of the screen. A new one is fitted. */
void mp_view_set_canvas(MpView *self, MpRect canvas);

MpMapping mp_view_get_mapping(MpView *self);
double mp_view_get_zoom(MpView *self);
void mp_view_set_zoom(MpView *self, int zoom);

/* Keeps the dot at pixel `x`, `y` in its place; a negative `x` stands for the middle. */
void mp_view_step_zoom(MpView *self, int steps, double x, double y);

/* The largest zoom at which all shows, now and whenever the size changes. */
void mp_view_fit(MpView *self);
gboolean mp_view_is_fitted(MpView *self);
void mp_view_keep_to_whole_zooms(MpView *self, gboolean whole);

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

/* The first pixel of a dot or a row. */
static inline int mp_mapping_x(const MpMapping *mapping, int dot)
{
    return mapping->left + mp_floor_div(dot * mapping->pitch + 1, MP_QUARTERS);
}

static inline int mp_mapping_y(const MpMapping *mapping, int row)
{
    return mapping->top + mp_floor_div(2 * row * mapping->pitch + 1, MP_QUARTERS);
}

static inline MpPoint mp_mapping_to_dot(const MpMapping *mapping, int x, int y)
{
    return (MpPoint){mp_floor_div((x - mapping->left) * MP_QUARTERS + 2, mapping->pitch),
                     mp_floor_div((y - mapping->top) * MP_QUARTERS + 2, 2 * mapping->pitch)};
}

static inline MpRect mp_mapping_to_pixels(const MpMapping *mapping, MpRect dots)
{
    int x = mp_mapping_x(mapping, dots.x), y = mp_mapping_y(mapping, dots.y);

    return (MpRect){x, y, mp_mapping_x(mapping, dots.x + dots.width) - x,
                    mp_mapping_y(mapping, dots.y + dots.height) - y};
}

/* The whole pixels in so many dots. */
static inline int mp_mapping_span(const MpMapping *mapping, int dots)
{
    return dots * mapping->pitch / MP_QUARTERS;
}
