#include "desk.h"

#define BLANK(mode_) ((MpPicture){.mode = (mode_)})
/* The inks follow white in this order: gray 1, then orange. */
#define ORANGE "greater greater"

static int saved_count(MpMode mode, int color)
{
    MpPicture picture = saved("a", mode);

    return count_shown(&picture, mode == MP_MODE_HGR ? MP_DISPLAY_RGB : mp_display_for_mode(mode),
                       color);
}

TEST(color_and_mono_are_painted_side_by_side_and_undone)
{
    start_on("a", BLANK(MP_MODE_MIXED));
    keys(ORANGE);
    drag(0, 0, 27, 0);
    keys("less less less less less less less less less less less");
    drag(28, 0, 30, 0);
    ck_assert_mem_eq(saved("a", MP_MODE_MIXED).bytes[0], "\xCC\x99\xB3\xE6\x07\0", 6);
    keys("ctrl+z ctrl+z ctrl+shift+z");
    ck_assert_mem_eq(saved("a", MP_MODE_MIXED).bytes[0], "\xCC\x99\xB3\xE6\0\0", 6);
    quit();
}

TEST(the_monitor_follows_a_shape_until_escape)
{
    preset("filled=true");
    start_on("a", BLANK(MP_MODE_COLOR));
    MpRect monitor = area_of("monitor");
    int black = count_pixels(monitor, 0);

    ck_assert_int_gt(black, monitor.width * monitor.height * 9 / 10);
    keys("u");
    point_at(100, 50);
    xdo("mousedown 1");
    point_at(400, 150);
    await(count_pixels(monitor, 0) < black * 4 / 5 && canvas_pixel(300, 100) == 0xFFFFFF);
    keys("Escape");
    xdo("mouseup 1");
    await(count_pixels(monitor, 0) == black);
    quit();
}

/* It has one dot in each of 501 columns. The arguments are words for xdotool. */
static void draw_zigzag(const char *at_each_corner, const char *halfway)
{
    const char *path = "mousedown 1";

    point_at(0, 20);
    for (int i = 1; i <= 20; i++)
        path = text("%s%s mousemove %d %d%s", path, at_each_corner, origin.x + 25 * i,
                    origin.y + 2 * (20 + i % 2 * 20), i == 10 ? halfway : "");
    xdo("%s mouseup 1", path);
}

TEST(a_fast_stroke_passes_through_every_point)
{
    start_on("a", BLANK(MP_MODE_MONO));
    draw_zigzag("", "");
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 501);
    quit();
}

/* Swapping the inks has the window laid out anew, and GTK then asks where the pointer is. By the
 * time of the answer it has gone on; with the longer lag, the button is up as well. */
TESTS(a_stroke_is_neither_bent_nor_cut_short_when_the_editor_lags, 2)
{
    g_setenv("TEST_LAG", round ? "1000" : "100", TRUE);
    start_on("a", BLANK(MP_MODE_MONO));
    draw_zigzag(" sleep 0.02", " key x x sleep 0.1");
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 501);
    quit();
}

TEST(each_shape_is_drawn_with_the_pointer)
{
    start_on("a", BLANK(MP_MODE_MONO));
    keys("l");
    drag(10, 10, 109, 40);
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 100);
    keys("ctrl+z u");
    drag(10, 10, 49, 29);
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 116);
    keys("g");
    click(20, 20);
    keys("e");
    drag(10, 15, 49, 15);
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 760);
    keys("ctrl+z ctrl+z ctrl+z shift+u");
    xdo("keydown shift");
    drag(100, 50, 199, 60);
    xdo("keyup shift key g");
    click(150, 75);
    ck_assert_double_eq_tol(saved_count(MP_MODE_MONO, MP_WHITE), G_PI * 50 * 25, 150);
    keys("ctrl+z ctrl+z p");
    click(10, 10);
    click(109, 10);
    click(10, 109);
    keys("Return");
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 297);
    keys("ctrl+z shift+l");
    drag(100, 20, 300, 20);
    click(100, 100);
    click(300, 100);
    MpPicture curve = saved("a", MP_MODE_MONO);

    ck_assert_int_eq(shown(&curve, MP_DISPLAY_MONO, 200, 80), MP_WHITE);
    quit();
}

TEST(inks_are_picked_replaced_sprayed_and_blended)
{
    start_on("a", solid_picture(MP_MODE_COLOR, 6));
    keys("i");
    click(50, 50);
    keys("x " ORANGE " r");
    click(50, 50);
    ck_assert_int_eq(saved_count(MP_MODE_COLOR, 1), MP_WIDTH * MP_HEIGHT);
    keys("shift+g");
    drag(0, 50, 559, 50);
    ck_assert_double_eq_tol(saved_count(MP_MODE_COLOR, 6), 280 * 192, 900);
    keys("ctrl+z x shift+b");
    drag(100, 50, 300, 50);
    int sprayed = saved_count(MP_MODE_COLOR, 6);

    ck_assert(sprayed > 100 && sprayed < 240 * 17);
    quit();
}

