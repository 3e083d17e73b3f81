#include "app/widgets/crop-view.h"

#include "app/widgets/texture.h"
#include "convert/crop.h"

enum {
    SIDE = 1000, /* Of the image as it is kept here. */
    HANDLE = 4,  /* Half its side. */
    REACH = 9,   /* How near the pointer must be to a side. */
    LEAST = 8,   /* The smallest side that a drag makes. */
};

struct _MpCropView {
    GtkWidget parent;
    cairo_surface_t *surface;
    double aspect;
    MpCrop crop, gripped;
    double shape;
    MpPoint handle; /* Zeros while the crop is being moved. */
    gboolean is_new;
};

G_DEFINE_FINAL_TYPE(MpCropView, mp_crop_view, GTK_TYPE_WIDGET)

void mp_crop_view_set_image(MpCropView *self, const MpImage *image)
{
    int width = CLAMP(SIDE * image->aspect, 1, SIDE), height = CLAMP(SIDE / image->aspect, 1, SIDE);

    self->surface = mp_surface_from_image(image, width, height, (MpRect){0, 0, width, height});
    self->aspect = image->aspect;
}

void mp_crop_view_set_crop(MpCropView *self, MpCrop crop, double shape)
{
    self->crop = mp_crop_cut(crop);
    self->shape = shape;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

MpCrop mp_crop_view_get_crop(MpCropView *self)
{
    return self->crop;
}

/* Where the whole image is in the widget, which leaves room for the handles. */
static MpCrop get_place(MpCropView *self)
{
    int width = gtk_widget_get_width(GTK_WIDGET(self)),
        height = gtk_widget_get_height(GTK_WIDGET(self));
    double across = MAX(MIN(width - 2 * HANDLE, (height - 2 * HANDLE) * self->aspect), 1),
           down = MAX(across / self->aspect, 1);

    return (MpCrop){(width - across) / 2, (height - down) / 2, across, down};
}

static MpCrop get_box(MpCropView *self)
{
    MpCrop place = get_place(self), crop = self->crop;

    return (MpCrop){place.x + crop.x * place.width, place.y + crop.y * place.height,
                    crop.width * place.width, crop.height * place.height};
}

static void draw_image(MpCropView *self, cairo_t *cr)
{
    MpCrop place = get_place(self);

    cairo_save(cr);
    cairo_rectangle(cr, place.x, place.y, place.width, place.height);
    cairo_clip(cr);
    cairo_set_source_rgb(cr, 0.5, 0.5, 0.5);
    cairo_paint(cr);
    cairo_translate(cr, place.x, place.y);
    cairo_scale(cr, place.width / cairo_image_surface_get_width(self->surface),
                place.height / cairo_image_surface_get_height(self->surface));
    cairo_set_source_surface(cr, self->surface, 0, 0);
    cairo_paint(cr);
    cairo_restore(cr);
}

static void mp_crop_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpCropView *self = MP_CROP_VIEW(widget);
    MpCrop place = get_place(self), box = get_box(self);
    cairo_t *cr =
        gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(widget),
                                                                gtk_widget_get_height(widget)));

    draw_image(self, cr);
    cairo_rectangle(cr, box.x, box.y, box.width, box.height);
    cairo_set_source_rgb(cr, 0.79, 0.63, 1);
    cairo_stroke_preserve(cr);
    cairo_rectangle(cr, place.x, place.y, place.width, place.height);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_source_rgba(cr, 0, 0, 0, 0.6);
    cairo_fill(cr);
    for (int down = 0; down <= 2; down++)
        for (int across = 0; across <= 2; across += down == 1 ? 2 : 1)
            cairo_rectangle(cr, box.x + box.width * across / 2 - HANDLE,
                            box.y + box.height * down / 2 - HANDLE, 2 * HANDLE, 2 * HANDLE);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING);
    cairo_set_source_rgb(cr, 0.54, 0.33, 0.79);
    cairo_fill(cr);
    cairo_destroy(cr);
}

static int find_side(double at, double start, double length)
{
    double from_start = ABS(at - start), from_end = ABS(at - start - length);

    return MIN(from_start, from_end) > REACH ? 0 : from_start < from_end ? -1 : 1;
}

/* Returns whether the point is on the crop or near it. `handle` receives the side that it is on. */
static gboolean aim(MpCropView *self, double x, double y, MpPoint *handle)
{
    MpCrop box = get_box(self);

    *handle = (MpPoint){find_side(x, box.x, box.width), find_side(y, box.y, box.height)};
    if (x < box.x - REACH || x > box.x + box.width + REACH || y < box.y - REACH ||
        y > box.y + box.height + REACH)
        return FALSE;
    /* A crop of the whole image has nowhere to go. */
    return handle->x || handle->y || MIN(self->crop.width, self->crop.height) < 0.999;
}

static void on_motion(MpCropView *self, double x, double y)
{
    static const char *const shapes[3][3] = {{"nw-resize", "n-resize", "ne-resize"},
                                             {"w-resize", "move", "e-resize"},
                                             {"sw-resize", "s-resize", "se-resize"}};
    MpPoint handle;

    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), aim(self, x, y, &handle)
                                                          ? shapes[handle.y + 1][handle.x + 1]
                                                          : "crosshair");
}

/* A drag that is not on the crop makes a new one. */
static void on_drag_begin(MpCropView *self, double x, double y)
{
    MpCrop place = get_place(self);

    self->is_new = !aim(self, x, y, &self->handle);
    self->gripped =
        self->is_new
            ? mp_crop_cut((MpCrop){(x - place.x) / place.width, (y - place.y) / place.height})
            : self->crop;
}

static void on_drag_update(MpCropView *self, double across, double down)
{
    MpCrop place = get_place(self), from = self->gripped;
    MpPoint handle =
        self->is_new ? (MpPoint){across < 0 ? -1 : 1, down < 0 ? -1 : 1} : self->handle;

    if (MAX(ABS(across), ABS(down)) < (self->is_new ? LEAST : 1))
        return;
    if (handle.x || handle.y)
        self->crop = mp_crop_resize(
            from, handle, MAX(from.width * place.width + handle.x * across, LEAST) / place.width,
            MAX(from.height * place.height + handle.y * down, LEAST) / place.height, self->shape);
    else
        self->crop = mp_crop_move(from, across / place.width, down / place.height);
    g_signal_emit_by_name(self, "cropped");
}

static void mp_crop_view_finalize(GObject *object)
{
    g_clear_pointer(&MP_CROP_VIEW(object)->surface, cairo_surface_destroy);
    G_OBJECT_CLASS(mp_crop_view_parent_class)->finalize(object);
}

static void mp_crop_view_class_init(MpCropViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_crop_view_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = mp_crop_view_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "crop");
    g_signal_new("cropped", MP_TYPE_CROP_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void mp_crop_view_init(MpCropView *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new();

    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
}
