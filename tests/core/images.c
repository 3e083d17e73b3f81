#include "harness.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <png.h>
#include <zlib.h>

#include "host/host.h"
#include "storage/open.h"

/* The left half is black and the right half white, in any kind of PNG. */
static void write_png(const char *path, int width, int height, int type, int depth, int interlace)
{
    g_autoptr(FILE) stream = fopen(path, "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_color palette[256];

    memset(palette, 255, sizeof palette);
    palette[0] = (png_color){0};
    png_init_io(png, stream);
    png_set_IHDR(png, info, width, height, depth, type, interlace, 0, 0);
    if (type == PNG_COLOR_TYPE_PALETTE)
        png_set_PLTE(png, info, palette, 1 << depth);
    png_write_info(png, info);
    gsize size = png_get_rowbytes(png, info);
    g_autofree guint8 *row = g_malloc0(size);

    memset(row + size / 2, 255, size - size / 2);
    for (int rows = png_set_interlace_handling(png) * height; rows > 0; rows--)
        png_write_row(png, row);
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
}

TESTS(every_kind_of_png_is_read, 2 * 15)
{
    static const int kinds[][2] = {{0, 1}, {0, 2}, {0, 4}, {0, 8}, {0, 16}, {2, 8}, {2, 16}, {3, 1},
                                   {3, 2}, {3, 4}, {3, 8}, {4, 8}, {4, 16}, {6, 8}, {6, 16}};
    const int *kind = kinds[round / 2];

    write_png("in", 560, 192, kind[0], kind[1], round % 2);
    cli("convert", "in", "out.dhgr", "--mode", "color", "--background", "9");
    MpPicture picture = read_screen("out.dhgr", MP_MODE_COLOR);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 280 * 192);
    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, kind[0] & 4 ? 9 : MP_BLACK), 280 * 192);
}

TESTS(tiny_and_thin_images_work, 3)
{
    static const int sizes[][2] = {{1, 1}, {1, 30000}, {30000, 1}};

    write_png("in", sizes[round][0], sizes[round][1], 0, 8, 0);
    cli("convert", "in", "out.dhgr", "--quality", "draft");
    cli("convert", "in", "out.dhgr", "--fit", "stretch", "--dither", "none", "--mode", "mono");
    ck_assert_int_eq(read_screen("out.dhgr", MP_MODE_MONO).bytes[100][70], 0x7F);
}

/* 64 by 32, white in its top left quarter. */
static void write_pixbuf(const char *path, const char *kind)
{
    g_autoptr(GdkPixbuf) all = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 64, 32),
                         part = gdk_pixbuf_new_subpixbuf(all, 0, 0, 32, 16);

    gdk_pixbuf_fill(all, 0xFF);
    gdk_pixbuf_fill(part, 0xFFFFFFFF);
    ck_assert(gdk_pixbuf_save(all, path, kind, NULL, NULL));
}

TEST(a_jpeg_is_turned_as_its_exif_says)
{
    static const char exif[] = "\xFF\xD8\xFF\xE1\0\x22"
                               "Exif\0\0II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\6\0\0\0\0\0\0\0";
    g_autoptr(GByteArray) file =
        g_byte_array_append(g_byte_array_new(), (const guint8 *)exif, sizeof exif - 1);
    g_auto(MpOpened) opened = {0};
    gsize size;

    write_pixbuf("plain", "jpeg");
    const guint8 *plain = g_bytes_get_data(read_file("plain"), &size);

    g_byte_array_append(file, plain + 2, size - 2);
    write_file("turned", file->data, file->len);
    ck_assert(mp_open("turned", &opened, NULL));
    ck_assert(opened.image->width == 32 && *mp_image_at(opened.image, 24, 8) > 240 &&
              *mp_image_at(opened.image, 8, 8) < 15);
}

TESTS(an_image_that_is_cut_short_is_refused, 4)
{
    static const char *const kinds[] = {"png", "jpeg", "bmp"};
    static const char gif[] =
        "GIF89a\1\0\1\0\x80\0\0\xFF\xFF\xFF\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;";
    gsize size;

    if (round < 3)
        write_pixbuf("whole", kinds[round]);
    else
        write_file("whole", gif, sizeof gif - 1);
    cli("info", "whole");
    gconstpointer data = g_bytes_get_data(read_file("whole"), &size);

    write_file("cut", data, size * 9 / 10);
    ck_assert_int_eq(run((CLI), "convert", "cut", "out.dhgr"), 1);
    assert_contains(complained, "cut: the image is");
    ck_assert(!exists("out.dhgr"));
}

TEST(a_bmp_that_claims_a_huge_palette_is_refused)
{
    static const guint8 bmp[64] = {
        'B', 'M', [10] = 54, [14] = 40, [18] = 1, [22] = 1, [26] = 1, [28] = 8, [49] = 0x3F};

    write_file("in", bmp, sizeof bmp);
    ck_assert_int_eq(run((CLI), "info", "in"), 1);
    assert_contains(complained, "in: the image is cut short");
}

/* Replaces bytes of the chunk called `name`, and mends its checksum. */
static void patch_png(const char *path, const char *name, int offset, const char *bytes, int count)
{
    g_autoptr(GByteArray) file = g_bytes_unref_to_array(g_bytes_ref(read_file(path)));
    guint8 *chunk = memmem(file->data, file->len, name, 4);
    guint32 size = png_get_uint_32(chunk - 4);

    memcpy(chunk + 4 + offset, bytes, count);
    png_save_uint_32(chunk + 4 + size, crc32(0, chunk, 4 + size));
    write_file(path, file->data, file->len);
}

TEST(an_image_past_100_megapixels_is_refused_by_its_header)
{
    write_png("in", 8, 8, 0, 8, 0);
    patch_png("in", "IHDR", 0, "\0\0\x27\x11\0\0\x27\x10", 8);
    ck_assert_int_eq(run((CLI), "info", "in"), 1);
    assert_contains(complained, "10001 by 10000");
}

TEST(our_chunk_is_ignored_once_the_pixels_are_edited)
{
    g_autoptr(GByteArray) file = g_byte_array_new();
    gsize size;

    write_screen("black", &(MpPicture){0});
    cli("convert", "black", "ours.png");
    write_png("other.png", 560, 384, 2, 8, 0);
    const char *ours = g_bytes_get_data(read_file("ours.png"), &size),
               *pixels = memmem(ours, size, "IDAT", 4);
    const char *other = g_bytes_get_data(read_file("other.png"), &size),
               *edited = memmem(other, size, "IDAT", 4);

    g_byte_array_append(file, (const guint8 *)ours, pixels - 4 - ours);
    g_byte_array_append(file, (const guint8 *)edited - 4, other + size - edited + 4);
    write_file("edited.png", file->data, file->len);
    cli("convert", "edited.png", "out.dhgr");
    ck_assert_int_eq(read_screen("out.dhgr", MP_MODE_MONO).bytes[0][79], 0x7F);
}
