/* The window and its dialogs at 1024x600, in English and in French. */
#include "desk.h"

#include "image/image.h"
#include "tools/toolbox.h"

enum {
    WIDTH = 1024,
    HEIGHT = 600,
};

static void open_small_desk(gboolean french)
{
    open_desk(text("Xvfb -screen 0 %dx%dx24", WIDTH, HEIGHT));
    preset("whole-zooms=false");
    if (french)
        speak_french();
}

static void assert_all_shows(const char *what)
{
    /* GTK's file chooser shortens the names of folders. */
    const char *cut = is_shown("filechooser") ? NULL : find_cut_words();
    MpRect area = window_area();

    ck_assert_msg(!cut, "%s: \"%s\" is cut", what, cut);
    ck_assert_msg(area.width <= WIDTH && area.height <= HEIGHT, "%s is %dx%d", what, area.width,
                  area.height);
}

TESTS(no_tool_or_ink_has_a_label_cut_or_moves_the_canvas, 2)
{
    MpPicture picture = solid_picture(MP_MODE_MIXED, 6);

    open_small_desk(round);
    write_screen("a", &picture);
    start("a");
    await(g_str_has_prefix(title(), "a –"));
    keys("3 shift+n");
    MpRect canvas = area_of("canvas");

    xdo("mousemove %d %d", middle_of(canvas).x + 250, middle_of(canvas).y + 100);
    for (int tool = 0; tool < MP_N_TOOLS; tool++) {
        if (mp_tools[tool]->needs_source || mp_tools[tool]->needs_image)
            continue;
        run_action(text("tool::%s", mp_tool_names[tool].name));
        run_action(text("first-ink(%d)", MP_INK_COLOR + tool % MP_N_COLORS));
        assert_all_shows(mp_tool_names[tool].name);
        ck_assert(mp_rect_equal(area_of("canvas"), canvas));
    }
    keys("--repeat 12 plus");
    await(says("32×"));
    assert_all_shows("the highest zoom");
}

static void try_dialog(const char *key, const char *action)
{
    gulong editor = active_window(), window;

    if (key)
        keys(key);
    else
        run_action(action);
    await((window = active_window()) != editor && takes_keys(window));
    assert_all_shows(key ? key : action);
    keys_to_window("Escape");
}

TESTS(every_dialog_fits, 2)
{
    static const char *const actions[] = {"save-as",          "save-to-disk",  "export-png",
                                          "export-slideshow", "export-sprite", "choose-font",
                                          "true-color",       "set-emulator",  "open",
                                          "export",           "find-command"};
    g_autoptr(MpImage) image = mp_image_new(4000, 30);
    g_autoptr(GBytes) png = mp_image_to_file(image);

    open_small_desk(round);
    write_file("photo.png", g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    start("photo.png");
    await(is_shown("crop"));
    assert_all_shows("the import dialog");
    keys_to_window("Return");
    await(is_modified());
    keys("ctrl+a");
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        try_dialog(NULL, actions[i]);
    try_dialog(NULL, "export-source");
    try_dialog(NULL, "export-tiles");
    try_dialog(NULL, "edit-areas");
    try_dialog(NULL, "edit-remap");
    try_dialog(NULL, "edit-rotation");
    run_action("history");
    run_action("grid-tiles");
    run_action("tile-width(14)");
    assert_all_shows("the tiles");
    keys("alt+n");
    await(is_shown("frames"));
    assert_all_shows("the timeline");
    try_dialog(NULL, "export-animation");
    try_dialog(NULL, "edit-duration");
    try_dialog(NULL, "new-range");
    try_dialog("F1", NULL);
    try_dialog("ctrl+question", NULL);
    kill_editor();
    ck_assert_int_eq(run("rm", "-r", "home/.local"), 0);
    cli("slideshow", "show.dsk", "photo.png");
    start("show.dsk");
    await_window("show.dsk");
    assert_all_shows("the disk browser");
    kill_editor();
    cli("animate", "clip.gif", "photo.png", "photo.png");
    start("clip.gif");
    await(is_shown("crop"));
    assert_all_shows("the import dialog for frames");
}
