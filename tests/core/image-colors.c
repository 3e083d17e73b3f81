/* Profiles and gamma. Expected values come from the formula of sRGB, and from the matrix that CSS
 * Color 4 gives for Display P3. */
#include "harness.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <jpeglib.h>
#include <lcms2.h>
#include <math.h>
#include <png.h>
#include <zlib.h>

#include "base/bytes.h"
#include "image-kit.h"

static const guint8 orange[] = {200, 100, 50, 255}, orange_from_p3[] = {215, 93, 31, 255};

static guint8 encode(double light)
{
    return lround(255 * (light <= .0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - .055));
}

static GBytes *save_profile(cmsHPROFILE profile)
{
    guint8 data[4096];
    cmsUInt32Number size = sizeof data;

    ck_assert(cmsSaveProfileToMem(profile, data, &size));
    cmsCloseProfile(profile);
    return g_bytes_new(data, size);
}

static GBytes *make_p3(void)
{
    cmsToneCurve *curve = cmsBuildParametricToneCurve(
        NULL, 4, (double[]){2.4, 1 / 1.055, .055 / 1.055, 1 / 12.92, .04045});
    cmsHPROFILE profile =
        cmsCreateRGBProfile(&(cmsCIExyY){.3127, .329, 1},
                            &(cmsCIExyYTRIPLE){{.68, .32, 1}, {.265, .69, 1}, {.15, .06, 1}},
                            (cmsToneCurve *[]){curve, curve, curve});

    cmsFreeToneCurve(curve);
    return save_profile(profile);
}

static GBytes *make_linear_gray(void)
{
    cmsToneCurve *curve = cmsBuildGamma(NULL, 1);
    cmsHPROFILE profile = cmsCreateGrayProfile(cmsD50_xyY(), curve);

    cmsFreeToneCurve(curve);
    return save_profile(profile);
}

/* A press on which cyan ink prints a gray of lightness 50, and the others print nothing. */
static GBytes *make_odd_press(void)
{
    cmsHPROFILE profile = cmsCreateProfilePlaceholder(NULL);
    cmsPipeline *table = cmsPipelineAlloc(NULL, 4, 3);
    guint16 corners[16][3];

    for (int i = 0; i < 16; i++)
        memcpy(corners[i], (guint16[]){i < 8 ? 0xFF00 : 0x7F80, 0x8000, 0x8000}, sizeof *corners);
    cmsPipelineInsertStage(table, cmsAT_END, cmsStageAllocCLut16bit(NULL, 2, 4, 3, *corners));
    cmsSetProfileVersion(profile, 2.1);
    cmsSetDeviceClass(profile, cmsSigInputClass);
    cmsSetColorSpace(profile, cmsSigCmykData);
    cmsSetPCS(profile, cmsSigLabData);
    cmsWriteTag(profile, cmsSigAToB0Tag, table);
    cmsPipelineFree(table);
    return save_profile(profile);
}

static void write_flat(const char *kind, guint32 rgba, GBytes *icc)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 16, 16);
    g_autofree char *profile = g_base64_encode(g_bytes_get_data(icc, NULL), g_bytes_get_size(icc));
    g_autoptr(GError) error = NULL;

    gdk_pixbuf_fill(pixbuf, rgba);
    require(gdk_pixbuf_save(pixbuf, "in", kind, &error, "icc-profile", profile, NULL), "%s: %s",
            kind, error->message);
}

static void write_orange(int kind, GBytes *icc)
{
    if (kind < 2)
        write_flat(kind ? "tiff" : "jpeg", mp_get32_be(orange), icc);
    else
        write_webp("in", "ICCP", icc);
}

static void assert_color(const guint8 rgba[4], int tolerance)
{
    g_autoptr(MpImage) image = read_image("in");

    assert_pixel(image, 0, 0, rgba, tolerance);
}

TESTS(a_display_p3_profile_is_obeyed, 3)
{
    g_autoptr(GBytes) icc = make_p3();

    write_orange(round, icc);
    assert_color(orange_from_p3, round ? 1 : 3);
}

