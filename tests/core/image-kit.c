#include "image-kit.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "base/bytes.h"
#include "harness.h"

MpImage *read_image(const char *path)
{
    g_autoptr(GError) error = NULL;
    MpImage *image = mp_image_from_bytes(read_file(path), &error);

    require(image, "%s: %s", path, error->message);
    return image;
}

void assert_pixel(const MpImage *image, int x, int y, const guint8 rgba[4], int tolerance)
{
    const guint8 *pixel = mp_image_at(image, x, y);

    for (int c = 0; c < 4; c++)
        require(ABS(pixel[c] - rgba[c]) <= tolerance, "channel %d at %d, %d is %d, not %d", c, x, y,
                pixel[c], rgba[c]);
}

gboolean lacks_loader(const char *path, const char *media_type, const char *package)
{
    g_autoptr(GSList) formats = gdk_pixbuf_get_formats();

    for (GSList *link = formats; link; link = link->next) {
        g_auto(GStrv) types = gdk_pixbuf_format_get_mime_types(link->data);

        if (g_strv_contains((const char *const *)types, media_type))
            return FALSE;
    }
    ck_assert_int_eq(run((CLI), "info", path), 1);
    assert_contains(complained, package);
    return TRUE;
}

static void append_chunk(GByteArray *file, const char *name, GBytes *data)
{
    gsize size = g_bytes_get_size(data);

    g_byte_array_append(file, (const guint8 *)name, 4);
    mp_append16(file, size);
    mp_append16(file, 0);
    g_byte_array_append(file, g_bytes_get_data(data, NULL), size);
    if (size % 2)
        mp_append8(file, 0);
}

void write_webp(const char *path, const char *chunk, GBytes *data)
{
    static const char start[] = "RIFF\0\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0\1\0\0\0\0\0";
    /* The lossless chunk, as libwebp wrote it. */
    static const guint8 pixels[] = {0x56, 0x50, 0x38, 0x4C, 0x12, 0x00, 0x00, 0x00, 0x2F,
                                    0x01, 0x00, 0x00, 0x00, 0x0F, 0x30, 0x64, 0x83, 0x3C,
                                    0x32, 0xF3, 0x1F, 0x78, 0xC8, 0x88, 0xFE, 0x07};
    gboolean profile = g_str_equal(chunk, "ICCP");
    g_autoptr(GByteArray) file =
        g_byte_array_append(g_byte_array_new(), (const guint8 *)start, sizeof start - 1);

    file->data[20] = profile ? 0x20 : 0x08;
    if (profile)
        append_chunk(file, chunk, data);
    g_byte_array_append(file, pixels, sizeof pixels);
    if (!profile)
        append_chunk(file, chunk, data);
    mp_put16(file->data + 4, file->len - 8);
    write_file(path, file->data, file->len);
}

void pillow(const char *script)
{
    ck_assert_msg(run("/usr/bin/python3", "-c",
                      text("from PIL import Image, ImageChops, ImageStat\n%s", script)) == 0,
                  "%s", complained);
}
