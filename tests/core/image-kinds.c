/* What is special to each kind of image file, apart from its colors. */
#include "harness.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <gif_lib.h>
#include <jpeglib.h>
#include <png.h>
#include <unistd.h>

#include "image-kit.h"
#include "storage/open.h"

#define SVG(rest) "<svg xmlns='http://www.w3.org/2000/svg' " rest "</svg>"
#define HALF_RED SVG("viewBox='0 0 4 2'><rect width='2' height='2' fill='red'/>")
#define EXIF_TURNED_RIGHT "MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0\0\0\0\0"
#define BYTES(literal) literal, sizeof(literal) - 1

static const guint8 red[] = {255, 0, 0, 255}, clear[4];

static void assert_refused(const char *words)
{
    ck_assert_int_eq(run((CLI), "info", "in"), 1);
    assert_contains(complained, words);
    ck_assert_msg(strchr(complained, '\n')[1] == '\0', "not one line: %s", complained);
}

/* The stored rows are "abc" and "def". Odd rounds have the chunk after the pixels. */
TESTS(a_png_is_turned_as_its_exif_says, 8)
{
    static const char *const upright[] = {"abcdef", "cbafed", "fedcba", "defabc",
                                          "adbecf", "daebfc", "fcebda", "cfbead"};
    guint8 exif[] = EXIF_TURNED_RIGHT;
    FILE *stream = fopen("in", "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);

    exif[19] = round + 1;
    png_init_io(png, stream);
    png_set_IHDR(png, info, 3, 2, 8, PNG_COLOR_TYPE_GRAY, 0, 0, 0);
    png_write_info(png, info);
    if (round % 2 == 0)
        png_write_chunk(png, (png_const_bytep) "eXIf", exif, sizeof exif - 1);
    png_write_row(png, (png_const_bytep) "abc");
    png_write_row(png, (png_const_bytep) "def");
    if (round % 2 == 1)
        png_write_chunk(png, (png_const_bytep) "eXIf", exif, sizeof exif - 1);
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    fclose(stream);
    g_autoptr(MpImage) image = read_image("in");

    ck_assert(image->width == (round < 4 ? 3 : 2) && image->full_width == image->width);
    ck_assert_double_eq_tol(image->aspect, round < 4 ? 3 / 2. : 2 / 3., 1e-9);
    for (int i = 0; i < 6; i++)
        ck_assert_int_eq(image->rgba[4 * i], upright[round][i]);
}

TEST(a_webp_is_turned_as_its_exif_says)
{
    g_autoptr(GBytes) exif = g_bytes_new_static(BYTES(EXIF_TURNED_RIGHT));

    write_webp("in", "EXIF", exif);

    g_autoptr(MpImage) image = read_image("in");

    ck_assert(image->width == 1 && image->height == 2);
    assert_pixel(image, 0, 0, (guint8[]){200, 100, 50, 255}, 0);
}

/* A flat image takes far less than a bit a block, and noise fills many buffers. */
TESTS(an_arithmetic_coded_jpeg_is_read, 2)
{
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    FILE *stream = fopen("in", "wb");
    guint8 row[1000];

    jpeg_create_compress(&jpeg);
    jpeg_stdio_dest(&jpeg, stream);
    jpeg.image_width = jpeg.image_height = sizeof row;
    jpeg.in_color_space = JCS_GRAYSCALE;
    jpeg.input_components = 1;
    jpeg_set_defaults(&jpeg);
    jpeg.arith_code = TRUE;
    jpeg_start_compress(&jpeg, TRUE);
    for (int y = 0; y < 1000; y++) {
        for (int x = 0; x < 1000; x++)
            row[x] = round && y < 900 ? g_random_int() : 90;
        jpeg_write_scanlines(&jpeg, &(JSAMPROW){row}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    fclose(stream);
    g_autoptr(MpImage) image = read_image("in");

    assert_pixel(image, 999, 999, (guint8[]){90, 90, 90, 255}, 1);
    ck_assert_int_eq(truncate("in", g_bytes_get_size(read_file("in")) - 3), 0);
    assert_refused("cut short");
}

/* On a screen of 4 by 10, a first frame of 2 by 9 at 1, 1, whose row `y` has color `y`. */
TESTS(a_gif_gives_its_first_frame_in_its_place, 2)
{
    static const guint8 orders[][9] = {{0, 1, 2, 3, 4, 5, 6, 7, 8}, {0, 8, 4, 2, 6, 1, 3, 5, 7}};
    GifFileType *gif = EGifOpenFileName("in", FALSE, NULL);
    GifColorType colors[16];
    ColorMapObject map = {16, 4, FALSE, colors};

    for (int i = 0; i < 16; i++)
        colors[i] = (GifColorType){10 * i, 1, 2};
    EGifSetGifVersion(gif, TRUE);
    EGifPutScreenDesc(gif, 4, 10, 8, 0, &map);
    EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, 4, "\1\0\0\3");
    EGifPutImageDesc(gif, 1, 1, 2, 9, round, NULL);
    for (int i = 0; i < 9; i++)
        EGifPutLine(gif, (GifPixelType[]){orders[round][i], orders[round][i]}, 2);
    EGifPutImageDesc(gif, 0, 0, 1, 1, FALSE, NULL);
    EGifPutPixel(gif, 15);
    EGifCloseFile(gif, NULL);
    g_autoptr(MpImage) image = read_image("in");

    ck_assert(image->width == 4 && image->height == 10);
    assert_pixel(image, 0, 0, clear, 0);
    for (int y = 0; y < 9; y++) {
        assert_pixel(image, 2, y + 1, y == 3 ? clear : (guint8[]){10 * y, 1, 2, 255}, 0);
        assert_pixel(image, 3, y + 1, clear, 0);
    }
}

TEST(a_translucent_tiff_keeps_its_colors)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, 2, 2);

    gdk_pixbuf_fill(pixbuf, 0xC8643280);
    ck_assert(gdk_pixbuf_save(pixbuf, "in", "tiff", NULL, NULL));
    g_autoptr(MpImage) image = read_image("in");

    assert_pixel(image, 1, 1, (guint8[]){200, 100, 50, 128}, 1);
}

