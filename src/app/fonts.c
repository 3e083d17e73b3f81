#include "app/fonts.h"

#include <gtk/gtk.h>

/* A widget of each font, and about the letters that it starts with. */
static const struct {
    const char *css_name, *css_class, *text;
} samples[] = {
    {"label", NULL, "abcdefghiklmnoprstuvxyzABCMOPS0145"},
    {"label", "heading", "acdeilnorstMPU"},
    {"status", NULL, "acefghiklnoprstuAS"},
    {"swatch", NULL, "0123456789"},
};

static PangoContext *contexts[G_N_ELEMENTS(samples)];
static GThread *loader;

/* A font map serves one thread at a time, so this one is private until it is adopted. */
static gpointer load(G_GNUC_UNUSED gpointer data)
{
    PangoFontMap *map = pango_cairo_font_map_new();
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600, 20);
    cairo_t *cr = cairo_create(surface);

    for (guint i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(PangoLayout) layout = pango_layout_new(contexts[i]);

        pango_context_set_font_map(contexts[i], map);
        pango_font_metrics_unref(pango_context_get_metrics(contexts[i], NULL, NULL));
        pango_layout_set_text(layout, samples[i].text, -1);
        pango_cairo_show_layout(cr, layout);
        g_clear_object(&contexts[i]);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return map;
}

void mp_fonts_prepare(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(GtkWidget) model = g_object_ref_sink(
            g_object_new(GTK_TYPE_BOX, "css-name", samples[i].css_name, "css-classes",
                         (const char *[]){samples[i].css_class, NULL}, NULL));

        contexts[i] = gtk_widget_create_pango_context(model);
    }
    loader = g_thread_new("fonts", load, NULL);
}

void mp_fonts_adopt(void)
{
    g_autoptr(PangoFontMap) map = loader ? g_thread_join(g_steal_pointer(&loader)) : NULL;

    if (map)
        pango_cairo_font_map_set_default(PANGO_CAIRO_FONT_MAP(map));
}
