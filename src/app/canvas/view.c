#include "app/canvas/view.h"

#include <math.h>

enum {
    /* In widget units. */
    STEP = 40,
    AIM = 6,

    HIGHEST_ZOOM = 32,
};

static const int zooms[] = {1, 2, 3, 4, 6, 8, 12, 16, 24, HIGHEST_ZOOM};

struct _MpView {
    GObject parent;
    double zoom;
    gboolean fits, keeps_whole;
    double scale;
    int sizes[2];
    int extents[2]; /* Of what is painted, in widths of a dot. */
    GtkAdjustment *adjustments[2];
};

G_DEFINE_FINAL_TYPE(MpView, mp_view, G_TYPE_OBJECT)

static guint changed_signal;

static void notify(MpView *self)
{
    g_signal_emit(self, changed_signal, 0);
}

static double get_dot_width(MpView *self)
{
    return self->zoom * mp_scale_get_unit(self->scale);
}

static int get_extent(MpView *self, int axis)
{
    return lround(self->extents[axis] * get_dot_width(self));
}

static double get_middle(MpView *self, int axis)
{
    return gtk_adjustment_get_value(self->adjustments[axis]);
}

/* An adjustment's value is the pixel of the picture that is in the middle of the canvas. */
static int get_origin(MpView *self, int axis)
{
    return self->sizes[axis] / 2 - lround(get_middle(self, axis));
}

gboolean mp_view_shows_all(MpView *self, GtkOrientation axis)
{
    return get_origin(self, axis) >= 0 &&
           get_origin(self, axis) + get_extent(self, axis) <= self->sizes[axis];
}

static double find_fitting_zoom(MpView *self)
{
    int steps = self->keeps_whole ? 1 : MP_QUARTERS;
    int fitting =
        MIN(self->sizes[0] * steps / self->extents[0], self->sizes[1] * steps / self->extents[1]) /
        mp_scale_get_unit(self->scale);

    return CLAMP((double)fitting / steps, 1, HIGHEST_ZOOM);
}

/* Changes the zoom, the scale or the size, keeping what was at `from` at `to`. Unless it has grown,
 * a picture for which there is room goes to the middle. */
static void rearrange(MpView *self, double zoom, double scale, const int sizes[2],
                      const double from[2], const double to[2])
{
    gboolean grows = !self->fits && zoom > self->zoom;
    double held[2];

    for (int axis = 0; axis < 2; axis++) {
        held[axis] = (from[axis] - get_origin(self, axis)) / get_dot_width(self);
        self->sizes[axis] = sizes[axis];
    }
    self->scale = scale;
    self->zoom = self->fits ? find_fitting_zoom(self) : zoom;
    for (int axis = 0; axis < 2; axis++) {
        int size = sizes[axis], extent = get_extent(self, axis), half = size / 2;

        gtk_adjustment_configure(self->adjustments[axis],
                                 self->fits || (extent <= size && !grows)
                                     ? half - mp_floor_div(size - extent, 2)
                                     : held[axis] * get_dot_width(self) - to[axis] + half,
                                 0, extent + size, STEP * scale, size * 0.9, size);
    }
    notify(self);
}

void mp_view_set_size(MpView *self, int width, int height, double scale)
{
    int sizes[] = {width * scale, height * scale};

    if (sizes[0] != self->sizes[0] || sizes[1] != self->sizes[1] || scale != self->scale)
        rearrange(self, self->zoom, scale, sizes,
                  (double[]){self->sizes[0] / 2.0, self->sizes[1] / 2.0},
                  (double[]){sizes[0] / 2.0, sizes[1] / 2.0});
}

static void zoom_at(MpView *self, double zoom, double x, double y)
{
    double anchor[] = {x < 0 ? self->sizes[0] / 2.0 : x, x < 0 ? self->sizes[1] / 2.0 : y};

    rearrange(self, zoom, self->scale, (int[]){self->sizes[0], self->sizes[1]}, anchor, anchor);
}

void mp_view_step_zoom(MpView *self, int steps, double x, double y)
{
    int last = G_N_ELEMENTS(zooms) - 1, at = 0;

    while (at < last && (steps > 0 ? zooms[at + 1] <= self->zoom : zooms[at] < self->zoom))
        at++;
    self->fits = FALSE;
    zoom_at(self, zooms[CLAMP(at + steps, 0, last)], x, y);
}

void mp_view_fit(MpView *self)
{
    self->fits = TRUE;
    zoom_at(self, 1, -1, -1);
}

void mp_view_set_canvas(MpView *self, MpRect canvas)
{
    if (self->extents[0] == canvas.width && self->extents[1] == 2 * canvas.height)
        return;
    self->extents[0] = canvas.width;
    self->extents[1] = 2 * canvas.height;
    mp_view_fit(self);
}

gboolean mp_view_is_fitted(MpView *self)
{
    return self->fits;
}

