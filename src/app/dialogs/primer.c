#include "app/dialogs/primer.h"

#include <glib/gi18n.h>

#include "app/widgets/texture.h"

enum {
    DOT_WIDTH = 18,
    STRIP_HEIGHT = 30,
};

/* A figure shows one cell on two displays, with lines every so many dots. */
typedef struct {
    const char *heading, *text;
    guint8 bytes[4];
    MpDisplay displays[2];
    int divisions[2];
} Topic;

static const Topic topics[] = {
    {N_("Dots and Pixels"),
     N_("A row has 560 dots, each one bit and half as wide as it is tall. On a color display, each "
        "four dots make one pixel, and their pattern is its color: 140 pixels, 16 colors. Move a "
        "pattern by one dot and its hue changes."),
     {0x21, 0x48, 0x31, 0x7E},
     {MP_DISPLAY_MONO, MP_DISPLAY_RGB},
     {1, MP_PIXEL_DOTS}},
    {N_("Bytes and Cells"),
     N_("A byte holds seven dots, so pixels and bytes line up only every 28 dots: one cell. In "
        "Chat Mauve mode, bit 7 of each byte chooses color or mono. Where the two meet inside a "
        "pixel, cards disagree: that is a seam. Painting by cell never makes one."),
     {0xCC, 0x99, 0x55, 0x33},
     {MP_DISPLAY_MONO, MP_DISPLAY_MIXED},
     {MP_BYTE_DOTS, MP_BYTE_DOTS}},
    {N_("Fringes"),
     N_("A composite monitor knows nothing of pixels: it takes color from whichever dots are near. "
        "Where two colors meet, a third can appear. Watch the Monitor panel, and trim a fringe "
        "with the dot inks or with Reduce Fringes."),
     {0x4C, 0x19, 0x4F, 0x19},
     {MP_DISPLAY_RGB, MP_DISPLAY_COMPOSITE},
     {MP_PIXEL_DOTS, MP_CELL_DOTS}},
    {N_("The Two Whites"),
     N_("Chat Mauve has two whites and two blacks. White paints whole pixels and turns its cell to "
        "color. White Dot paints single dots and turns its cell to mono, which is what fine lines "
        "and small text need. The colors in that cell then become solid or a halftone, as Nearby "
        "Colors says."),
     {0x8F, 0x9E, 0x25, 0x49},
     {MP_DISPLAY_MIXED, MP_DISPLAY_RGB},
     {MP_CELL_DOTS, MP_PIXEL_DOTS}},
};

static GtkWidget *make_strip(const Topic *topic, int which)
{
    enum {
        WIDTH = MP_CELL_DOTS * DOT_WIDTH
    };
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpRgb *pixels = g_new(MpRgb, WIDTH * STRIP_HEIGHT);
    MpPicture picture = {0};

    memcpy(picture.bytes[0], topic->bytes, sizeof topic->bytes);
    mp_screen_update(screen, &picture, &(MpLook){topic->displays[which]});
    for (int i = 0; i < WIDTH * STRIP_HEIGHT; i++)
        pixels[i] = i % WIDTH % (topic->divisions[which] * DOT_WIDTH)
                        ? screen->rgb[0][i % WIDTH / DOT_WIDTH]
                        : 0xFF888888;

    g_autoptr(GdkTexture) texture = mp_texture_take(pixels, WIDTH, STRIP_HEIGHT);
    const char *label = _(mp_displays[topic->displays[which]].label);
    GtkBox *row = g_object_new(GTK_TYPE_BOX, "spacing", 12, NULL);

    gtk_box_append(row, g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "can-shrink", FALSE,
                                     "alternative-text", label, NULL));
    gtk_box_append(row, gtk_label_new(label));
    return GTK_WIDGET(row);
}

GtkWidget *mp_primer_new(void)
{
    GtkBox *page = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6,
                                "css-classes", (const char *[]){"help", NULL}, NULL);

    for (const Topic *topic = topics; topic < topics + G_N_ELEMENTS(topics); topic++) {
        gtk_box_append(page, g_object_new(GTK_TYPE_LABEL, "label", _(topic->heading), "xalign", 0.0,
                                          "margin-top", 18, "css-classes",
                                          (const char *[]){"title-4", NULL}, NULL));
        gtk_box_append(page, g_object_new(GTK_TYPE_LABEL, "label", _(topic->text), "xalign", 0.0,
                                          "wrap", TRUE, NULL));
        for (int which = 0; which < 2; which++)
            gtk_box_append(page, make_strip(topic, which));
    }
    return GTK_WIDGET(page);
}
