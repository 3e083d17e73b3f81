#include "app/widgets/swatch.h"

#include <math.h>

#include "app/widgets/raster.h"
#include "app/widgets/texture.h"

struct _MpSwatch {
    GtkWidget parent;
    MpPattern pattern;
    MpRgb colors[2];
    char label[4];
    const char *badge;
};

G_DEFINE_FINAL_TYPE(MpSwatch, mp_swatch, GTK_TYPE_WIDGET)

void mp_swatch_set_pattern(MpSwatch *self, MpPattern pattern, MpRgb first, MpRgb second)
{
    self->pattern = pattern;
    self->colors[0] = first;
    self->colors[1] = second;
    self->label[0] = '\0';
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mp_swatch_set_ink(MpSwatch *self, MpInk ink, MpPalette palette, const char *badge)
{
    MpRgb rgb = mp_palette_color(palette, mp_ink_color(ink));

    if (mp_ink_is_dot(ink))
        mp_swatch_set_pattern(self, 0x7777777777777777, rgb,
                              ink == MP_INK_DOT_WHITE ? 0xFFC0C0C0 : 0xFF484848);
    else
        mp_swatch_set_pattern(self, MP_PATTERN_SOLID, rgb, rgb);
    if (mp_ink_is_color(ink))
        g_snprintf(self->label, sizeof self->label, "%d",
                   ink >= MP_INK_COLOR ? ink - MP_INK_COLOR : ink - MP_INK_HGR);
    else if (ink == MP_INK_BIT7_FLIP)
        g_strlcpy(self->label, "b7", sizeof self->label);
    self->badge = badge;
}

static void draw_text(MpSwatch *self, GtkSnapshot *snapshot, const char *text, gboolean at_end)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, text);
    float shade = mp_rgb_luma(self->colors[0]) < 128 ? 1 : 0;
    int width, height;

    pango_layout_get_pixel_size(layout, &width, &height);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(
        snapshot, &GRAPHENE_POINT_INIT(at_end ? gtk_widget_get_width(widget) - width - 2 : 3,
                                       at_end ? gtk_widget_get_height(widget) - height : 1));
    gtk_snapshot_append_layout(snapshot, layout,
                               &(GdkRGBA){shade, shade, shade, at_end ? 1 : 0.75F});
    gtk_snapshot_restore(snapshot);
}

static void mp_swatch_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpSwatch *self = MP_SWATCH(widget);
    MpRaster raster = mp_raster_get(widget);
    MpRect area =
        mp_raster_get_area(&raster, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    graphene_rect_t place = mp_raster_to_widget(&raster, area);
    int width = area.width, height = area.height, dot = lround(2 * raster.scale);

    if (width <= 0 || height <= 0)
        return;
    MpRgb *pixels = g_new(MpRgb, width * height);

    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            pixels[y * width + x] =
                self->colors[!(self->pattern & mp_pattern_bit(x / dot, y / dot))];

    g_autoptr(GdkTexture) texture = mp_texture_take(pixels, width, height);

    gtk_snapshot_append_texture(snapshot, texture, &place);
    if (*self->label)
        draw_text(self, snapshot, self->label, FALSE);
    if (self->badge)
        draw_text(self, snapshot, self->badge, TRUE);
}

static void mp_swatch_class_init(MpSwatchClass *class)
{
    GTK_WIDGET_CLASS(class)->snapshot = mp_swatch_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "swatch");
}

static void mp_swatch_init(MpSwatch *self)
{
    mp_raster_follow(GTK_WIDGET(self));
}
