#include "desk.h"

#include <glob.h>
#include <sys/resource.h>

#define DRAGGER (BUILD_DIR "/tests/dragger")
#define WHOLE_SCREEN ((MpRect){0, 0, DESK_WIDTH, DESK_HEIGHT})

static void start_with_a_stroke(const char *file, MpMode mode)
{
    start_on(file, (MpPicture){.mode = mode});
    drag(0, 0, 27, 0);
    await(is_modified());
}

/* A message has no title to tell it by. */
static void await_question(const char *words)
{
    await_for(says(words) && takes_keys(active_window()), words);
}

SHARED_TEST(the_elephant_is_painted_on_and_extasie_unpacks_it)
{
    const char *unpack = SHARED "extasie-unpack";

    start_on("blank", (MpPicture){0});
    ck_assert_int_eq(
        run("cp", "--no-preserve=mode", (SHARED "samples/extasie/ELEPHANT#F22000"), "."), 0);
    ck_assert_int_eq(run("/usr/bin/python3", unpack, "ELEPHANT#F22000", "before"), 0);
    keys_to_window("ctrl+o");
    choose_file("ELEPHANT#F22000");
    await_window("ELEPHANT");
    await(find_picture());
    drag(0, 9, 27, 9);
    keys("2");
    drag(56, 9, 62, 9);
    keys("3 ctrl+s");
    await(run("/usr/bin/python3", unpack, "ELEPHANT#F22000", "after") == 0 &&
          !same_files("before", "after"));
    MpPicture expected = read_screen("before", MP_MODE_MIXED),
              found = read_screen("after", MP_MODE_MIXED);

    memset(expected.bytes[9], 0xFF, 4);
    expected.bytes[9][8] |= 0x7F;
    assert_same_picture(&found, &expected);
    quit();
}

TEST(canceling_at_any_step_loses_nothing)
{
    start_with_a_stroke("a", MP_MODE_MIXED);
    keys_to_window("ctrl+w");
    keys_to_window("Escape");
    keys_to_window("ctrl+shift+s");
    keys_to_window("Escape");
    write_screen("a", &(MpPicture){{{1}}});
    keys_to_window("ctrl+s");
    keys_to_window("Escape");
    ck_assert(is_modified() && read_screen("a", MP_MODE_MIXED).bytes[0][0] == 1);
    keys_to_window("ctrl+shift+s");
    choose_file("b.f2");
    await(g_str_has_prefix(title(), "b.f2"));
    cli("convert", "b.f2", "b.dhgr");
    ck_assert_mem_eq(read_screen("b.dhgr", MP_MODE_MIXED).bytes[0], "\xFF\xFF\xFF\xFF\0", 5);
    quit();
}

TEST(the_name_follows_the_format_that_is_chosen)
{
    MpPicture picture = solid_picture(MP_MODE_MIXED, 9);

    write_screen("before.dhgr", &picture);
    cli("convert", "before.dhgr", "a.f2");
    start_on_file("a.f2");
    keys_to_window("ctrl+shift+s");
    choose("Extasie", "Double Hi-Res");
    await(says("a.dhgr"));
    click_on("Save");
    await_window("a.dhgr");
    ck_assert(same_files("a.dhgr", "before.dhgr"));
    quit();
}

TEST(a_bad_file_or_a_failed_save_leaves_the_picture_open)
{
    start_with_a_stroke("a", MP_MODE_COLOR);
    write_file("<b>&bad", "junk", 4);
    keys_to_window("ctrl+o");
    type_file("<b>&bad");
    await_question("<b>&bad");
    keys_to_window("Escape");
    g_chmod("a", 0444);
    keys_to_window("ctrl+s");
    keys_to_window("Escape");
    ck_assert(is_modified());
    g_chmod("a", 0644);
    ck_assert_int_eq(saved("a", MP_MODE_COLOR).bytes[0][0], 0x7F);
    quit();
}

TESTS(odd_names_open_and_save, 2)
{
    const char *name = round ? "\xE9" : "-a b:é#<i>&";

    if (round == 0)
        speak_french();

    start_with_a_stroke(name, MP_MODE_MONO);
    ck_assert_int_eq(saved(name, MP_MODE_MONO).bytes[0][0], 0x7F);
    quit();
}