/* Writes the file "in", and returns whether it can be read here. */
static gboolean write_svg(const char *svg)
{
    write_file("in", svg, strlen(svg));
    return !lacks_loader("in", "image/svg+xml", "librsvg2-common");
}

TESTS(a_small_svg_is_drawn_large_and_sharp, 4)
{
    static const char *const prologs[] = {"", "\xEF\xBB\xBF\n",
                                          "<?xml version='1.0'?>\n<!-- <a> -->\n<!DOCTYPE svg>",
                                          "<!-- Drawn by a program -->"};

    if (!write_svg(text("%s" HALF_RED, prologs[round])))
        return;
    g_autoptr(MpImage) image = read_image("in");

    ck_assert(image->width == 2240 && image->height == 1120 && image->full_width == 4);
    assert_pixel(image, 1119, 500, red, 0);
    ck_assert_int_eq(mp_image_at(image, 1120, 500)[3], 0);
}

TESTS(an_svg_draws_what_it_embeds_and_no_other_file, 3)
{
    g_autofree char *here = g_get_current_dir(), *data = g_base64_encode((guint8 *)BYTES(HALF_RED));
    const char *links[] = {text("data:image/svg+xml;base64,%s", data), "other.svg",
                           text("file://%s/other.svg", here)};

    write_file("other.svg", BYTES(HALF_RED));
    if (!write_svg(
            text(SVG("viewBox='0 0 4 2'><image width='4' height='2' href='%s'/>"), links[round])))
        return;
    g_auto(MpOpened) opened = {0};

    ck_assert(mp_open("in", &opened, NULL));
    ck_assert_int_eq(mp_image_at(opened.image, 400, 500)[3], round ? 0 : 255);
}

TEST(a_project_keeps_an_svg_as_it_came)
{
    g_auto(MpOpened) opened = {0};

    if (!write_svg(HALF_RED))
        return;
    cli("convert", "in", "a.mauve", "--quality", "draft");
    ck_assert(mp_open("a.mauve", &opened, NULL));
    MpOriginal *original = opened.project->project->layers->original;

    ck_assert(g_bytes_equal(original->file, read_file("in")));
    assert_pixel(mp_source_get_image(mp_original_get_source(original)), 9, 9, red, 0);
}

