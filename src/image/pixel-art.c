#include "image/pixel-art.h"

#include <glib/gi18n.h>

#include "base/error.h"

enum {
    MOST_ART_COLORS = 256
};

static GArray *make_array(guint size, GDestroyNotify clear)
{
    GArray *array = g_array_new(FALSE, TRUE, size);

    g_array_set_clear_func(array, clear);
    return array;
}

static void clear_cel(gpointer cel)
{
    g_clear_pointer(&((MpArtCel *)cel)->image, mp_image_unref);
}

static void clear_layer(gpointer data)
{
    MpArtLayer *layer = data;

    g_free(layer->name);
    g_free(layer->group_name);
    g_array_unref(layer->cels);
}

static void clear_part(gpointer part)
{
    g_free(((MpArtPart *)part)->name);
}

MpPixelArt *mp_pixel_art_new(int width, int height, int frames, int duration)
{
    MpPixelArt art = {width,
                      height,
                      make_array(sizeof(int), NULL),
                      make_array(sizeof(MpArtLayer), clear_layer),
                      make_array(sizeof(MpArtPart), clear_part),
                      make_array(sizeof(MpArtPart), clear_part)};

    for (int i = 0; i < frames; i++)
        g_array_append_val(art.durations, duration);
    return g_memdup2(&art, sizeof art);
}

void mp_pixel_art_free(MpPixelArt *art)
{
    g_array_unref(art->durations);
    g_array_unref(art->layers);
    g_array_unref(art->runs);
    g_array_unref(art->areas);
    g_free(art->notice);
    g_free(art);
}

MpArtLayer *mp_pixel_art_add_layer(MpPixelArt *art, const char *name)
{
    MpArtLayer layer = {
        g_strdup(name), TRUE,
        .cels = g_array_set_size(make_array(sizeof(MpArtCel), clear_cel), art->durations->len)};

    g_array_append_val(art->layers, layer);
    return &g_array_index(art->layers, MpArtLayer, art->layers->len - 1);
}

gboolean mp_check_unreduced(const MpImage *image, GError **error)
{
    return (image->width == image->full_width && image->height == image->full_height) ||
           mp_fail(error, MP_ERROR_LIMIT,
                   _("an image that is taken pixel for pixel has at most 2,240 pixels a side"));
}

gboolean mp_image_is_pixel_art(const MpImage *image)
{
    g_autoptr(GHashTable) colors = g_hash_table_new(NULL, NULL);

    if ((image->width == MP_WIDTH || image->width == MP_WIDTH / 2) &&
        (image->height == MP_HEIGHT || image->height == 2 * MP_HEIGHT))
        return FALSE;
    if (image->width <= MP_WIDTH / MP_PIXEL_DOTS && image->height <= MP_HEIGHT)
        return TRUE;
    for (int y = 0; y < image->height && g_hash_table_size(colors) <= MOST_ART_COLORS; y++)
        for (int x = 0; x < image->width; x++)
            g_hash_table_add(colors, GUINT_TO_POINTER(mp_image_get_argb(image, x, y)));
    return g_hash_table_size(colors) <= MOST_ART_COLORS;
}
