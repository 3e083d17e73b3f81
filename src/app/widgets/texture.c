#include "app/widgets/texture.h"

#include <math.h>

enum {
    ONE = 256
};

GdkTexture *mp_texture_take(MpRgb *pixels, int width, int height)
{
    g_autoptr(GBytes) bytes = g_bytes_new_take(pixels, sizeof *pixels * width * height);

    /* Not called premultiplied: GTK 4.8 takes that format to cairo through floats, at every frame.
     */
    return gdk_memory_texture_new(
        width, height, G_BYTE_ORDER == G_LITTLE_ENDIAN ? GDK_MEMORY_B8G8R8A8 : GDK_MEMORY_A8R8G8B8,
        bytes, sizeof *pixels * width);
}

/* The edge before new pixel `i`, in 256ths of an old one. */
static int get_edge(int i, int old_count, int new_count)
{
    return (gint64)i * old_count * ONE / new_count;
}

/* Squares are near enough to light. Each new pixel is the difference of two running sums. */
static void scale_row(const MpRgb *restrict from, int old_count, const int *restrict edges,
                      MpRgb *restrict to, int count)
{
    int sums[3][MP_WIDTH + 2];

    for (int c = 0; c < 3; c++) {
        sums[c][0] = 0;
        for (int x = 0; x <= old_count; x++) {
            int value = mp_rgb_channel(from[MIN(x, old_count - 1)], c);

            sums[c][x + 1] = sums[c][x] + value * value;
        }
    }
    for (int x = 0; x < count; x++) {
        int left = edges[x] / ONE, right = edges[x + 1] / ONE;
        float share = 1.0F / MAX(edges[x + 1] - edges[x], 1);
        MpRgb rgb = 0xFF;

        for (int c = 0; c < 3; c++) {
            const int *sum = sums[c];
            float light = (float)(sum[right] - sum[left]) * ONE +
                          ((sum[right + 1] - sum[right]) * (edges[x + 1] % ONE) -
                           (sum[left + 1] - sum[left]) * (edges[x] % ONE));

            rgb = rgb << 8 | (int)(sqrtf(light * share) + 0.25F);
        }
        to[x] = rgb;
    }
}

MpRgb *mp_scale_screen(const MpScreen *screen, MpRect part, int width, int height)
{
    MpRgb *pixels = g_new(MpRgb, width * height);
    g_autofree MpRgb *scaled = g_new(MpRgb, width);
    g_autofree int *edges = g_new(int, width + 1);
    const MpRgb *last = NULL;

    for (int x = 0; x <= width; x++)
        edges[x] = get_edge(x, part.width, width);
    for (int y = 0; y < height; y++) {
        MpRgb *line = pixels + y * width;
        int top = get_edge(y, part.height, height),
            bottom = MAX(get_edge(y + 1, part.height, height), top + 1);

        for (int row = top / ONE; row * ONE < bottom; row++) {
            int end = MIN((row + 1) * ONE, bottom), amount = (end - row * ONE) * ONE / (end - top);
            const MpRgb *from = screen->rgb[part.y + row] + part.x;

            if (width != part.width &&
                (!last || memcmp(from, last, part.width * sizeof *from) != 0))
                scale_row(from, part.width, edges, scaled, width);
            last = from;
            from = width != part.width ? scaled : from;
            if (row == top / ONE)
                memcpy(line, from, width * sizeof *line);
            else
                for (int x = 0; x < width; x++)
                    line[x] = mp_rgb_mix(line[x], from[x], amount);
        }
    }
    return pixels;
}

GdkTexture *mp_texture_from_picture(const MpPicture *picture, const MpLook *look, int width,
                                    int height)
{
    g_autoptr(MpScreen) screen = mp_screen_new();

    mp_screen_update(screen, picture, look);
    return mp_texture_take(
        mp_scale_screen(screen, (MpRect){0, 0, MP_WIDTH, MP_HEIGHT}, width, height), width, height);
}

cairo_surface_t *mp_surface_from_image(const MpImage *image, int width, int height, MpRect box)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    MpRgb *pixels = (MpRgb *)cairo_image_surface_get_data(surface);
    double wide = MIN(box.width, box.height * image->aspect), tall = wide / image->aspect;
    double left = box.x + (box.width - wide) / 2, top = box.y + (box.height - tall) / 2;

    for (int y = MAX(ceil(top), 0); y < MIN(top + tall, height); y++) {
        int row = MIN((y + 0.5 - top) * image->height / tall, image->height - 1);

        for (int x = MAX(ceil(left), 0), end = MIN(ceil(left + wide), width); x < end; x++) {
            const guint8 *rgba = mp_image_at(
                image, MIN((x + 0.5 - left) * (image->width / wide), image->width - 1), row);

            pixels[y * width + x] = rgba[3] > 127 ? mp_rgb(rgba[0], rgba[1], rgba[2]) : 0;
        }
    }
    cairo_surface_mark_dirty(surface);
    return surface;
}

GdkRGBA mp_rgba_from_rgb(MpRgb rgb)
{
    return (GdkRGBA){mp_rgb_channel(rgb, 0) / 255.0F, mp_rgb_channel(rgb, 1) / 255.0F,
                     mp_rgb_channel(rgb, 2) / 255.0F, 1};
}
