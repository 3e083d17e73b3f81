/* Animation, in the real window. */
#include "desk.h"

enum {
    BLUE = 6,
    PITCH = 62, /* Of the frames in the timeline. */
};

/* Each has a white line over blue, at row 10 times its number. */
static void start_with_frames(int count)
{
    start_on("a", solid_picture(MP_MODE_COLOR, BLUE));
    keys("shift+n");
    ck_assert(!is_shown("frames"));
    for (int i = 1; i <= count; i++) {
        drag(0, 10 * i, 27, 10 * i);
        if (i == count)
            break;
        run_action("new-frame");
        await(says(text("Frame %d of %d", i + 1, i + 1)) && find_picture());
        keys("ctrl+a Delete ctrl+d");
    }
}

static void save_as(const char *name)
{
    keys_to_window("ctrl+shift+s");
    choose_file(name);
    await(exists(name) && is_saved());
}

/* For each frame that unzip gets out of the project, the numbers of its lines. */
static const char *list_lines(const char *project)
{
    const char *list = "";

    ck_assert(run("rm", "-rf", "frames") == 0 && run("unzip", "-q", project, "frames/*") == 0);
    for (int frame = 1; exists(text("frames/%04d.dhgr", frame)); frame++) {
        MpPicture picture = read_screen(text("frames/%04d.dhgr", frame), MP_MODE_COLOR);

        for (int line = 1; line < 10; line++)
            if (shown(&picture, MP_DISPLAY_RGB, 8, 10 * line) == 15)
                list = text("%s%d", list, line);
        list = text("%s ", list);
    }
    return list;
}

static const char *save_and_list(const char *project)
{
    await(is_modified() && takes_keys(active_window()));
    keys("ctrl+s");
    await(is_saved());
    return list_lines(project);
}

static void point_at_frame(int number)
{
    MpRect strip = area_of("frames");

    xdo("mousemove %d %d", strip.x + number * PITCH - PITCH / 2, strip.y + strip.height - 30);
}

static gboolean shows_line(int line)
{
    return (canvas_pixel(8, 10 * line) & 0xFFFFFF) == 0xFFFFFF;
}

TEST(frames_are_drawn_saved_reopened_and_rearranged)
{
    start_with_frames(3);
    save_as("a.mauve");
    ck_assert_str_eq(list_lines("a.mauve"), "1 2 3 ");
    quit();
    start_on_file("a.mauve");
    point_at_frame(1);
    press_button();
    point_at_frame(3);
    settle();
    xdo("mouseup 1");
    ck_assert_str_eq(save_and_list("a.mauve"), "2 3 1 ");
    keys("comma alt+c Home alt+m");
    drag(0, 50, 27, 50);
    ck_assert_str_eq(save_and_list("a.mauve"), "25 25 1 ");
    choose("Frame Menu", "Cels", "Stop Sharing This Cel");
    drag(0, 60, 27, 60);
    ck_assert_str_eq(save_and_list("a.mauve"), "25 256 1 ");
    keys("--repeat 5 ctrl+z");
    ck_assert_str_eq(save_and_list("a.mauve"), "2 3 1 ");
    quit();
}

TEST(a_range_plays_by_itself_also_while_one_draws_and_the_onion_skin_is_no_paint)
{
    start_with_frames(3);
    keys("comma");
    choose("Frame Menu", "New Range…");
    await_window("Range");
    type("Walk");
    keys_to_window("Return");
    await(area_of("frames").height > 60 && find_picture());
    keys("Return");
    await(shows_line(3));
    await(shows_line(2));
    ck_assert(is_checked("Play or Stop") && !shows_line(1));
    drag(0, 50, 27, 50);
    await(shows_line(5));
    await(!shows_line(5));
    keys("Return");
    run_action("select-frame(3)");
    await(says("Frame 3 of 3") && shows_line(3));

    MpRgb plain = canvas_pixel(8, 20);

    keys("F3");
    await(canvas_pixel(8, 20) != plain);
    ck_assert(canvas_pixel(8, 10) == plain && !shows_line(2));
    keys_to_window("alt+p");
    type("250");
    keys_to_window("Return");
    await(says("250 ms"));
    save_as("a.mauve");
    ck_assert_str_eq(list_lines("a.mauve"), "1 25 3 ");
    cli("animate", "walk.mauve", "a.mauve", "--range", "Walk");
    ck_assert_str_eq(list_lines("walk.mauve"), "25 3 ");
    quit();
}

static void export_as(const char *kind, const char *name, const char *written)
{
    run_action("export-animation");
    await_window("Export Animation");
    choose("What to Make of the Frames", kind);
    keys("alt+e");
    await(is_shown("filechooser") && takes_keys(active_window()));
    choose_file(name);
    await(exists(written) && strstr(title(), "Mauve Paint"));
}