static int count_recovery_files(void)
{
    glob_t found;
    int count = glob("home/.local/state/mauvepaint/recovery/*.recovery", 0, NULL, &found) == 0
                    ? found.gl_pathc
                    : 0;

    globfree(&found);
    return count;
}

TEST(work_comes_back_after_a_kill)
{
    start_with_a_stroke("a", MP_MODE_MIXED);
    await(count_recovery_files() == 1);
    kill_editor();
    start(NULL);
    await_question("Recover Unsaved Work?");
    keys_to_window("alt+r");
    await(g_str_has_prefix(title(), "• a –"));
    drag(0, 1, 3, 1);
    MpPicture picture = saved("a", MP_MODE_MIXED);

    ck_assert(picture.bytes[0][3] == 0xFF && picture.bytes[1][0] == 0x8F);
    quit();
    ck_assert_int_eq(count_recovery_files(), 0);
}

/* A picture fits under this limit; its recovery file, which holds more, does not. */
TEST(a_recovery_file_that_cannot_be_written_is_reported_without_another_edit)
{
    ck_assert_int_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){16400, 16400}), 0);
    start_on("a", random_picture(MP_MODE_MIXED));
    drag(0, 0, 27, 0);
    await(says("No recovery copy can be kept"));
    ck_assert_int_eq(count_recovery_files(), 0);
    ck_assert_int_eq(saved("a", MP_MODE_MIXED).bytes[0][3], 0xFF);
    quit();
}

TEST(a_picture_comes_off_a_disk_and_goes_back)
{
    start_on("a", (MpPicture){0});
    cli("disk", "new", "d.dsk", "--fs", "dos33");
    cli("disk", "put", "d.dsk", "a", "--name", "TITLE", "--format", "pair");
    keys_to_window("ctrl+o");
    choose_file("d.dsk");
    await_window("d.dsk");
    await(says("TITLE"));
    keys_to_window("Return");
    await(g_str_has_prefix(title(), "TITLE"));
    drag(0, 0, 27, 0);
    await(is_modified());
    keys("ctrl+s");
    await(is_saved());
    keys_to_window("ctrl+k");
    keys("alt+a");
    type("ete, 2");
    keys_to_window("Return");
    await(says("d.dsk: ETE. 2") && g_str_has_prefix(title(), "TITLE"));
    cli("disk", "get", "d.dsk", "TITLE", "one.dhgr");
    cli("disk", "get", "d.dsk", "ETE. 2", "two.dhgr");
    ck_assert(same_files("one.dhgr", "two.dhgr") &&
              read_screen("one.dhgr", MP_MODE_COLOR).bytes[0][3] == 0x7F);
    quit();
}

TEST(a_slide_show_is_exported_and_tried_in_an_emulator)
{
    preset("emulator='cp %f \"$HOME; tried.dsk\"'");
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    keys("F5");
    await(run((CLI), "disk", "get", "$HOME; tried.dsk", "A", "tried.dhgr") == 0);
    menu("File", "Other Exports", "Slide Show…");
    await_window("Slide Show");
    click_on("text");
    keys("ctrl+a 7");
    click_on("Export…");
    await(is_shown("filechooser"));
    choose_file("show.dsk");
    await(run((CLI), "disk", "get", "show.dsk", "A", "shown.dhgr") == 0 &&
          strstr(title(), "Mauve Paint"));
    ck_assert(same_files("a", "tried.dhgr") && same_files("a", "shown.dhgr"));
    await(strstr(read_settings(), "slide-delay=7"));
    quit();
}

TEST(a_selection_is_exported_as_a_sprite_and_the_picture_as_png)
{
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    keys_to_window("ctrl+e");
    keys_to_window("Return");
    choose_file("a.png");
    await(run((CLI), "convert", "a.png", "back.dhgr") == 0);
    ck_assert(same_files("a", "back.dhgr"));
    await_window("a –");
    keys("m");
    drag(0, 0, 27, 1);
    menu("File", "Other Exports", "Selection as Sprite…");
    await_window("Sprite");
    keys("alt+c");
    await(run("xclip", "-o", "-selection", "clipboard") == 0);
    assert_contains(printed, ".byte $4C,$19,$33,$66\n        .byte $4C,$19,$33,$66\n");
    keys_to_window("Escape");
    quit();
}

