/* How the window shares out its room, and what it remembers of the view. */
#include "desk.h"

TESTS(on_a_laptop_the_picture_is_large_and_four_layers_show, 2)
{
    open_desk("Xvfb -screen 0 1366x700x24");
    preset("whole-zooms=false");
    write_screen("a", (MpPicture[]){solid_picture(MP_MODE_MIXED, 9)});
    start("a");
    await(g_str_has_prefix(title(), "a –"));
    keys(round ? "3 shift+n shift+n shift+n alt+n" : "3 shift+n shift+n shift+n");
    await(is_shown("Layer 3") && is_shown("frames") == round);
    MpRect canvas = area_of("canvas"), status = area_of("status");

    ck_assert_int_ge(
        count_pixels((MpRect){middle_of(canvas).x, canvas.y, 1, canvas.height}, 0xFF7247),
        canvas.height * 4 / 5);
    ck_assert_int_le(area_of("Background").y + area_of("Background").height, status.y);
    ck_assert_int_ge(area_of("Layer 3").y, area_of("New Layer").y + area_of("New Layer").height);
    kill_editor();
}

TEST(tab_hides_the_panels_and_they_fold)
{
    start_on("a", (MpPicture){0});
    int width = area_of("canvas").width;

    keys("Tab");
    await(area_of("canvas").width > width + 300 && !is_shown("Pencil"));
    keys("Tab");
    await(area_of("canvas").width == width);
    int top = area_of("Patterns").y;

    click_on("Monitor");
    await(area_of("Patterns").y < top - 90);
    quit();
    start_on_file("a");
    ck_assert_int_lt(area_of("Patterns").y, top - 90);

    /* Among the controls, Tab only moves on. */
    keys("shift+Tab Tab");
    settle();
    ck_assert(is_shown("Pencil"));
    quit();
}

TEST(a_project_opens_as_it_was_last_seen)
{
    write_screen("a", &(MpPicture){0});
    cli("convert", "a", "a.mauve");
    cli("convert", "a", "b.mauve");
    GBytes *before = read_file("a.mauve");

    start_on_file("a.mauve");
    point_at(20, 20);
    keys("plus plus plus F7");
    await(says("4×"));
    quit();
    preset("");
    start_on_file("b.mauve");
    ck_assert(says("1×"));
    quit();
    start("a.mauve");
    await(says("4×") && is_shown("Display of the Second Pane"));
    MpPoint middle = middle_of(area_of("canvas"));

    xdo("mousemove %d %d", middle.x, middle.y);
    await(says("cell 2") || says("cell 3"));
    quit();
    ck_assert(g_bytes_equal(before, read_file("a.mauve")));
}

TEST(the_second_pane_never_opens_on_the_display_of_the_first)
{
    preset("monitor-display='mono'");
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    run_action("display::composite");
    await(!is_shown("RGB"));
    keys("F7");
    await(is_shown("RGB") && is_shown("Composite"));
    run_action("display::rgb");
    settle();
    ck_assert(is_shown("RGB") && is_shown("Composite"));
    quit();
}