TEST(frames_are_exported_in_each_way_and_tried_in_an_emulator)
{
    preset("emulator='cp %f tried.dsk'");
    start_with_frames(2);
    save_as("a.mauve");
    export_as("Animated GIF", "out.gif", "out.gif");
    export_as("PNG Sheet", "out.png", "out.png");
    export_as("Numbered Pictures", "out.dhgr", "out-002.dhgr");
    export_as("Disk That Plays It", "out.dsk", "out.dsk");
    keys("F5");
    await(run((CLI), "disk", "list", "tried.dsk") == 0 && strstr(printed, "ANIMATION"));
    cli("animate", "cli.gif", "a.mauve");
    cli("animate", "cli.png", "a.mauve", "--sheet");
    cli("animate", "back.mauve", "out-001.dhgr", "out-002.dhgr");
    ck_assert(same_files("out.gif", "cli.gif") && same_files("out.png", "cli.png"));
    ck_assert_str_eq(list_lines("back.mauve"), "1 2 ");
    keys("ctrl+s");
    await(is_saved());
    quit();
    ck_assert(g_unlink("out.gif") == 0 && g_unlink("out-002.dhgr") == 0 &&
              g_unlink("out.dsk") == 0);
    cli("export", "a.mauve");
    ck_assert(same_files("out.gif", "cli.gif") && exists("out-002.dhgr") && exists("out.dsk"));
}

TEST(an_animation_that_is_too_large_says_by_how_much_and_offers_to_drop_frames)
{
    const char *command[16] = {(CLI), "animate", "a.mauve", "--mode", "color"};

    for (int i = 0; i < 9; i++) {
        MpPicture picture = random_picture(MP_MODE_COLOR);

        write_screen(command[5 + i] = text("%d.dhgr", i), &picture);
    }
    ck_assert_int_eq(run_vector(command), 0);
    preset("emulator='cp %f tried.dsk'");
    start("a.mauve");
    await(says("Frame 1 of 9"));
    keys_to_window("F5");
    await(says("K more than the machine has"));
    ck_assert(!is_enabled("Try It") && !exists("tried.dsk"));
    choose("What to Drop", "Drop Frames");
    await(says("Frames dropped to make it fit: 4 of 9") && says("late: 1–5"));
    keys("alt+t");
    await(run((CLI), "disk", "list", "tried.dsk") == 0 && strstr(title(), "Mauve Paint"));
    quit();
}

static void write_gif(int count)
{
    ck_assert_int_eq(
        run("/usr/bin/python3", "-c",
            text("from PIL import Image\n"
                 "frames = [Image.effect_noise((70, 48), 60) for i in range(%d)]\n"
                 "frames[0].save('clip.gif', save_all=True, append_images=frames[1:], duration=70)",
                 count)),
        0);
}

TEST(a_gif_is_imported_as_frames_or_canceled_with_nothing_changed)
{
    write_gif(900);
    start("clip.gif");
    await_window("Import 900 Frames");
    keys_to_window("Return");
    await(says("Converting"));
    keys("Escape");
    await(!says("Converting"));
    ck_assert(!is_shown("frames") && is_saved());
    quit();
    write_gif(3);
    cli("animate", "cli.mauve", "clip.gif");
    list_lines("cli.mauve");
    ck_assert_int_eq(run("mv", "frames", "expected"), 0);
    start("clip.gif");
    await_window("Import 3 Frames");
    keys_to_window("Return");
    await(says("Frame 1 of 3") && says("70 ms"));
    save_as("a.mauve");
    list_lines("a.mauve");
    ck_assert_int_eq(run("diff", "-r", "frames", "expected"), 0);
    quit();
}

TEST(a_sprite_takes_the_frames_and_keeps_its_area)
{
    start_with_frames(2);
    keys("m");
    drag(0, 10, 27, 10);

    gulong editor = active_window();

    run_action("export-sprite");
    await_window("Sprite");
    await(says("Width in bytes: 4. Rows: 1. Frames: 2."));

    gulong dialog = active_window();

    xdo("windowactivate %lu", editor);
    await(active_window() == editor);
    run_action("select-all");
    xdo("windowactivate %lu", dialog);
    await(active_window() == dialog && is_enabled("Use the Selection"));
    keys("alt+c");
    await(run("xclip", "-o", "-selection", "clipboard") == 0);
    assert_contains(printed, "sprite_data_f0:\n        .byte $7F,$7F,$7F,$7F\n\nsprite_data_f1:\n  "
                             "      .byte $33,$66,$4C,$19\n");
    click_on("Use the Selection");
    await(says("Width in bytes: 80. Rows: 192."));
}

TEST(the_text_window_is_masked_on_the_canvas_only_while_it_plays)
{
    start_with_frames(2);
    MpRgb blue = canvas_pixel(9, 180);

    run_action("mask-text-window");
    run_action("play");
    await(canvas_pixel(9, 160) == 0 && canvas_pixel(9, 191) == 0);
    ck_assert(blue != 0 && canvas_pixel(9, 159) == blue);
    run_action("play");
    await(canvas_pixel(9, 160) == blue && canvas_pixel(9, 191) == blue);
}

