/* The pixel artist's kit, in the real window. */
#include "desk.h"

enum {
    ORANGE = 9,
    GREEN = 12
};

TEST(a_brush_outlives_the_window_shows_itself_and_is_recolored)
{
    start_on("a", solid_picture(MP_MODE_COLOR, ORANGE));
    MpRgb orange = canvas_pixel(100, 100);

    keys("m");
    drag(0, 0, 39, 9);
    keys("ctrl+b");
    await(is_shown("Brush 1"));
    quit();
    start_on("b", (MpPicture){0});
    click_on("Brush 1");
    point_at(200, 100);
    await(canvas_pixel(205, 102) == orange && !is_modified());
    keys("bracketright");
    await(canvas_pixel(235, 108) == orange);
    keys_to_window("ctrl+u");
    choose("What Orange Becomes", "Green");
    keys_to_window("Return");
    click(200, 100);

    MpPicture picture = saved("b", MP_MODE_COLOR);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, GREEN), 80 * 20);
    quit();
}

TEST(a_key_zooms_on_the_pointer_and_the_monitor_moves_the_view)
{
    start_on("a", (MpPicture){0});
    point_at(100, 50);
    await(says("dot 100, 50"));
    keys("plus plus plus");
    await(says("4×"));
    xdo("mousemove_relative 1 0");
    settle();
    ck_assert(says("dot 100, 50"));

    MpRect monitor = area_of("monitor");
    MpPoint middle = middle_of(area_of("canvas"));

    xdo("mousemove %d %d", middle_of(monitor).x, middle_of(monitor).y);
    press_button();
    xdo("mousemove %d %d mouseup 1 mousemove %d %d", monitor.x - 40, monitor.y - 40, middle.x + 1,
        middle.y + 1);
    await(says("dot 0, 0"));
    quit();
}

TEST(a_selection_is_turned_by_its_handle_and_back_by_the_dialog)
{
    MpPicture bar = {.mode = MP_MODE_MONO};

    memset(bar.bytes[100] + 30, 0x7F, 20);
    start_on("a", bar);
    keys("m");
    drag(210, 95, 349, 105);
    xdo("keydown shift");
    drag(280, 85, 400, 101);
    xdo("keyup shift");
    await(canvas_pixel(280, 70) == 0xFFFFFF || canvas_pixel(279, 70) == 0xFFFFFF);
    keys_to_window("ctrl+shift+r");
    keys("ctrl+a minus 9 0");
    keys_to_window("Return");
    keys("Return");
    await(is_saved());
    ck_assert_int_eq(canvas_pixel(220, 100), 0xFFFFFF);
    quit();
}
