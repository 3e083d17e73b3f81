/* Layers and projects, in the real window. */
#include "desk.h"

#include <glib/gstdio.h>

#include "image/image.h"

enum {
    BLUE = 6
};

/* A white line on a layer of its own, over a blue background in the file "a". */
static void start_with_a_layer(void)
{
    start_on("a", solid_picture(MP_MODE_COLOR, BLUE));
    click_on("New Layer");
    await(is_shown("Layer 1"));
    drag(0, 10, 27, 10);
}

static void save_as(const char *name)
{
    keys_to_window("ctrl+shift+s");
    choose_file(name);
    await(exists(name) && is_saved());
}

/* What unzip gets out of the project, once that is saved. */
static MpPicture flattened(const char *project)
{
    await(takes_keys(active_window()));
    keys("ctrl+s");
    settle();
    await(is_saved());
    ck_assert_int_eq(run("unzip", "-oq", project, "frames/0001.dhgr"), 0);
    return read_screen("frames/0001.dhgr", MP_MODE_COLOR);
}

static int color_at(MpPicture picture, int x, int y)
{
    return shown(&picture, MP_DISPLAY_RGB, x, y);
}

static void assert_layers(const char *project, int count)
{
    flattened(project);
    cli("info", project);
    assert_contains(printed, text("layers: %d\n", count));
}

TEST(a_layer_moves_after_the_project_is_reopened_and_leaves_no_hole)
{
    start_with_a_layer();
    keys_to_window("ctrl+shift+s");
    choose_file(NULL);
    await(exists("a.mauve") && is_saved());
    quit();
    start_on_file("a.mauve");
    keys("v");
    drag(10, 10, 110, 50);
    keys("Right Down");
    MpPicture picture = flattened("a.mauve");

    ck_assert_int_eq(color_at(picture, 12, 10), BLUE);
    ck_assert_int_eq(color_at(picture, 104, 51), MP_WHITE);
    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 28);
    click_on("Hide Layer 1");
    picture = flattened("a.mauve");
    MpPicture background = read_screen("a", MP_MODE_COLOR);

    assert_same_picture(&picture, &background);
    quit();
}

TEST(the_layer_actions_work_and_are_undone)
{
    start_with_a_layer();
    save_as("p.mauve");
    run_action("new-layer");
    drag(0, 20, 27, 20);
    run_action("toggle-layer");
    ck_assert_int_eq(color_at(flattened("p.mauve"), 4, 20), BLUE);
    run_action("toggle-layer");
    run_action("merge-down");
    assert_layers("p.mauve", 2);
    run_action("select-layer(0)");
    run_action("new-layer");
    run_action("delete-layer");
    assert_layers("p.mauve", 2);
    run_action("flatten");
    assert_layers("p.mauve", 1);
    ck_assert_int_eq(color_at(flattened("p.mauve"), 4, 20), MP_WHITE);
    keys("ctrl+z ctrl+z");
    assert_layers("p.mauve", 3);
    quit();
}

TEST(a_layer_is_renamed_locked_and_dragged_under_another)
{
    start_with_a_layer();
    save_as("p.mauve");
    click_on("New Layer");
    choose("Layer Menu", "Rename…");
    await(says("Rename the Layer"));
    type("<b>Sun");
    keys_to_window("Return");
    keys("x");
    drag(0, 10, 27, 10);
    click_on("Lock the Layer");
    drag(0, 30, 27, 30);
    await(says("This layer is locked"));
    ck_assert_int_eq(color_at(flattened("p.mauve"), 4, 30), BLUE);
    ck_assert_int_eq(color_at(flattened("p.mauve"), 4, 10), MP_BLACK);
    click_on("Layer 1");
    MpPoint from = middle_of(area_of("Layer 1")), to = middle_of(area_of("<b>Sun"));

    xdo("mousemove %d %d mousedown 1", from.x, from.y);
    for (int step = 1; step <= 4; step++) {
        xdo("mousemove %d %d sleep 0.1", from.x + 5 * step, from.y + (to.y - from.y) * step / 4);
    }
    xdo("mouseup 1");
    await(is_modified());
    ck_assert_int_eq(color_at(flattened("p.mauve"), 4, 10), MP_WHITE);
    quit();
}

TEST(saving_layers_to_a_flat_file_asks_once_and_again_at_closing)
{
    start_with_a_layer();
    keys_to_window("ctrl+s");
    await(says("Save as a Project?"));
    keys_to_window("alt+f");
    await(is_saved() && color_at(read_screen("a", MP_MODE_COLOR), 4, 10) == MP_WHITE);
    drag(0, 20, 27, 20);
    ck_assert_int_eq(color_at(saved("a", MP_MODE_COLOR), 4, 20), MP_WHITE);
    keys_to_window("ctrl+q");
    await(says("Its layers and frames will be lost"));
    keys_to_window("Return");
    await_window("Save As");
    await(says("a.mauve"));
    choose_file(NULL);
    await(editor_has_ended());
    ck_assert(exists("a.mauve"));
}

