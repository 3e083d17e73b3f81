/* The zoom and position of the picture in a canvas. Nothing else multiplies by the zoom.
 *
 * It emits "changed". Panes that share a view show the same part. */
#pragma once

#include <gtk/gtk.h>

#include "picture/picture.h"

#define MP_TYPE_VIEW (mp_view_get_type())
G_DECLARE_FINAL_TYPE(MpView, mp_view, MP, VIEW, GObject)

/* Where the dots are in a canvas. */
typedef struct {
    int left, top; /* Of the picture. */
    int dot_width, row_height;
} MpMapping;

MpView *mp_view_new(void);
GtkAdjustment *mp_view_get_adjustment(MpView *self, GtkOrientation orientation);
void mp_view_set_size(MpView *self, int width, int height);

/* In device pixels for a `scale` of the widget's scale factor, in widget units for 1. */
MpMapping mp_view_get_mapping(MpView *self, int scale);

int mp_view_get_zoom(MpView *self);

/* Keeps the dot at `x`, `y` in its place; a negative `x` stands for the middle. */
void mp_view_step_zoom(MpView *self, int steps, double x, double y);

/* The largest whole zoom at which all shows, now and whenever the size changes. */
void mp_view_fit(MpView *self);

void mp_view_pan(MpView *self, double across, double down);

/* Scrolls just enough for a dot to be well in sight. */
void mp_view_reveal(MpView *self, MpPoint dot);

/* The dot at a place, or the dot in the middle of the canvas. */
MpPoint mp_view_to_dot(MpView *self, double x, double y);
MpPoint mp_view_get_center(MpView *self);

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
