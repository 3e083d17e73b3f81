/* What the window offers to someone who is writing a program. */
#include "desk.h"

static void answer(const char *words)
{
    keys("ctrl+a");
    type(words);
    keys_to_window("Return");
}

static void select_by_dragging(int left, int top, int right, int bottom)
{
    keys("m");
    drag(left, top, right, bottom);
    await(says("Selection:"));
}

TEST(a_project_exports_a_loader_again_after_reopening)
{
    write_screen("a.a2fc", &(MpPicture){0});
    cli("convert", "a.a2fc", "p.mauve");
    cli("disk", "new", "d.dsk", "--fs", "dos33");
    start_on_file("p.mauve");
    keys_to_window("ctrl+k");
    keys_to_window("alt+e");
    choose_file("d.dsk");
    ck_assert(!is_enabled("Leave four lines for text"));
    click_on("Add a BASIC program that shows it");
    click_on("Leave four lines for text");
    await(says("Will be saved as P + SHOW.P + UNPACK.RAW"));
    click_on("Save");
    await(says("Exported"));
    keys("ctrl+s");
    await(is_saved());
    quit();
    run("cp", "d.dsk", "first.dsk");
    cli("disk", "new", "d.dsk", "--fs", "dos33", "--replace");
    cli("export", "p.mauve");
    ck_assert(same_files("d.dsk", "first.dsk"));
    ck_assert_int_eq(run("grep", "-q", "PR#3", "d.dsk"), 0);
}

TEST(areas_are_named_renamed_kept_and_exported)
{
    start_on("a.a2fc", solid_picture(MP_MODE_COLOR, 9));
    select_by_dragging(0, 0, 27, 7);
    menu("Select", "Name This Area…");
    await(says("Name the Selected Area"));
    await(takes_keys(active_window()));
    answer("<b>ship");
    select_by_dragging(56, 20, 111, 23);
    menu("Select", "Named Areas…");
    await_window("Named Areas");
    await(says("<b>ship") && says("28 × 8 at 0, 0"));
    keys_to_window("alt+a");
    answer("rock");
    await(says("56 × 4 at 56, 20"));
    keys_to_window("alt+n");
    answer("ship");
    click_on("Remove");
    await(!says("28 × 8"));
    keys_to_window("Escape");
    keys("ctrl+z");
    keys_to_window("ctrl+shift+s");
    choose_file(NULL);
    await(is_saved());
    quit();
    start_on_file("a.mauve");
    menu("File", "Other Exports", "Named Areas as Sprites…");
    await_window("Export Named Areas");
    click_on("Row tables and routines to draw it");
    keys_to_window("alt+e");
    choose_file(NULL);
    await(exists("sprites.s"));
    assert_contains(read_text("sprites.s"), "SHIP_WIDTH = 4\nSHIP_HEIGHT = 8\n");
    assert_contains(read_text("sprites.s"), "ROCK_NUMBER = 1\nROCK_WIDTH = 8\n");
    assert_contains(read_text("sprites.s"), "sprites_draw:");
}

TEST(tiles_are_counted_painted_alike_and_exported)
{
    start_on("a.a2fc", (MpPicture){0});
    menu("View", "Grids", "Tiles");
    await(says("1 distinct tile"));
    point_at(4, 2);
    press_button();
    await(says("2 distinct tiles"));
    xdo("mouseup 1");
    click_on("Paint Alike");
    click(40, 13);
    MpPicture picture = saved("a.a2fc", MP_MODE_COLOR);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 4 * 20 * 24);
    menu("File", "Other Exports", "Tiles and Map…");
    await_window("Export Tiles");
    keys_to_window("alt+e");
    choose_file(NULL);
    await(exists("tiles.s"));
    assert_contains(read_text("tiles.s"), "TILES_COUNT = 2\n");
    keys_to_window("Escape");
    run_action("tile-width(14)");
    await(says("shifts the colors"));
}

