/* The window's actions, and how they wait for work in the background. */
#include "desk.h"

#include "operations/run.h"

/* Each line of the file has an action that a release had, and the type of its parameter. */
TEST(the_actions_of_the_releases_and_of_the_operations_are_there)
{
    g_auto(GStrv) lines = g_strsplit(read_text(SOURCE_DIR "/tests/released/actions"), "\n", -1);

    start(NULL);
    ck_assert_int_gt(g_strv_length(lines), 170);
    for (char **line = lines; **line; line++) {
        g_auto(GStrv) words = g_strsplit(*line, " ", 2);

        require(g_strcmp0(get_parameter_type(words[0]), words[1] ? words[1] : "") == 0, "%s",
                *line);
    }
    for (int i = 0; mp_operation_at(i); i++)
        require((get_parameter_type(mp_operation_at(i)->name) == NULL) ==
                    mp_operation_at(i)->brings_in,
                "%s", mp_operation_at(i)->name);
    quit();
}

TEST(every_menu_item_and_key_has_its_action)
{
    start(NULL);
    ck_assert_int_eq(run("sh", "-c",
                         ("grep -ohP '[\">]win\\.\\K[a-z0-9-]+' \"$0\"/ui/* "
                          "\"$0\"/src/app/widgets/shortcuts.c | sort -u"),
                         SOURCE_DIR),
                     0);

    g_auto(GStrv) names = g_strsplit(printed, "\n", -1);

    ck_assert_int_gt(g_strv_length(names), 100);
    for (char **name = names; **name; name++)
        require(get_parameter_type(*name), "there is no action %s", *name);
    quit();
}

TEST(slow_work_shows_its_progress_and_is_canceled_with_nothing_changed)
{
    const char *command[64] = {(CLI), "animate", "a.mauve", "--mode", "color"};

    for (int i = 0; i < 58; i++) {
        MpPicture picture = random_picture(MP_MODE_COLOR);

        write_screen(command[5 + i] = text("%d.dhgr", i), &picture);
    }
    ck_assert_int_eq(run_vector(command), 0);
    start("a.mauve");
    await(says("Frame 1 of 58"));

    gulong editor = active_window();

    run_action("to-hgr");
    await(says("Converting"));
    keys("alt+n");
    click_on("Cancel");
    await(says("Canceled") && !says("Converting"));
    ck_assert(active_window() == editor && says("Frame 1 of 58") && is_saved());
    keys("alt+n");
    await(is_shown("Undo New Frame"));
}

TEST(an_export_over_a_disk_asks_and_keeps_a_copy)
{
    cli("disk", "new", "d.po");
    start_on("a", (MpPicture){0});
    cli("disk", "put", "d.po", "a");

    GBytes *disk = read_file("d.po");

    run_action("export-source");
    for (int agrees = 0; agrees < 2; agrees++) {
        await_window("Export");
        keys_to_window("alt+e");
        choose_file("d.po");
        click_on("Replace");
        await(says("all its files would be lost"));
        ck_assert(g_bytes_equal(read_file("d.po"), disk));
        keys_to_window(agrees ? "alt+r" : "Return");
    }
    await_window("Export");
    keys_to_window("Escape");
    await(says("the old file is kept as"));
    ck_assert(!g_bytes_equal(read_file("d.po"), disk));
}