/* A flat gray BMP of one pixel. */
static void write_photo(void)
{
    static const guint8 bmp[58] = {'B',      'M',      58,        [10] = 54,  [14] = 40, [18] = 1,
                                   [22] = 1, [26] = 1, [28] = 24, [54] = 150, 150,       150};

    write_file("photo.bmp", bmp, sizeof bmp);
}

TEST(a_photo_is_imported_lightened_and_restored)
{
    write_photo();
    cli("convert", "photo.bmp", "expected.dhgr");
    start_on("blank", (MpPicture){0});
    keys_to_window("ctrl+o");
    choose_file("photo.bmp");
    await_window("Import");
    await(is_enabled("Import"));
    keys_to_window("alt+i");
    await(g_str_has_prefix(title(), "• photo"));
    keys_to_window("ctrl+s");
    choose_file("a.dhgr");
    await(exists("a.dhgr"));
    ck_assert(same_files("a.dhgr", "expected.dhgr"));
    keys("o");
    drag(200, 90, 300, 90);
    MpPicture lighter = saved("a.dhgr", MP_MODE_COLOR),
              first = read_screen("expected.dhgr", MP_MODE_COLOR);

    ck_assert_int_gt(count_shown(&lighter, MP_DISPLAY_MONO, MP_WHITE),
                     count_shown(&first, MP_DISPLAY_MONO, MP_WHITE) + 50);
    keys("h");
    drag(200, 90, 300, 90);
    saved("a.dhgr", MP_MODE_COLOR);
    ck_assert(same_files("a.dhgr", "expected.dhgr"));
    quit();
}

TEST(about_opens)
{
    start_on("a", (MpPicture){0});
    menu("Help", "About Mauve Paint");
    await_window("About");
    keys_to_window("Escape");
    quit();
}

TEST(the_first_window_and_later_ones_have_the_icon)
{
    start(NULL);
    await(icon_middle() == 0xB384EC);
    keys_to_window("ctrl+n");
    ck_assert_int_eq(icon_middle(), 0xB384EC);
    quit();
}

static void write_foreign_png(const char *path)
{
    const char *script =
        "import sys, PIL.Image as I; I.new('RGB', (9, 9), (200, 90, 50)).save(sys.argv[1], 'PNG')";

    ck_assert_int_eq(run("/usr/bin/python3", "-c", script, path), 0);
}

TEST(no_export_offers_a_photo_and_enter_never_replaces)
{
    write_foreign_png("a.png");
    GBytes *photo = read_file("a.png");

    start_on("a", (MpPicture){0});
    keys_to_window("ctrl+e");
    keys_to_window("Return");
    choose_file(NULL);
    await(exists("a-2.png"));
    await_window("a –");
    keys_to_window("ctrl+e");
    keys_to_window("Return");
    choose_file("a.png");
    keys_to_window("Return");
    ck_assert_str_eq(title(), "Export the Canvas as PNG");
    keys_to_window("Escape");
    keys_to_window("Escape");
    ck_assert(g_bytes_equal(read_file("a.png"), photo));
    quit();
}

TEST(discarding_closes_cleanly)
{
    start_with_a_stroke("a", MP_MODE_COLOR);
    await(count_recovery_files() == 1);
    keys_to_window("ctrl+w");
    keys("alt+d");
    await(editor_has_ended());
    ck_assert_msg(editor_is_sound(), "%s", editor_log());
    ck_assert_int_eq(count_recovery_files(), 0);
}

static int count_editor_windows(void)
{
    int count = 0;

    run("xdotool", "search", "--onlyvisible", "--name", " Mauve Paint$");
    for (const char *at = printed; *at; at++)
        count += *at == '\n';
    return count;
}

