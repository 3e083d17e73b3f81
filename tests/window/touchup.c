/* What only the window can show of touching up. */
#include "desk.h"

#define WALL 0xCEC6BE

/* An orange block on a pale wall. */
static void convert_block(const char *out)
{
    static const char svg[] =
        "<svg xmlns='http://www.w3.org/2000/svg' width='560' height='384'>"
        "<rect width='560' height='384' fill='#CEC6BE'/>"
        "<rect x='200' y='100' width='160' height='180' fill='#B06848'/></svg>";

    write_file("block.svg", svg, sizeof svg - 1);
    cli("convert", "block.svg", out, "--style", "photo", "--quality", "draft", "--display", "rgb");
}

/* By a click near the end of the slider, which is to the right of its label. */
static void raise_brightness(void)
{
    MpRect label = area_of("Brightness");

    xdo("mousemove %d %d click 1", label.x + label.width + 130, middle_of(label).y);
    settle();
}

static int count_color(const char *path, MpMode mode, int color)
{
    cli("convert", path, "flat.dhgr");

    MpPicture picture = read_screen("flat.dhgr", mode);

    return count_shown(&picture, mp_display_for_mode(mode), color);
}

TEST(the_source_shows_while_a_key_is_held_or_when_it_is_toggled)
{
    convert_block("p.mauve");
    start_on_file("p.mauve");
    ck_assert(canvas_pixel(100, 100) != WALL);
    xdo("keydown y");
    await(canvas_pixel(100, 100) == WALL);
    xdo("keyup y");
    await(canvas_pixel(100, 100) != WALL);
    keys("shift+y");
    await(canvas_pixel(100, 100) == WALL);
    run_action("show-source");
    await(canvas_pixel(100, 100) != WALL);
    ck_assert_int_eq(count_pixels(window_area(), WALL), 0);
    run_action("monitor-display::source");
    await(count_pixels(window_area(), WALL) > 5000);
    ck_assert(is_saved());
    quit();
}

TEST(a_ground_is_filled_and_outlasts_reopening_and_another_mode)
{
    convert_block("p.mauve");
    start_on_file("p.mauve");
    keys("w");
    await(is_checked("By Source") && is_shown("Clone"));
    click(20, 20);
    run_action("first-ink(18)");
    run_action("fill-selection");
    await(is_modified());
    keys("ctrl+s");
    await(is_saved());
    quit();
    start_on_file("p.mauve");
    click_on("Chat Mauve");
    click_on("Reconvert…");
    await_window("Reconvert");
    ck_assert(is_checked("Keep the Touch-Up"));
    click_on("Reconvert");
    await_window("Mauve Paint");
    await(is_shown("Undo Reconvert"));
    keys("ctrl+s");
    await(is_saved());
    ck_assert_int_gt(count_color("p.mauve", MP_MODE_MIXED, 2), 560 * 192 - 170 * 94);
    quit();
}

TEST(a_picture_without_a_source_is_adjusted_and_adapted_in_dialogs)
{
    convert_block("p.dhgr");

    MpPicture before = read_screen("p.dhgr", MP_MODE_COLOR);

    start_on_file("p.dhgr");
    for (int applies = 0; applies < 2; applies++) {
        keys_to_window("ctrl+t");
        await_window("Adjust");
        raise_brightness();
        click_on(applies ? "Apply" : "Cancel");
        await_window("Mauve Paint");
        await(applies ? is_modified() : is_saved());
    }

    MpPicture lighter = saved("p.dhgr", MP_MODE_COLOR);

    ck_assert_int_gt(count_shown(&lighter, MP_DISPLAY_RGB, MP_WHITE),
                     count_shown(&before, MP_DISPLAY_RGB, MP_WHITE) + 30000);
    keys("ctrl+z");
    menu("Picture", "Adapt to Another Display…");
    await_window("Adapt");
    click_on("Adapt");
    await_window("Mauve Paint");
    await(is_shown("Undo Adapt to Another Display"));

    MpPicture adapted = saved("p.dhgr", MP_MODE_COLOR);

    ck_assert(!mp_picture_equal(&adapted, &before) && !mp_picture_equal(&adapted, &lighter));
    quit();
}

TEST(someone_who_only_draws_meets_none_of_it)
{
    start_on("p", solid_picture(MP_MODE_COLOR, 9));
    keys("w");
    await(is_shown("Dithered Area"));
    ck_assert(!is_shown("By Source") && !is_shown("Soft Edge") && !is_shown("Clone"));
    quit();
}