TEST(a_project_repeats_its_exports_after_showing_where_they_go)
{
    start_with_a_layer();
    save_as("p.mauve");
    keys_to_window("ctrl+shift+s");
    choose_file("out.dhgr");
    await(exists("out.dhgr"));
    assert_contains(title(), "p.mauve");
    flattened("p.mauve");
    quit();
    start_on_file("p.mauve");
    drag(0, 20, 27, 20);
    keys_to_window("ctrl+shift+e");
    await(says("/out.dhgr"));
    ck_assert_int_eq(color_at(read_screen("out.dhgr", MP_MODE_COLOR), 4, 20), BLUE);
    keys_to_window("alt+e");
    await(color_at(read_screen("out.dhgr", MP_MODE_COLOR), 4, 20) == MP_WHITE);
    drag(0, 30, 27, 30);
    keys("ctrl+shift+e");
    await(color_at(read_screen("out.dhgr", MP_MODE_COLOR), 4, 30) == MP_WHITE);
}

/* Shaded on its left half, and transparent on its right. */
static void write_image(void)
{
    g_autoptr(MpImage) image = mp_image_new(140, 96);

    for (int y = 0; y < 96; y++)
        for (int x = 0; x < 70; x++)
            memcpy(mp_image_at(image, x, y), (guint8[]){150 + x, 150 + x, 100 + y, 255}, 4);

    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file("half.png", g_bytes_get_data(png, NULL), g_bytes_get_size(png));
}

TEST(an_image_layer_is_restored_after_its_file_is_gone)
{
    write_image();
    start_on("a", solid_picture(MP_MODE_COLOR, BLUE));
    menu("File", "Import", "As a Layer…");
    choose_file("half.png");
    await_window("Import");
    keys_to_window("alt+i");
    await(is_shown("half"));
    save_as("p.mauve");
    MpPicture first = flattened("p.mauve");

    ck_assert_int_eq(color_at(first, 400, 90), BLUE);
    ck_assert_int_lt(count_shown(&first, MP_DISPLAY_RGB, BLUE), MP_WIDTH * MP_HEIGHT * 6 / 10);
    keys("b x");
    await(find_picture());
    drag(100, 90, 160, 90);
    ck_assert_int_eq(color_at(flattened("p.mauve"), 120, 90), MP_BLACK);
    quit();
    ck_assert_int_eq(g_remove("half.png"), 0);
    start_on_file("p.mauve");
    keys("h");
    drag(90, 90, 170, 90);
    MpPicture restored = flattened("p.mauve");

    assert_same_picture(&restored, &first);
    quit();
}

TEST(an_image_is_attached_without_changing_a_dot)
{
    write_image();
    start_on("a", solid_picture(MP_MODE_COLOR, BLUE));
    keys("h");
    click_on("Attach an Image…");
    choose_file("half.png");
    await_window("Attach");
    keys_to_window("alt+a");
    save_as("p.mauve");
    MpPicture picture = flattened("p.mauve"), before = read_screen("a", MP_MODE_COLOR);

    assert_same_picture(&picture, &before);
    keys("h");
    await(find_picture());
    drag(400, 90, 460, 90);
    ck_assert_int_eq(color_at(flattened("p.mauve"), 432, 90), MP_BLACK);
    quit();
}

TEST(the_sample_has_layers_and_closes_without_a_question)
{
    start(NULL);
    run_action("open-sample");
    await(is_shown("Hide Moon"));
    quit();
}

TEST(shift_click_selects_layers_and_the_right_button_opens_their_menu)
{
    start_with_a_layer();
    click_on("New Layer");
    await(is_shown("Layer 2"));
    drag(0, 20, 27, 20);
    xdo("keydown shift");
    click_on("Layer 1");
    xdo("keyup shift");
    keys("v");
    drag(200, 100, 256, 100);
    save_as("p.mauve");

    MpPicture moved = flattened("p.mauve");

    ck_assert(color_at(moved, 60, 10) == MP_WHITE && color_at(moved, 60, 20) == MP_WHITE &&
              color_at(moved, 4, 10) == BLUE);

    MpPoint row = middle_of(area_of("Layer 1"));

    xdo("mousemove %d %d click 3", row.x, row.y);
    await(is_shown("Merge Down"));
    keys("Escape");
    await(!is_shown("Merge Down"));
    quit();
}