TEST(quitting_closes_no_window_until_all_are_answered_for)
{
    start_with_a_stroke("a", MP_MODE_COLOR);
    keys_to_window("ctrl+n");
    drag(0, 0, 27, 0);
    await(is_modified());
    keys_to_window("ctrl+n");
    keys_to_window("ctrl+q");
    await_question("Save Changes?");
    keys_to_window("alt+d");
    await_question("Save Changes?");
    keys_to_window("Escape");
    ck_assert_int_eq(count_editor_windows(), 3);
    keys_to_window("ctrl+q");
    keys_to_window("alt+s");
    await_question("Save Changes?");
    keys("alt+d");
    await(editor_has_ended());
    ck_assert_msg(editor_is_sound(), "%s", editor_log());
    ck_assert_int_eq(read_screen("a", MP_MODE_COLOR).bytes[0][0], 0x7F);
}

TEST(a_photo_reopens_on_the_display_that_it_was_solved_for)
{
    write_photo();
    cli("convert", "photo.bmp", "a.dhgr");
    cli("convert", "a.dhgr", "expected.png", "--display", "composite");
    start("a.dhgr");
    await(g_str_has_prefix(title(), "a.dhgr"));
    keys_to_window("ctrl+e");
    keys_to_window("Return");
    choose_file("shown.png");
    await(exists("shown.png"));
    await_window("a.dhgr –");
    ck_assert(same_files("shown.png", "expected.png"));
    quit();
}

/* A drag goes on only as the pointer moves, so this stirs it until the dragger has said `word`. */
static void drag_until(MpPoint at, const char *word)
{
    int step = 0;

    await_for(
        (xdo("mousemove %d %d", at.x + step++ % 2, at.y), strstr(read_text("dragger.log"), word)),
        word);
}

/* A web address beside pixels; a file beside pixels; pixels alone. */
TESTS(a_drop_gives_its_file_or_else_its_pixels, 3)
{
    g_autofree char *here = g_get_current_dir();
    const char *list = round ? text("file://%s/b\r\n", here) : "https://example.org/a.png\r\n";

    write_foreign_png("pixels");
    write_file("list", list, strlen(list));
    write_screen("b", &(MpPicture){0});
    start_on("a", (MpPicture){0});
    MpPoint target = middle_of(area_of("canvas"));
    const char *both[] = {DRAGGER, "text/uri-list", "list", "image/png", "pixels", NULL};
    const char *pixels[] = {DRAGGER, "image/png", "pixels", NULL};

    spawn("dragger.log", round < 2 ? both : pixels);
    await(g_str_equal(title(), "Dragger"));
    move_window(0, 0);
    MpRect source = window_area();

    xdo("mousemove %d %d mousedown 1", middle_of(source).x, middle_of(source).y);
    drag_until((MpPoint){source.width / 4, source.height / 4}, "began");
    drag_until(target, "accepted");
    xdo("mouseup 1");
    await(run("xdotool", "search", "--onlyvisible", "--name", round == 1 ? "^b " : "^Import") == 0);
    kill_editor();
}

static gboolean disk_lists(const char *words)
{
    return run((CLI), "disk", "list", "d.po") == 0 && strstr(printed, words);
}

TEST(the_disk_browser_unlocks_renames_and_adds)
{
    start_on("a", (MpPicture){0});
    write_screen("B#064000", &(MpPicture){0});
    cli("disk", "new", "d.po");
    cli("disk", "put", "d.po", "a");
    cli("disk", "lock", "d.po", "a");
    keys_to_window("ctrl+o");
    choose_file("d.po");
    await_window("d.po");
    await(is_enabled("Unlock"));
    keys("alt+l");
    await(disk_lists("raw\t-"));
    keys_to_window("alt+n");
    type("new one");
    keys_to_window("Return");
    await(disk_lists("NEW.ONE\t"));
    keys_to_window("alt+a");
    choose_file("B#064000");
    await(disk_lists("B\t$06\t$4000"));
    await_window("d.po");
    keys("alt+l");
    await(disk_lists("$4000\t16384\traw\tlocked"));
    keys_to_window("Escape");
    quit();
}