TEST(text_is_typed_on_the_canvas_with_its_accents)
{
    start_on("a", BLANK(MP_MODE_COLOR));
    keys("t");
    click(100, 50);
    keys("L ISO_Level3_Shift+apostrophe E x BackSpace Return");
    /* L has 9 pixels, E has 12, and the accent 2. */
    ck_assert_int_eq(saved_count(MP_MODE_COLOR, MP_WHITE), 4 * 23);
    quit();
}

TEST(the_mode_brush_and_the_offer_set_bit_7)
{
    MpPicture marked = solid_picture(MP_MODE_MIXED, 9);

    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    keys("3");
    await(canvas_pixel(300, 100) != 0xFF7247);
    keys("alt+m");
    await(g_str_has_prefix(title(), "•"));
    MpPicture picture = saved("a", MP_MODE_MIXED);

    assert_same_picture(&picture, &marked);
    await(canvas_pixel(300, 0) == 0xFF7247);
    keys("k");
    point_at(30, 0);
    xdo("click 3");
    ck_assert_mem_eq(saved("a", MP_MODE_MIXED).bytes[0] + 3, "\xE6\x4C\x19\x33\x66\xCC", 6);
    quit();
}

TEST(selections_are_made_moved_flipped_and_stamped)
{
    MpPicture art = BLANK(MP_MODE_COLOR);

    for (int y = 20; y < 30; y++)
        memcpy(art.bytes[y] + 8, "\x4C\x19\x33\x66", 4);
    start_on("a", art);
    keys("m");
    drag(48, 15, 107, 35);
    drag(70, 25, 171, 45);
    keys("Right shift+h Return");
    MpPicture moved = saved("a", MP_MODE_COLOR);

    ck_assert(count_shown(&moved, MP_DISPLAY_RGB, 9) == 280 &&
              shown(&moved, MP_DISPLAY_RGB, 176, 40) == 9 &&
              shown(&moved, MP_DISPLAY_RGB, 175, 40) == 0);
    keys("ctrl+d w");
    click(180, 45);
    keys("ctrl+b");
    click(400, 150);
    ck_assert_int_eq(saved_count(MP_MODE_COLOR, 9), 560);
    keys("q");
    point_at(300, 100);
    xdo("mousedown 1");
    point_at(550, 100);
    point_at(400, 190);
    xdo("mouseup 1 key Delete");
    ck_assert_int_eq(saved_count(MP_MODE_COLOR, 9), 280);
    quit();
}

TEST(copying_reaches_other_windows_and_other_programs)
{
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    keys("m");
    drag(0, 0, 27, 9);
    keys("ctrl+c");
    await(run("sh", "-c", "xclip -o -selection clipboard -t image/png > copy.png") == 0);
    cli("info", "copy.png");
    assert_contains(printed, "28x20");
    keys_to_window("ctrl+n");
    keys("ctrl+v");
    await(g_str_has_prefix(title(), "• Untitled"));
    keys_to_window("ctrl+s");
    choose_file("b.dhgr");
    await(exists("b.dhgr"));
    ck_assert_mem_eq(read_screen("b.dhgr", MP_MODE_COLOR).bytes[9], "\x4C\x19\x33\x66\0", 5);
    quit();
}

TEST(hi_res_is_painted_by_the_same_tools_and_from_the_keyboard)
{
    start_on("a", BLANK(MP_MODE_HGR));
    keys("greater greater g z");
    ck_assert_mem_eq(saved("a", MP_MODE_HGR).bytes[100], "\xAA\xD5\xAA\xD5", 4);
    keys("2 x l d Right Right Right d");
    ck_assert_mem_eq(saved("a", MP_MODE_HGR).bytes[96] + 20, "\xA0\xD5", 2);
    quit();
}