TESTS(a_profile_that_is_damaged_or_for_other_samples_is_ignored, 3 * 3)
{
    g_autoptr(GBytes) whole = round < 3   ? make_p3()
                              : round < 6 ? make_linear_gray()
                                          : make_odd_press();
    g_autoptr(GBytes) icc =
        g_bytes_new_from_bytes(whole, 0, round < 3 ? 300 : g_bytes_get_size(whole));

    write_orange(round % 3, icc);
    assert_color(orange, round % 3 == 0 ? 2 : 0);
}

static void write_jpeg(J_COLOR_SPACE space, int count, const guint8 *samples, GBytes *icc)
{
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    FILE *stream = fopen("in", "wb");

    jpeg_create_compress(&jpeg);
    jpeg_stdio_dest(&jpeg, stream);
    jpeg.image_width = jpeg.image_height = 1;
    jpeg.in_color_space = space;
    jpeg.input_components = count;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, 100, TRUE);
    jpeg_start_compress(&jpeg, TRUE);
    if (icc)
        jpeg_write_icc_profile(&jpeg, g_bytes_get_data(icc, NULL), g_bytes_get_size(icc));
    jpeg_write_scanlines(&jpeg, &(JSAMPROW){(JSAMPROW)samples}, 1);
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    fclose(stream);
}

TESTS(a_gray_profile_is_obeyed, 2)
{
    g_autoptr(GBytes) icc = make_linear_gray();
    guint8 gray = encode(5 / 255.0);

    if (round)
        write_flat("tiff", 0x050505FF, icc);
    else
        write_jpeg(JCS_GRAYSCALE, 1, (guint8[]){5}, icc);
    assert_color((guint8[]){gray, gray, gray, 255}, 1);
}

TEST(the_inks_of_a_jpeg_go_through_its_profile_or_else_mix_plainly)
{
    static const guint8 cyan[] = {0, 255, 255, 255};
    g_autoptr(GBytes) icc = make_odd_press();

    write_jpeg(JCS_CMYK, 4, cyan, NULL);
    assert_color(cyan, 0);
    /* This gray is the darkest that the press has, so it becomes our black. */
    write_jpeg(JCS_CMYK, 4, cyan, icc);
    assert_color((guint8[]){0, 0, 0, 255}, 12);
    write_jpeg(JCS_CMYK, 4, (guint8[]){255, 0, 0, 0}, icc);
    assert_color((guint8[]){255, 255, 255, 255}, 1);
}

/* Puts a chunk right after the header of the PNG called "in". */
static void add_chunk(const char *name, gconstpointer data, gsize size)
{
    gsize length, header = 33;
    const guint8 *old = g_bytes_get_data(read_file("in"), &length);
    g_autoptr(GByteArray) file = g_byte_array_append(g_byte_array_new(), old, header);

    mp_append32_be(file, size);
    g_byte_array_append(file, (const guint8 *)name, 4);
    g_byte_array_append(file, data, size);
    mp_append32_be(file, crc32(0, file->data + header + 4, size + 4));
    g_byte_array_append(file, old + header, length - header);
    write_file("in", file->data, file->len);
}

static void add_numbers(const char *name, const guint32 *numbers, int count)
{
    g_autoptr(GByteArray) data = g_byte_array_new();

    for (int i = 0; i < count; i++)
        mp_append32_be(data, numbers[i]);
    add_chunk(name, data->data, data->len);
}

static void add_profile(GBytes *icc)
{
    guint8 data[4096] = "a";
    uLongf size = sizeof data - 3;

    compress2(data + 3, &size, g_bytes_get_data(icc, NULL), g_bytes_get_size(icc), 0);
    add_chunk("iCCP", data, size + 3);
}

