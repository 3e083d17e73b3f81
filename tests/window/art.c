/* The Art style and its fills, in the real window. */
#include "desk.h"

#include "image/image.h"

#define STYLE "The Kind of Image"

/* A blue field and a smaller red one, of a size that is no screen's. */
static void write_flag(const char *path)
{
    g_autoptr(MpImage) image = mp_image_new(730, 500);

    for (int i = 0; i < 730 * 500; i++)
        memcpy(image->rgba + 4 * i, i % 730 < 500 ? "\x50\x90\xE0\xFF" : "\xD0\x50\x30\xFF", 4);

    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file(path, g_bytes_get_data(png, NULL), g_bytes_get_size(png));
}

static void save_as(const char *name)
{
    keys_to_window("ctrl+shift+s");
    choose_file(name);
    await(exists(name));
}

TEST(a_flat_color_is_refilled_and_the_project_remembers_it)
{
    write_flag("flag.png");
    cli("convert", "flag.png", "plain.dhgr");
    start("flag.png");
    await(says("in the Art style"));
    click_on("Style");
    choose(STYLE, "Photo");
    await(says("in the Photo style") && !is_shown("Flat Color 1 and Its Fill"));
    choose(STYLE, "Automatic");
    MpRect flat = area_of("Flat Color 1 and Its Fill");

    /* The button itself is gray. */
    await(mp_rgb_luma(screen_pixel(flat.x + flat.width / 3, middle_of(flat).y)) < 200);
    click_on("Flat Color 1 and Its Fill");
    await(is_shown("The Nearest Fill"));
    MpRect nearest = area_of("The Nearest Fill");

    xdo("mousemove %d %d click 1", nearest.x + nearest.width / 2, nearest.y + nearest.height + 40);
    await(!is_shown("The Nearest Fill"));
    click_on("Import");
    await(is_modified());
    save_as("flag.mauve");
    await(is_saved());
    quit();
    cli("convert", "flag.mauve", "refilled.dhgr");
    ck_assert(!same_files("refilled.dhgr", "plain.dhgr"));

    start_on_file("flag.mauve");
    keys_to_window("ctrl+r");
    click_on("Style");
    choose("Flat Color 1 and Its Fill", "The Nearest Fill");
    click_on("Reconvert");
    await(is_modified());
    keys("ctrl+s");
    await(is_saved());
    quit();
    cli("convert", "flag.mauve", "again.dhgr");
    ck_assert(same_files("again.dhgr", "plain.dhgr"));
}

TEST(any_color_paints_a_regular_fill)
{
    MpRow first, row;

    start_on("a.dhgr", solid_picture(MP_MODE_COLOR, MP_BLACK));
    run_action("true-color");
    await_window("Any Color");
    click_on("As a regular pattern");
    click_on("Select");
    await_window("a.dhgr");
    keys("g");
    click(100, 100);
    MpPicture picture = saved("a.dhgr", MP_MODE_COLOR);

    ck_assert_int_lt(count_shown(&picture, MP_DISPLAY_RGB, MP_BLACK), MP_WIDTH * MP_HEIGHT);
    for (int y = 4; y < MP_HEIGHT; y++) {
        mp_picture_get_row(&picture, y % 4, &first);
        mp_picture_get_row(&picture, y, &row);
        ck_assert_mem_eq(row.dots, first.dots + 8, MP_WIDTH - 8);
    }
}

/* A black block with transparent margins. */
TEST(a_ground_is_chosen_and_a_click_takes_another_candidate)
{
    g_autoptr(MpImage) image = mp_image_new(730, 500);

    for (int y = 100; y < 200; y++)
        for (int x = 100; x < 200; x++)
            mp_image_at(image, x, y)[3] = 255;

    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file("block.png", g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    start("block.png");
    await(says("ground: White"));
    ck_assert(is_checked("Trim the empty margins"));
    await(count_pixels(area_of("Take This One: On Black"), 0x000000) > 3000);
    click_on("Take This One: On Black");
    await(says("The result is blank"));
    click_on("Take This One: On White");
    await(says("ground: White"));
    click_on("Take This One: Mono 560");
    await(is_shown("Take This One: Color 140") && says("ground: White"));
    keys_to_window("alt+i");
    await(is_modified());
    save_as("p.mauve");
    await(is_saved());
    cli("info", "p.mauve");
    assert_contains(printed, "mode: mono");
    quit();
}