TESTS(the_canvas_is_crisp_at_any_zoom_and_scale, 2)
{
    const int dot = 32 << round;
    MpPicture stripes = BLANK(MP_MODE_MONO);

    for (int i = 0; i < MP_HEIGHT * MP_ROW_BYTES; i++)
        stripes.bytes[i / MP_ROW_BYTES][i % MP_ROW_BYTES] = i % 2 ? 0x2A : 0x55;
    write_screen("a.a2fm", &stripes);
    if (round)
        open_desk(text("Xvfb -screen 0 %dx%dx24", 2 * DESK_WIDTH, 2 * DESK_HEIGHT));
    g_setenv("GDK_SCALE", round ? "2" : "1", TRUE);
    start("a.a2fm");
    await(g_str_has_prefix(title(), "a.a2fm"));
    keys("plus plus plus plus plus plus plus plus plus");
    MpPoint at = middle_of(area_of("canvas"));
    MpRect middle = {at.x - 128, at.y - 64, 256, 128};

    await(count_pixels((MpRect){at.x - dot, at.y, 2 * dot, 1}, screen_pixel(at.x, at.y)) == dot &&
          screen_pixel(at.x, at.y) != screen_pixel(at.x + dot, at.y) &&
          count_pixels(middle, 0xFFFFFF) == 128 * 128 && count_pixels(middle, 0) == 128 * 128);
    quit();
}

TEST(seams_and_fringes_are_marked_and_seams_fixed)
{
    MpPicture picture = BLANK(MP_MODE_MIXED);

    memcpy(picture.bytes[50], "\x80\xE0\x00\x80", 4);
    start_on("a", picture);
    keys("F4");
    await(canvas_pixel(14, 50) == 0xFF1E1E && canvas_pixel(13, 50) != 0xFF1E1E);
    keys("F4 shift+F3");
    await(count_pixels((MpRect){origin.x, origin.y + 100, 28, 1}, 0xFF2BD6) > 0);
    menu("Picture", "Fix Seams");
    saved("a", MP_MODE_MIXED);
    cli("info", "a");
    assert_contains(printed, "seam dots: 0");
    quit();
}

TEST(the_preview_fills_the_screen_in_green)
{
    preset("phosphor='green'");
    start_on("a", solid_picture(MP_MODE_MONO, MP_WHITE));
    keys_to_window("F11");
    await(screen_pixel(DESK_WIDTH / 2, DESK_HEIGHT / 2) == 0x3CFF5A && screen_pixel(5, 5) == 0);
    keys_to_window("Escape");
    quit();
}

TEST(tool_settings_are_remembered)
{
    start_on("a", BLANK(MP_MODE_MONO));
    keys("bracketright");
    quit();
    start_on("a", BLANK(MP_MODE_MONO));
    click(50, 50);
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 8);
    assert_contains(read_settings(), "sidebar-width=");
    quit();
}

TEST(the_options_leave_the_keys_to_the_text)
{
    start_on("a", BLANK(MP_MODE_COLOR));
    keys("t");
    click(100, 50);
    await(count_pixels((MpRect){origin.x + 90, origin.y + 70, 40, 60}, 0) < 2400);
    click_on("Larger Text");
    type("1e");
    keys("Return");
    ck_assert_int_gt(saved_count(MP_MODE_COLOR, MP_WHITE), 4 * 18 * 4);
    quit();
}

TEST(instruments_show_on_the_canvas_and_the_inspector_edits_a_bit)
{
    preset("grid-cells=true\ninspector=true");
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    await(canvas_pixel(28, 9) != 0xFF7247 && canvas_pixel(29, 9) == 0xFF7247);
    keys("F2");
    await(canvas_pixel(29, 9) != 0xFF7247);
    point_at(30, 1);
    await(says("AUX $2402 = $4C"));
    keys("n");
    ck_assert(is_checked("Bit 2") && !is_checked("Bit 1"));
    click_on("Bit 2");
    ck_assert_int_eq(saved("a", MP_MODE_COLOR).bytes[1][4], 0x48);
    quit();
}

TEST(buttons_follow_the_actions_that_a_script_runs)
{
    start_on("a", BLANK(MP_MODE_MONO));
    ck_assert(is_checked("Pencil") && !is_checked("Line") && !is_enabled("Undo"));
    run_action("tool::line");
    ck_assert(is_checked("Line") && !is_checked("Pencil"));
    drag(10, 10, 109, 40);
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 100);
    ck_assert(is_enabled("Undo") && !is_enabled("Redo"));
    run_action("undo");
    ck_assert(is_enabled("Redo"));
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), 0);
    quit();
}

TEST(the_sidebar_of_a_short_window_scrolls_to_its_patterns)
{
    preset("window-size=(1200, 400)\ninspector=true");
    start_on("a", BLANK(MP_MODE_MONO));
    ck_assert_int_gt(area_of("Lines").y, area_of("New Layer").y);
    click_on("Lines");
    click_on("Fill");
    click(50, 50);
    ck_assert_int_eq(saved_count(MP_MODE_MONO, MP_WHITE), MP_WIDTH * MP_HEIGHT / 2);
    quit();
}
