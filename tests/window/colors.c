/* Ramps, mixes and tiles, in the real window. */
#include "desk.h"

#define COUNT(color) count_shown(&picture, MP_DISPLAY_RGB, color)

TEST(a_ramp_of_ones_own_is_kept_for_gradients_and_shading)
{
    start_on("a", (MpPicture){0});
    keys("shift+g");
    choose("The Ramp of Colors", "Sunset");
    choose("The Ramp of Colors", "Remove Step 2", "Aqua", "Keep");
    choose("The Ramp of Colors", "The Two Inks");
    quit();
    start_on_file("a");
    keys("shift+g");
    choose("The Ramp of Colors", "Your Ramp");
    drag(0, 20, 0, 170);
    keys("s");
    click(200, 8);
    MpPicture picture = saved("a", MP_MODE_COLOR);

    ck_assert(COUNT(2) && COUNT(9) && COUNT(13) && COUNT(14) && !COUNT(1));
    ck_assert_int_eq(shown(&picture, MP_DISPLAY_RGB, 200, 8), 9);
    quit();
}

TEST(a_mix_is_one_click_and_a_piece_of_it_becomes_a_pattern)
{
    start_on("a", (MpPicture){0});
    choose("Dithers", "Orange 4/8, Pink 4/8");
    keys("g");
    click(10, 10);
    MpPicture picture = saved("a", MP_MODE_COLOR);

    ck_assert(COUNT(9) == 280 * 192 && COUNT(11) == 280 * 192);
    keys("m");
    drag(40, 20, 79, 39);
    menu("Select", "Use as a Pattern");
    await(is_shown("Your Pattern, in Color"));
    quit();
    start_on("b", (MpPicture){0});
    click_on("Your Pattern, in Color");
    keys("g");
    click(10, 10);
    saved("b", MP_MODE_COLOR);
    ck_assert(same_files("a", "b"));
    click_on("Forget This Pattern");
    await(!is_shown("Your Pattern, in Color"));
    quit();
}

TEST(hi_res_bits_are_marked_at_high_zoom)
{
    MpPicture picture = {.mode = MP_MODE_HGR};

    memset(picture.bytes, 0x01, sizeof picture.bytes);
    start_on("a", picture);
    run_action("display::composite");
    settle();
    ck_assert_int_eq(count_pixels(area_of("canvas"), 0xFFFFFF), 0);
    keys("plus plus plus plus");
    await(count_pixels(area_of("canvas"), 0xFFFFFF) > 100);
    menu("View", "Grids", "Lit Bits at High Zoom");
    xdo("mousemove 0 0");
    await(count_pixels(area_of("canvas"), 0xFFFFFF) == 0);
    quit();
}
