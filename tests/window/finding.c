/* How commands are found, and their keys; the history; the ways in; and the manual. */
#include "desk.h"

static void find_command(const char *words)
{
    keys_to_window("ctrl+f");
    enter_text(words);
}

TEST(a_command_a_tool_and_an_option_are_found_by_part_of_their_names)
{
    start_on("a", (MpPicture){0});
    find_command("ectang");
    await(says("Select Rectangle") && is_shown("U"));
    enter_text("rectangle");
    keys_to_window("Return");
    find_command("FILLED");
    keys_to_window("Return");
    drag(0, 0, 27, 9);
    find_command("flip");
    await(is_shown("Shift+H"));
    keys("Down");
    keys_to_window("Return");

    MpPicture picture = saved("a", MP_MODE_COLOR);

    ck_assert(picture.bytes[186][1] == 0x7F && picture.bytes[5][1] == 0);
    find_command("tolerance");
    keys("Return");
    await(says("From 0 to 100") && takes_keys(active_window()));
    enter_text("73");
    keys_to_window("Return");
    await(strstr(read_settings(), "tolerance=73"));
    quit();
}

TEST(a_command_that_is_not_possible_is_shown_and_not_run)
{
    start_on("a", (MpPicture){0});
    find_command("merge down");
    await(!is_enabled("Merge Down"));
    keys("Return");
    enter_text("boot");
    await(says("Export for the Apple II"));
    enter_text("qqq");
    await(says("Nothing has that name"));
    keys("Return");
    keys_to_window("Escape");
    quit();
}

static void wait_for_key(const char *command)
{
    keys_to_window("ctrl+comma");
    enter_text(command);
    click_on(command);
    await(says("Press a key…"));
}

TEST(a_key_is_moved_to_another_command_and_stays_there)
{
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    wait_for_key("Invert Bit 7");
    keys("Left");
    await(says("for moving about"));
    keys_to_window("e");
    await(says("belongs to “Eraser”"));
    keys_to_window("Return");
    await(is_shown("Reset This Key"));
    keys_to_window("Escape");
    click_on("Picture");
    await(is_shown("E"));
    keys("Escape");
    await(!is_shown("popover"));
    quit();

    start_on_file("a");
    keys("e");
    ck_assert_int_eq(saved("a", MP_MODE_COLOR).bytes[0][0], 0xCC);
    ck_assert(is_checked("Pencil"));
    keys_to_window("ctrl+question");
    enter_text("Invert Bit 7");
    click_on("Reset This Key");
    await(!is_shown("Reset This Key"));
    keys_to_window("Escape");
    keys("e");
    await(is_checked("Eraser"));
    ck_assert(is_saved());
    quit();
}

TEST(the_canvas_follows_the_keys_too_and_survives_odd_ones)
{
    preset("keys={'canvas.click': 'F6', 'win.undo': 'no such key', 'not an action': 'F8'}");
    start_on("a", (MpPicture){0});
    point_at(0, 0);
    keys("z F8");
    settle();
    ck_assert(is_saved());
    keys("F6");
    ck_assert_int_eq(saved("a", MP_MODE_COLOR).bytes[0][0], 0x0F);
    quit();
}

TEST(a_key_means_the_same_with_one_frame)
{
    start_on("a", (MpPicture){0});
    point_at(0, 0);
    keys("period period comma Return F3");
    settle();
    ck_assert(is_saved());
    click(0, 0);
    ck_assert_int_eq(saved("a", MP_MODE_COLOR).bytes[0][0], 0x0F);
    quit();
}

TEST(the_history_goes_back_to_a_step_and_forth_again)
{
    start_on("a", (MpPicture){0});
    drag(0, 0, 27, 0);
    keys("l");
    drag(0, 1, 27, 1);
    keys("shift+n ctrl+h");
    MpRect first = area_of("As It Was Opened");

    /* The tools have the same names as their steps. */
    xdo("mousemove %d %d", first.x, first.y + 2 * first.height);
    press_button();
    xdo("mouseup 1");
    await(canvas_pixel(9, 1) == 0 && canvas_pixel(9, 0) == 0xFFFFFF);
    click_on("As It Was Opened");
    await(canvas_pixel(9, 0) == 0);
    keys("ctrl+y ctrl+y");
    await(is_enabled("Redo New Layer"));
    ck_assert_int_eq(saved("a", MP_MODE_COLOR).bytes[1][3], 0x7F);
    quit();
}

TEST(the_ways_in_cost_no_click_and_go_at_the_first_stroke)
{
    start(NULL);
    MpPoint words = middle_of(area_of("Draw here, or begin with"));

    xdo("mousemove %d %d", words.x, words.y);
    press_button();
    xdo("mouseup 1");
    await(is_modified() && !is_shown("A Disk…"));
    keys_to_window("ctrl+s");
    choose_file("first_one.dhgr");
    await(is_saved());
    quit();

    start(NULL);
    choose("A Recent File", "first_one.dhgr");
    await(g_str_has_prefix(title(), "first_one.dhgr") && !is_shown("A Disk…"));
    quit();
}

TEST(every_page_of_the_manual_opens)
{
    start_on("a", (MpPicture){0});
    keys_to_window("F1");
    await(says("Chat Mauve") && says("Extasie"));
    click_on("The Screen, Close Up");
    await(count_pixels(window_area(), 0xFF7247) > 2000);
    click_on("Back");
    await(says("Extasie"));
    keys("ctrl+f");
    enter_text("hidden page is always");
    keys("Return");
    await(says("Slide shows") && says("Our own formats"));
    for (const char *const *page =
             (const char *[]){"Tutorial", "Touching Up", "Animation", "In Your Own Program",
                              "Sprites and Tiles", "Command Line", "Displays", "Converter",
                              "Formats", "The Project File", "Performance", "Architecture", NULL};
         *page; page++) {
        click_on(*page);
        settle();
        require(!says("Dots and Pixels"), "%s is missing", *page);
    }
    keys_to_window("Escape");
    quit();
}

TEST(a_menu_that_was_open_loses_a_key)
{
    start_on("a", (MpPicture){0});
    click_on("File");
    await(is_shown("F5"));
    keys("Escape");
    await(!is_shown("popover"));
    wait_for_key("Try in Emulator");
    keys("BackSpace");
    await(is_shown("Reset This Key"));
    keys_to_window("Escape");
    click_on("File");
    await(is_shown("Try in Emulator") && !is_shown("F5"));
    keys("Escape");
    await(!is_shown("popover"));
    quit();
}

TEST(the_first_item_of_a_submenu_opens_no_other_menu)
{
    start(NULL);
    menu("File", "Samples", "Sample Picture");
    await_window("Sample");
    ck_assert(!is_shown("popover"));
    quit();
}