TEST(an_svg_is_held_to_the_limits)
{
    if (write_svg(SVG("width='10001' height='10000'>")))
        assert_refused("10001 by 10000");
    ck_assert_int_eq(truncate("in", (64 << 20) + 1), 0);
    assert_refused("64 MB");

    g_autofree char *gif = g_base64_encode((guint8 *)BYTES("GIF89a\x10\x27\x11\x27\0\0\0"));
    const char *svg = text(SVG("><image href='data:image/gif;base64,%s'/>"), gif);

    write_file("in", svg, strlen(svg));
    assert_refused("10000 by 10001");
}

/* One item, of the given width and a height of 10,000, without its pixels. */
#define HEIF(brand, width)                                                                         \
    "\0\0\0\x14"                                                                                   \
    "ftypmif1\0\0\0\0" brand "\0\0\0\x30meta\0\0\0\0\0\0\0\x24iprp\0\0\0\x1Cipco"                  \
    "\0\0\0\x14ispe\0\0\0\0\0\0" width "\0\0\x27\x10"

TESTS(a_header_is_enough_to_refuse_an_image, 14)
{
    static const struct {
        const char *data;
        gsize size;
        const char *words;
    } cases[] = {
        {BYTES("GIF89a\x11\x27\x10\x27\0\0\0"), "10001 by 10000"},
        {BYTES("GIF89a\1\0\1\0\0\0\0,\1\0\0\0\x10\x27\x10\x27\0\2"), "10001 by 10000"},
        {BYTES("RIFF\x16\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0\x10\x27\0\x0F\x27\0"), "10001 by 10000"},
        {BYTES("RIFF\x16\0\0\0WEBPVP8L\n\0\0\0\x2F\xFF\xFF\xFF\x0F\0\0\0\0\0"), "16384 by 16384"},
        {BYTES("RIFF\x16\0\0\0WEBPVP8 \n\0\0\0\0\0\0\x9D\1\x2A\x11\x27\x10\x27"), "10001 by 10000"},
        {BYTES(HEIF("avif", "\x27\x11")), "10001 by 10000"},
        {BYTES(HEIF("heic", "\x27\x11")), "10001 by 10000"},
        {BYTES("II*\0\x08\0\0\0\2\0\0\1\4\0\1\0\0\0\x41\x42\x0F\0\1\1\3\0\1\0\0\0\1\0\0\0"),
         "1000001 by 1"},
        {BYTES("RIFF\x17\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0\0\0\0\0\0\0"), "cut short"},
        {BYTES(HEIF("heic", "\0\1") "\0\0\0\x10mdat"), "cut short"},
        {BYTES("MM\0*\0\0\1\0"), "cut short"},
        {BYTES("II*\0\x08\0\0\0\2\0\x11\1\3\0\1\0\0\0\x22\0\0\0\x17\1\3\0\1\0\0\0\2\0\0\0!"),
         "cut short"},
        {BYTES(HEIF("heic", "\0\1")), "HEIC"},
        {BYTES("<?xml version='1.0'?><!-- <svg> --><html/>"), "XML format"},
    };

    /* The harness makes warnings fatal, and that is how libheif's loader reports damage. */
    g_unsetenv("G_DEBUG");
    write_file("in", cases[round].data, cases[round].size);
    assert_refused(cases[round].words);
}

TESTS(a_missing_loader_is_named, 3)
{
    static const char *const packages[] = {"libavif-gdk-pixbuf", "heif-gdk-pixbuf",
                                           "librsvg2-common"};

    if (round == 2)
        write_file("in", BYTES(HALF_RED));
    else
        write_file("in", round == 0 ? HEIF("avif", "\0\1") : HEIF("heic", "\0\1"),
                   sizeof HEIF("avif", "\0\1") - 1);
    write_file("no-loaders", "\n", 1);
    g_setenv("GDK_PIXBUF_MODULE_FILE", "no-loaders", TRUE);
    assert_refused(packages[round]);
}

TEST(the_desktop_file_lists_every_media_type)
{
    static const char *const types[] = {MP_IMAGE_MEDIA_TYPES};
    g_autofree char *entry = NULL;

    ck_assert(g_file_get_contents(SOURCE_DIR "/data/" APP_ID ".desktop.in", &entry, NULL, NULL));
    for (guint i = 0; i < G_N_ELEMENTS(types); i++)
        assert_contains(entry, text(";%s;", types[i]));
}
