#include "app/widgets/raster.h"

#include <math.h>

typedef struct {
    GtkWidget *widget;
    MpRaster raster;
    GdkSurface *surface;
    GdkFrameClock *clock;
} Follower;

MpRaster mp_raster_at(double scale, double x, double y)
{
    return (MpRaster){scale, x * scale - round(x * scale), y * scale - round(y * scale)};
}

/* GTK tells fractions from 4.12 on. Asked by name, it tells a program built with an older one. */
static double get_scale(GdkSurface *surface)
{
    double scale = gdk_surface_get_scale_factor(surface);

    if (g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale"))
        g_object_get(surface, "scale", &scale, NULL);
    return scale;
}

MpRaster mp_raster_get(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GdkSurface *surface = native ? gtk_native_get_surface(native) : NULL;
    double scale = surface ? get_scale(surface) : gtk_widget_get_scale_factor(widget), x, y;
    graphene_point_t corner;

    if (scale == floor(scale) ||
        !gtk_widget_compute_point(widget, GTK_WIDGET(native), graphene_point_zero(), &corner))
        return mp_raster_at(scale, 0, 0);
    gtk_native_get_surface_transform(native, &x, &y);
    return mp_raster_at(scale, x + corner.x, y + corner.y);
}

static void check_raster(Follower *follower)
{
    MpRaster now = mp_raster_get(follower->widget), before = follower->raster;

    follower->raster = now;
    if (now.scale != before.scale)
        gtk_widget_queue_allocate(follower->widget);
    if (now.scale != before.scale || now.x != before.x || now.y != before.y)
        gtk_widget_queue_draw(follower->widget);
}

static void on_realize(GtkWidget *widget, Follower *follower)
{
    follower->raster = mp_raster_get(widget);
    follower->surface = gtk_native_get_surface(gtk_widget_get_native(widget));
    follower->clock = gdk_surface_get_frame_clock(follower->surface);
    g_signal_connect_swapped(follower->surface, "notify", G_CALLBACK(check_raster), follower);
    g_signal_connect_data(follower->clock, "layout", G_CALLBACK(check_raster), follower, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

static void on_unrealize(Follower *follower)
{
    g_signal_handlers_disconnect_by_data(follower->surface, follower);
    g_signal_handlers_disconnect_by_data(follower->clock, follower);
}

void mp_raster_follow(GtkWidget *widget)
{
    Follower *follower = g_new0(Follower, 1);

    follower->widget = widget;
    g_object_set_data_full(G_OBJECT(widget), "raster-follower", follower, g_free);
    g_signal_connect(widget, "realize", G_CALLBACK(on_realize), follower);
    g_signal_connect_swapped(widget, "unrealize", G_CALLBACK(on_unrealize), follower);
}

MpPoint mp_raster_to_pixel(const MpRaster *raster, double x, double y)
{
    /* GTK's transforms and Wayland's 256ths can leave a whole position a hair short. */
    const double hair = 0.02;

    return (MpPoint){floor(x * raster->scale + raster->x + hair),
                     floor(y * raster->scale + raster->y + hair)};
}

graphene_rect_t mp_raster_to_widget(const MpRaster *raster, MpRect pixels)
{
    return GRAPHENE_RECT_INIT((pixels.x - raster->x) / raster->scale,
                              (pixels.y - raster->y) / raster->scale, pixels.width / raster->scale,
                              pixels.height / raster->scale);
}

GskRenderNode *mp_raster_place(const MpRaster *raster, GskRenderNode *node)
{
    if (raster->scale == 1)
        return node;
    graphene_rect_t pixel = mp_raster_to_widget(raster, (MpRect){0, 0, 1, 1});
    GskTransform *transform = gsk_transform_scale(gsk_transform_translate(NULL, &pixel.origin),
                                                  pixel.size.width, pixel.size.height);
    GskRenderNode *placed = gsk_transform_node_new(node, transform);

    gsk_transform_unref(transform);
    gsk_render_node_unref(node);
    return placed;
}

MpRect mp_raster_get_area(const MpRaster *raster, int width, int height)
{
    return (MpRect){0, 0, lround(width * raster->scale + raster->x),
                    lround(height * raster->scale + raster->y)};
}
