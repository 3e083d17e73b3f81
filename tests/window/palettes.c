/* Palettes from files, in the real window. */
#include "desk.h"

#include "image/image.h"

#define KNOBS "Palette, Hue and Saturation"
#define PALETTE "The colors of every display but composite"

/* Shades of brown, which no Apple II has. */
static MpRgb get_sepia(int color)
{
    return 0x100802 * color;
}

static void write_sepia(const char *path, int count)
{
    g_autoptr(GString) list = g_string_new(NULL);

    for (int color = 0; color < count; color++)
        g_string_append_printf(list, "#%06X\r\n", get_sepia(color));
    write_file(path, list->str, list->len);
}

TEST(a_palette_from_a_file_is_shown_and_remembered)
{
    write_sepia("sepia.txt", 16);
    write_sepia("short.txt", 15);
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    run_action("load-palette");
    await_window("GIMP Palette");
    choose_file("short.txt");
    await(says("short.txt: line 15"));
    keys_to_window("Escape");
    choose(KNOBS, PALETTE, "From a File…");
    await_window("GIMP Palette");
    choose_file("sepia.txt");
    await(count_pixels(area_of("canvas"), get_sepia(9)) > 100000);
    quit();
    ck_assert_int_eq(g_unlink("sepia.txt"), 0);
    start("a");
    await(count_pixels(area_of("canvas"), get_sepia(9)) > 100000);
    quit();
}

TEST(a_png_opens_in_the_palette_that_it_keeps)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);

    write_sepia("sepia.txt", 16);
    write_screen("a.dhgr", &picture);
    cli("convert", "a.dhgr", "a.png", "--mode", "color", "--palette", "sepia.txt");
    start("a.png");
    await(count_pixels(area_of("canvas"), get_sepia(9)) > 100000);
    quit();
}

TEST(a_palette_makes_an_import_dot_for_dot)
{
    g_autoptr(MpImage) image = mp_image_new(140, 160);

    for (int i = 0; i < 140 * 160; i++) {
        for (int c = 0; c < 3; c++)
            image->rgba[4 * i + c] = mp_rgb_channel(get_sepia(i % 140 % 16), c);
        image->rgba[4 * i + 3] = 255;
    }
    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file("art.png", g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    write_sepia("sepia.txt", 16);
    start("art.png");
    await(is_shown("crop"));
    ck_assert(!says("dot for dot"));
    click_on("Dots");
    choose(PALETTE, "From a File…");
    await_window("GIMP Palette");
    choose_file("sepia.txt");
    await(says("Result: an Apple II screen, dot for dot") && says("Custom"));
    click_on("Import");
    await(is_modified());
    /* Nine columns of the image have this color, and each is four dots by 160 rows. */
    await(count_pixels(area_of("canvas"), get_sepia(9)) == 9 * 4 * 160 * 2);
    kill_editor();
}