void mp_view_keep_to_whole_zooms(MpView *self, gboolean whole)
{
    self->keeps_whole = whole;
    if (self->fits)
        mp_view_fit(self);
}

void mp_view_set_zoom(MpView *self, int zoom)
{
    self->fits = FALSE;
    zoom_at(self, CLAMP(zoom, 1, HIGHEST_ZOOM), -1, -1);
}

void mp_view_pan(MpView *self, double across, double down)
{
    for (int axis = 0; axis < 2; axis++)
        gtk_adjustment_set_value(self->adjustments[axis],
                                 get_middle(self, axis) + (axis ? down : across) * self->scale);
}

void mp_view_scroll(MpView *self, double across, double down)
{
    mp_view_pan(self, mp_view_shows_all(self, GTK_ORIENTATION_HORIZONTAL) ? 0 : across,
                mp_view_shows_all(self, GTK_ORIENTATION_VERTICAL) ? 0 : down);
}

void mp_view_center_on(MpView *self, double x, double y)
{
    for (int axis = 0; axis < 2; axis++)
        gtk_adjustment_set_value(self->adjustments[axis], (axis ? 2 * y : x) * get_dot_width(self));
}

void mp_view_zoom_to(MpView *self, MpRect rect)
{
    int at = G_N_ELEMENTS(zooms) - 1, unit = mp_scale_get_unit(self->scale),
        room = lround(STEP * self->scale);

    while (at > 0 && (zooms[at] * unit * rect.width > self->sizes[0] - room ||
                      zooms[at] * unit * 2 * rect.height > self->sizes[1] - room))
        at--;
    mp_view_set_zoom(self, zooms[at]);
    mp_view_center_on(self, rect.x + rect.width / 2.0, rect.y + rect.height / 2.0);
}

MpRect mp_view_get_viewport(MpView *self)
{
    MpPoint first = mp_view_to_dot(self, (MpPoint){0}),
            last = mp_view_to_dot(self, (MpPoint){self->sizes[0] - 1, self->sizes[1] - 1});

    return (MpRect){first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
}

void mp_view_reveal(MpView *self, MpPoint dot)
{
    graphene_point_t at = mp_view_to_widget(self, (MpRect){dot.x, dot.y}).origin;
    double width = self->sizes[0] / self->scale, height = self->sizes[1] / self->scale;

    mp_view_scroll(self, at.x - CLAMP(at.x, width / 6, width * 5 / 6),
                   at.y - CLAMP(at.y, height / 6, height * 5 / 6));
}

GtkAdjustment *mp_view_get_adjustment(MpView *self, GtkOrientation orientation)
{
    return self->adjustments[orientation];
}

double mp_view_get_zoom(MpView *self)
{
    return self->zoom;
}

MpMapping mp_view_get_mapping(MpView *self)
{
    return (MpMapping){get_origin(self, 0), get_origin(self, 1),
                       lround(get_dot_width(self) * MP_QUARTERS)};
}

MpPoint mp_view_to_dot(MpView *self, MpPoint pixel)
{
    MpMapping mapping = mp_view_get_mapping(self);

    return mp_mapping_to_dot(&mapping, pixel.x, pixel.y);
}

MpPoint mp_view_get_center(MpView *self)
{
    return mp_view_to_dot(self, (MpPoint){self->sizes[0] / 2, self->sizes[1] / 2});
}

MpRect mp_view_to_pixels(MpView *self, MpRect rect)
{
    MpMapping mapping = mp_view_get_mapping(self);

    return mp_mapping_to_pixels(&mapping, rect);
}

graphene_rect_t mp_view_to_widget(MpView *self, MpRect rect)
{
    return mp_raster_to_widget(&(MpRaster){self->scale}, mp_view_to_pixels(self, rect));
}

int mp_view_get_slack(MpView *self)
{
    return MAX((int)(AIM * self->scale / get_dot_width(self)), 1);
}

MpView *mp_view_new(void)
{
    return g_object_new(MP_TYPE_VIEW, NULL);
}

static void mp_view_finalize(GObject *object)
{
    for (int axis = 0; axis < 2; axis++)
        g_object_unref(MP_VIEW(object)->adjustments[axis]);
    G_OBJECT_CLASS(mp_view_parent_class)->finalize(object);
}

static void mp_view_class_init(MpViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_view_finalize;
    changed_signal = g_signal_new("changed", MP_TYPE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void mp_view_init(MpView *self)
{
    self->zoom = 1;
    self->scale = 1;
    self->fits = TRUE;
    self->extents[0] = MP_WIDTH;
    self->extents[1] = 2 * MP_HEIGHT;
    for (int axis = 0; axis < 2; axis++) {
        self->adjustments[axis] = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 0, 0, 0));
        g_signal_connect_object(self->adjustments[axis], "value-changed", G_CALLBACK(notify), self,
                                G_CONNECT_SWAPPED);
    }
}