TEST(the_sample_animation_plays_and_closes_without_a_question)
{
    start(NULL);
    menu("File", "Samples", "Sample Animation");
    await(says("Frame 1 of 24"));
    run_action("play");
    await(is_checked("Play or Stop"));
    quit();
}

static void point_at_cel(const char *name)
{
    MpPoint at = middle_of(area_of(name));

    xdo("mousemove %d %d", at.x, at.y);
    settle();
}

TEST(cels_are_selected_and_dragged_in_the_grid)
{
    start_with_frames(3);
    click_on("Grid of Layers by Frames");
    save_as("a.mauve");
    click_on("Layer 1, frame 1");
    await(says("Frame 1 of 3"));
    point_at_cel("Layer 1, frame 2");
    xdo("keydown shift");
    press_button();
    xdo("mouseup 1 keyup shift");
    await(says("Frames 1 to 2 of 3"));
    press_button();
    point_at_cel("Layer 1, frame 3");
    xdo("mouseup 1");
    await(is_shown("Layer 1, frame 1: empty") && is_shown("Background, frame 1"));
    ck_assert_str_eq(save_and_list("a.mauve"), " 1 2 ");
    quit();
}

TEST(frames_and_layers_are_pasted_into_another_window)
{
    start_with_frames(3);
    run_action("select-frames-to(2)");
    run_action("copy-frames");
    keys_to_window("ctrl+n");
    keys("ctrl+v");
    await(says("Frames 2 to 3 of 3"));
    save_as("b.mauve");
    ck_assert_str_eq(list_lines("b.mauve"), " 2 3 ");
    run_action("select-layer(1)");
    run_action("copy-layers");
    keys_to_window("ctrl+n");
    keys("ctrl+v");
    await(says("Frame 1 of 3"));
    save_as("c.mauve");
    ck_assert_str_eq(list_lines("c.mauve"), " 2 3 ");
    kill_editor();
}

TEST(a_sheet_is_cut_into_frames_and_a_gif_becomes_a_layer)
{
    const char *script =
        "import PIL.Image as I\n"
        "f = [I.new('RGBA', (16, 16)) for _ in range(3)]; sheet = I.new('RGBA', (48, 16))\n"
        "for n, i in enumerate(f): i.paste('white', (0, n, 8, n + 11)); sheet.paste(i, (16 * n, "
        "0))\n"
        "sheet.save('sheet.png'); f[0].save('a.gif', save_all=True, append_images=f[1:], "
        "disposal=2)";

    ck_assert_int_eq(run("/usr/bin/python3", "-c", script), 0);
    for (int is_layer = 0; is_layer < 2; is_layer++) {
        start_on("a", (MpPicture){0});
        run_action(is_layer ? "import-layer" : "import-sheet");
        await_window(is_layer ? "Import" : "Cut");
        choose_file(is_layer ? "a.gif" : "sheet.png");
        if (!is_layer) {
            await(says("3 frames"));
            click_on("As a Sprite, Pixel for Pixel");
            click_on("Cut");
        }
        await_window("Import 3 Frames");
        keys_to_window("alt+i");
        await(says("Frame 1 of 3"));
        ck_assert_int_eq(is_shown("Hide a"), is_layer);
        save_as(text("%d.mauve", is_layer));
        ck_assert_str_eq(list_lines(text("%d.mauve", is_layer)), "1 1 1 ");
        kill_editor();
    }
}

static void type_into_first_number(const char *action, const char *number)
{
    run_action(action);
    await(is_shown("spinbutton") && takes_keys(active_window()));
    MpRect field = area_of("spinbutton");

    xdo("mousemove %d %d", field.x + 12, middle_of(field).y);
    press_button();
    xdo("mouseup 1");
    keys(text("ctrl+a %s", number));
}

TEST(a_typed_number_counts_for_a_click_and_is_dropped_by_escape)
{
    static const char *const dialogs[] = {"new-range", "edit-duration", "edit-rotation",
                                          "export-slideshow", "export-sprite"};

    start_on("a", (MpPicture){0});
    keys("alt+n alt+n ctrl+a");
    for (guint i = 0; i < G_N_ELEMENTS(dialogs); i++) {
        type_into_first_number(dialogs[i], "2");
        keys_to_window("Escape");
    }
    type_into_first_number("edit-duration", "2 5 0");
    click_on("Apply");
    await(is_shown("250 ms"));
    type_into_first_number("new-range", "2");
    click_on("Apply");
    await_window("a –");
    keys_to_window("ctrl+shift+s");
    choose_file("a.mauve");
    await(run("unzip", "-p", "a.mauve", "project.ini") == 0);
    assert_contains(printed, "frames=2,3");
    quit();
}
