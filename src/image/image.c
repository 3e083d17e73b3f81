#include "image/image-private.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>

#include "display/screen.h"
#include "host/host.h"
#include "image/peek.h"

enum {
    MEGAPIXEL = 1000 * 1000,
    FRAME_MEGAPIXELS = 25, /* An animation needs a whole canvas. */
};

MpImage *mp_image_new(int width, int height)
{
    MpImage *image = g_atomic_rc_box_new0(MpImage);

    *image = (MpImage){width, height, g_malloc0_n((gsize)width * height, 4), (double)width / height,
                       width, height};
    return image;
}

MpImage *mp_image_ref(MpImage *image)
{
    return g_atomic_rc_box_acquire(image);
}

static void clear_image(gpointer data)
{
    MpImage *image = data;

    g_free(image->rgba);
    g_free(image->notice);
    g_clear_pointer(&image->file, g_bytes_unref);
    g_clear_pointer(&image->chunk, g_bytes_unref);
}

void mp_image_unref(MpImage *image)
{
    g_atomic_rc_box_release_full(image, clear_image);
}

gboolean mp_image_check_size(gint64 width, gint64 height, GError **error)
{
    if (width <= MP_IMAGE_WIDTH_LIMIT && width * height <= MP_IMAGE_PIXEL_LIMIT)
        return TRUE;
    return mp_fail(error, MP_ERROR_LIMIT,
                   _("the image is %ld by %ld, and the limits are %d megapixels and a width of %s"),
                   (long)width, (long)height, MP_IMAGE_PIXEL_LIMIT / MEGAPIXEL,
                   mp_spell_count(MP_IMAGE_WIDTH_LIMIT).text);
}

gboolean mp_image_check_frame_size(gint64 width, gint64 height, GError **error)
{
    return mp_image_check_size(width, height, error) &&
           (width * height <= FRAME_MEGAPIXELS * MEGAPIXEL ||
            mp_fail(error, MP_ERROR_LIMIT, _("the limit for an animation is %d megapixels a frame"),
                    FRAME_MEGAPIXELS));
}

gboolean mp_image_has_mark(FILE *stream, int offset, const char *mark)
{
    char found[8];

    return mp_peek(stream, offset, found, strlen(mark)) && memcmp(found, mark, strlen(mark)) == 0;
}

gboolean mp_image_check_file_size(FILE *stream, const char *kind, int megabytes, GError **error)
{
    return mp_peek_size(stream) <= (guint64)megabytes << 20 ||
           mp_fail(error, MP_ERROR_LIMIT, _("the limit for a file in %s format is %d MB"), kind,
                   megabytes);
}

MpImage *mp_image_fail_short(GError **error)
{
    mp_fail(error, MP_ERROR_DAMAGED, _("the image is cut short"));
    return NULL;
}

MpImage *mp_image_fail_damaged(GError **error, const char *cause)
{
    mp_fail(error, MP_ERROR_DAMAGED, _("the image is damaged (%s)"), cause);
    return NULL;
}

MpImage *mp_image_from_bytes(GBytes *bytes, GError **error)
{
    gsize size;
    gconstpointer data = g_bytes_get_data(bytes, &size);
    g_autoptr(FILE) stream = mp_host_open_memory(data, size, error);
    MpImage *image = stream ? mp_image_read(stream, error) : NULL;

    if (image && size <= MP_IMAGE_FILE_KEPT)
        image->file = g_bytes_ref(bytes);
    return image;
}

GBytes *mp_image_to_file(const MpImage *image)
{
    if (image->file)
        return g_bytes_ref(image->file);
    g_autoptr(GdkPixbuf) pixels =
        gdk_pixbuf_new_from_data(image->rgba, GDK_COLORSPACE_RGB, TRUE, 8, image->width,
                                 image->height, 4 * image->width, NULL, NULL);
    char *data = NULL;
    gsize size = 0;

    gdk_pixbuf_save_to_buffer(pixels, &data, &size, "png", NULL, NULL);
    return g_bytes_new_take(data, size);
}

MpImage *mp_image_from_picture(const MpPicture *picture, const MpLook *look, int row_height)
{
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpImage *image = mp_image_new(MP_WIDTH, MP_HEIGHT * row_height);

    image->aspect = MP_WIDTH / (2.0 * MP_HEIGHT);
    mp_screen_update(screen, picture, look);
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            MpRgb rgb = screen->rgb[y / row_height][x];
            guint8 rgba[] = {mp_rgb_channel(rgb, 0), mp_rgb_channel(rgb, 1), mp_rgb_channel(rgb, 2),
                             255};

            memcpy(mp_image_at(image, x, y), rgba, sizeof rgba);
        }
    }
    return image;
}