/* One row, without any chunk about color. */
static void write_png(int type, int depth, int width, const guint8 *row)
{
    FILE *stream = fopen("in", "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);

    png_init_io(png, stream);
    png_set_IHDR(png, info, width, 1, depth, type, 0, 0, 0);
    png_write_info(png, info);
    png_write_row(png, row);
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    fclose(stream);
}

TESTS(the_gamma_of_a_png_is_obeyed_at_its_full_depth, 2)
{
    guint8 gray = encode(round ? 0x0064 / 65535.0 : 0x40 / 255.0);

    write_png(PNG_COLOR_TYPE_GRAY_ALPHA, round ? 16 : 8, 1,
              round ? (guint8[]){0, 0x64, 0x80, 0x80} : (guint8[]){0x40, 0x80});
    add_numbers("gAMA", (guint32[]){100000}, 1);
    assert_color((guint8[]){gray, gray, gray, 0x80}, 1);
}

TESTS(the_primaries_or_the_profile_of_a_png_are_obeyed, 2)
{
    g_autoptr(GBytes) icc = make_p3();

    write_png(PNG_COLOR_TYPE_RGB, 8, 1, orange);
    if (round)
        add_profile(icc);
    else
        add_numbers("cHRM", (guint32[]){31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000}, 8);
    assert_color(orange_from_p3, 1);
}

TESTS(each_way_of_saying_srgb_keeps_the_exact_values, 5)
{
    g_autoptr(GBytes) icc = save_profile(cmsCreate_sRGBProfile()),
                      damaged = g_bytes_new_from_bytes(icc, 0, 300);
    guint8 row[256][4];

    for (int i = 0; i < 256; i++)
        memcpy(row[i], (guint8[]){i, 255 - i, i * 7, 255}, 4);
    write_png(PNG_COLOR_TYPE_RGBA, 8, 256, *row);
    if (round < 3)
        add_numbers("gAMA", (guint32[]){45455}, 1);
    if (round == 1)
        add_numbers("cHRM", (guint32[]){31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000}, 8);
    if (round == 2)
        add_chunk("sRGB", "", 1);
    if (round > 2)
        add_profile(round == 3 ? icc : damaged);
    g_autoptr(MpImage) image = read_image("in");

    ck_assert_mem_eq(image->rgba, row, sizeof row);
}

TEST(our_png_reopens_after_it_is_given_a_profile)
{
    g_autoptr(GBytes) icc = make_p3();
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("before.dhgr", &picture);
    cli("convert", "before.dhgr", "in", "--format", "png");
    add_profile(icc);
    cli("convert", "in", "after.dhgr");
    ck_assert(same_files("before.dhgr", "after.dhgr"));
}

/* The code points of Display P3 are 12 and 13, and those of sRGB 1 and 13. */
TEST(the_code_points_of_an_avif_are_obeyed)
{
    /* Two by two pixels of our orange, as avifenc --lossless wrote them. */
    static const char avif[] =
        "AAAAIGZ0eXBhdmlmAAAAAGF2aWZtaWYxbWlhZk1BMUEAAADybWV0YQAAAAAAAAAoaGRscgAAAAAA"
        "AAAAcGljdAAAAAAAAAAAAAAAAGxpYmF2aWYAAAAADnBpdG0AAAAAAAEAAAAeaWxvYwAAAABEAAAB"
        "AAEAAAABAAABGgAAAB8AAAAoaWluZgAAAAAAAQAAABppbmZlAgAAAAABAABhdjAxQ29sb3IAAAAA"
        "amlwcnAAAABLaXBjbwAAABRpc3BlAAAAAAAAAAIAAAACAAAAEHBpeGkAAAAAAwgICAAAAAxhdjFD"
        "gSAAAAAAABNjb2xybmNseAABAA0AAIAAAAAXaXBtYQAAAAAAAAABAAEEAQKDBAAAACdtZGF0EgAK"
        "BzgANhAQ0AIyEhAAAAAP+kMbeMeo9UZMp7MklQ==";
    gsize size;
    g_autofree guint8 *file = g_base64_decode(avif, &size);
    guint8 *points = (guint8 *)memmem(file, size, "nclx", 4) + 4;

    write_file("in", file, size);
    if (lacks_loader("in", "image/avif", "libavif-gdk-pixbuf"))
        return;
    assert_color(orange, 1);
    points[1] = 12;
    write_file("in", file, size);
    assert_color(orange_from_p3, 2);
}