TEST(a_selection_is_saved_as_a_section_and_opens_as_a_brush)
{
    start_on("a", solid_picture(MP_MODE_MIXED, 9));
    select_by_dragging(28, 4, 55, 6);
    menu("File", "Other Exports", "Selection as Extasie Section…");
    await_window("Export");
    choose_file(NULL);
    await(says("Exported") && g_str_has_prefix(title(), "a –"));
    ck_assert_mem_eq(g_bytes_get_data(read_file("a.f1"), NULL), "\3\4\0\6\xCC\x99\xB3\xE6", 8);
    quit();
    cli("disk", "new", "d.dsk");
    cli("disk", "put", "d.dsk", "a.f1");
    start("d.dsk");
    await_window("d.dsk");
    await(says("Extasie Section"));
    keys_to_window("Return");
    await(says("Selection: 28 × 3"));
    click_on("Use as a Brush");
    await(is_saved() && !is_shown("Use as a Brush") && find_picture());
    click(200, 100);
    keys_to_window("ctrl+s");
    choose_file("out.dhgr");
    await(exists("out.dhgr"));
    MpPicture picture = read_screen("out.dhgr", MP_MODE_MIXED);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_MIXED, 9), 28 * 3);
}

TEST(the_text_window_has_a_guide_and_is_masked_in_the_monitor)
{
    MpPicture white = solid_picture(MP_MODE_COLOR, MP_WHITE);

    start_on("a.a2fc", white);
    MpPoint middle = middle_of(area_of("monitor"));

    menu("View", "Guides", "Text Window, from Row 160");
    await(screen_pixel(origin.x + 9, origin.y + 2 * 160) !=
          screen_pixel(origin.x + 9, origin.y + 2 * 159));
    ck_assert_int_gt(mp_rgb_luma(screen_pixel(middle.x, middle.y + 80)), 200);
    menu("View", "Guides", "Mask It in the Monitor and Playback");
    await(mp_rgb_luma(screen_pixel(middle.x, middle.y + 80)) == 0);
    ck_assert(mp_rgb_luma(screen_pixel(middle.x, middle.y + 50)) > 200 &&
              mp_rgb_luma(canvas_pixel(9, 180)) > 200);
    keys_to_window("F11");
    await(mp_rgb_luma(screen_pixel(DESK_WIDTH / 2, 640)) == 0 &&
          mp_rgb_luma(screen_pixel(DESK_WIDTH / 2, 300)) > 50);
    keys_to_window("Escape");
    menu("Picture", "Invert Bit 7");
    ck_assert_int_eq(saved("a.a2fc", MP_MODE_COLOR).bytes[191][79], 0xFF);
}

TEST(an_eve_picture_opens_with_the_name_of_its_mode)
{
    guint8 bank[MP_BANK_SIZE] = {[0x79] = 8, 'S'};

    write_file("p.foto1", bank, sizeof bank);
    write_file("p.foto2", bank, sizeof bank);
    start("p.foto1");
    await(says("shows as on the display “Eve CP280”"));
}

TEST(a_lo_res_picture_is_painted_saved_and_taken_to_another_kind)
{
    start_on("a.dgr", solid_picture(MP_MODE_DGR, 2));
    ck_assert(is_shown("Double Lo-Res 80") && !is_shown("Chat Mauve"));
    click(29, 14);

    MpPicture picture = saved("a.dgr", MP_MODE_DGR);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 7L * 4);
    ck_assert_int_eq(shown(&picture, MP_DISPLAY_RGB, 34, 15), MP_WHITE);
    menu("Picture", "Convert to Lo-Res");
    await(is_shown("Lo-Res 40"));
}

TEST(clip_art_floats_as_a_selection)
{
    guint8 art[572] = {0xFF};

    write_file("art#065800", art, sizeof art);
    start("art#065800");
    await(says("floats as a selection"));
}
