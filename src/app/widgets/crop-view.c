#include "app/widgets/crop-view.h"

#include "app/widgets/texture.h"
#include "convert/target.h"

struct _MpCropView {
    GtkWidget parent;
    GdkTexture *texture; /* The image fitted to a screen, with margins. */
    MpCrop screen;       /* Where that screen is, in fractions of the image. */
    MpCrop crop, gripped;
    gboolean moves;
};

G_DEFINE_FINAL_TYPE(MpCropView, mp_crop_view, GTK_TYPE_WIDGET)

void mp_crop_view_set_image(MpCropView *self, const MpImage *image)
{
    g_autofree MpTarget *target =
        mp_target_from_image(image, &(MpFitting){MP_FIT_WHOLE}, MP_PALETTE_FELINE, NULL);
    MpRgb *pixels = g_new(MpRgb, MP_WIDTH * MP_HEIGHT);

    for (int i = 0; i < MP_WIDTH * MP_HEIGHT; i++)
        pixels[i] = mp_target_get_rgb(target, i % MP_WIDTH, i / MP_WIDTH);
    self->texture = mp_texture_take(pixels, MP_WIDTH, MP_HEIGHT);
    self->screen = mp_fitting_get_view(&(MpFitting){MP_FIT_WHOLE}, image->aspect);
}

void mp_crop_view_set_crop(MpCropView *self, MpCrop crop)
{
    self->crop = crop;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

MpCrop mp_crop_view_get_crop(MpCropView *self)
{
    return self->crop;
}

/* The size of the whole image in the widget. */
static graphene_size_t get_scale(MpCropView *self)
{
    return GRAPHENE_SIZE_INIT(gtk_widget_get_width(GTK_WIDGET(self)) / self->screen.width,
                              gtk_widget_get_height(GTK_WIDGET(self)) / self->screen.height);
}

static void mp_crop_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpCropView *self = MP_CROP_VIEW(widget);
    graphene_size_t scale = get_scale(self);
    graphene_rect_t all =
        GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget));

    gtk_snapshot_append_texture(snapshot, self->texture, &all);

    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &all);

    cairo_rectangle(cr, (self->crop.x - self->screen.x) * scale.width,
                    (self->crop.y - self->screen.y) * scale.height, self->crop.width * scale.width,
                    self->crop.height * scale.height);
    cairo_set_source_rgb(cr, 0.79, 0.63, 1);
    cairo_stroke_preserve(cr);
    cairo_rectangle(cr, 0, 0, all.size.width, all.size.height);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_source_rgba(cr, 0, 0, 0, 0.6);
    cairo_fill(cr);
    cairo_destroy(cr);
}

/* A drag inside a crop moves it. Any other makes a new one, in the shape of the screen. */
static void on_drag_begin(MpCropView *self, double x, double y)
{
    MpCrop crop = self->crop;

    x = self->screen.x + x / get_scale(self).width;
    y = self->screen.y + y / get_scale(self).height;
    self->moves = MIN(crop.width, crop.height) < 0.999 && x > crop.x && x < crop.x + crop.width &&
                  y > crop.y && y < crop.y + crop.height;
    self->gripped = self->moves ? crop : (MpCrop){x, y};
}

static void on_drag_update(MpCropView *self, double across, double down)
{
    MpCrop crop = self->gripped, screen = self->screen;
    graphene_size_t scale = get_scale(self);
    double share =
        MAX(ABS(across) / scale.width / screen.width, ABS(down) / scale.height / screen.height);

    if (self->moves) {
        crop.x += across / scale.width;
        crop.y += down / scale.height;
    } else if (share > 0.02) {
        share = MIN(share, 1 / MAX(screen.width, screen.height));
        crop.width = share * screen.width;
        crop.height = share * screen.height;
        crop.x -= across < 0 ? crop.width : 0;
        crop.y -= down < 0 ? crop.height : 0;
    } else {
        return;
    }
    crop.x = MAX(MIN(crop.x, 1 - crop.width), 0);
    crop.y = MAX(MIN(crop.y, 1 - crop.height), 0);
    mp_crop_view_set_crop(self, crop);
    g_signal_emit_by_name(self, "cropped");
}

static void mp_crop_view_finalize(GObject *object)
{
    g_clear_object(&MP_CROP_VIEW(object)->texture);
    G_OBJECT_CLASS(mp_crop_view_parent_class)->finalize(object);
}

static void mp_crop_view_class_init(MpCropViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_crop_view_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = mp_crop_view_snapshot;
    g_signal_new("cropped", MP_TYPE_CROP_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void mp_crop_view_init(MpCropView *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();

    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "crosshair");
}
