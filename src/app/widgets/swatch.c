#include "app/widgets/swatch.h"

#include <math.h>

#include "app/widgets/raster.h"
#include "app/widgets/texture.h"
#include "app/widgets/tooltips.h"

struct _MpSwatch {
    GtkWidget parent;
    MpPattern pattern;
    MpRgb colors[2];
    const MpClip *motif; /* Either of these takes the place of the pattern. */
    MpRamp ramp;
    gboolean is_brush; /* The motif shows once, as large as fits. */
    MpPalette palette;
    char label[4];
    const char *badge;
};

G_DEFINE_FINAL_TYPE(MpSwatch, mp_swatch, GTK_TYPE_WIDGET)

void mp_swatch_set_pattern(MpSwatch *self, MpPattern pattern, MpRgb first, MpRgb second)
{
    self->pattern = pattern;
    self->motif = NULL;
    self->ramp = 0;
    self->is_brush = FALSE;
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

void mp_swatch_set_motif(MpSwatch *self, const MpClip *motif, MpPalette palette)
{
    mp_swatch_set_pattern(self, MP_PATTERN_SOLID, 0xFF808080, 0xFF808080);
    self->motif = motif;
    self->palette = palette;
}

void mp_swatch_set_brush(MpSwatch *self, const MpClip *brush, MpPalette palette)
{
    mp_swatch_set_motif(self, brush, palette);
    self->is_brush = TRUE;
}

void mp_swatch_set_ramp(MpSwatch *self, MpRamp ramp, MpPalette palette)
{
    mp_swatch_set_motif(self, NULL, palette);
    self->ramp = ramp;
    gtk_widget_add_css_class(GTK_WIDGET(self), "ramp");
}

GtkWidget *mp_swatch_button_new(const char *tooltip)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", g_object_new(MP_TYPE_SWATCH, NULL),
                                     "tooltip-text", tooltip, NULL);

    mp_describe_controls(button);
    return button;
}

void mp_mark_chosen(GtkWidget *button, gboolean chosen)
{
    (chosen ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(button, "chosen");
}

/* `at` counts the squares of a pattern, of which there are `columns`. */
static MpRgb get_color(const MpSwatch *self, MpPoint at, int columns)
{
    const MpClip *motif = self->motif;
    int step = motif ? (MAX(motif->rect.height, motif->rect.width / 2) - 1) / columns + 1
                     : 1; /* A large one is reduced. */
    MpInk ink =
        motif ? mp_clip_row(motif,
                            at.y * step % motif->rect.height)[2 * at.x * step % motif->rect.width]
              : mp_ramp_get(self->ramp, at.x * mp_ramp_count(self->ramp) / columns);

    return ink ? mp_palette_color(self->palette, mp_ink_color(ink))
               : self->colors[!(self->pattern & mp_pattern_bit(at.x, at.y))];
}

/* `at` and `size` are in pixels of the screen. */
static MpRgb get_brush_color(const MpSwatch *self, MpPoint at, MpPoint size)
{
    MpRect rect = self->motif->rect;
    double dots = MAX(MAX((double)rect.width / size.x, 2.0 * rect.height / size.y), 0.5);
    MpPoint dot = {(int)floor((at.x + 0.5 - size.x / 2.0) * dots + rect.width / 2.0),
                   (int)floor(((at.y + 0.5 - size.y / 2.0) * dots + rect.height) / 2)};
    MpInk ink = mp_rect_contains((MpRect){0, 0, rect.width, rect.height}, dot)
                    ? mp_clip_row(self->motif, dot.y)[dot.x]
                    : MP_INK_NONE;

    return ink ? mp_palette_color(self->palette, mp_ink_color(ink)) : self->colors[0];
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
                self->is_brush
                    ? get_brush_color(self, (MpPoint){x, y}, (MpPoint){width, height})
                    : get_color(self, (MpPoint){x / dot, y / dot}, (width + dot - 1) / dot);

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
