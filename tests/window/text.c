/* Typing on the canvas, in the real window. */
#include "desk.h"

#include "project-file/project-file.h"

static void start_typing(void)
{
    start_on("a", solid_picture(MP_MODE_MIXED, 4));
    keys("t");
    click_on("As a Layer");
    click(100, 80);
}

/* The text of the top layer, once the project is saved. */
static MpText saved_text(void)
{
    keys("Return");
    /* Or the title could still be that of the last save. */
    await(is_modified());
    if (exists("a.mauve")) {
        keys("ctrl+s");
    } else {
        keys_to_window("ctrl+shift+s");
        choose_file(NULL);
    }
    settle();
    await(is_saved());

    g_autoptr(MpProjectFile) file = mp_project_decode(read_file("a.mauve"), NULL, NULL);

    return *mp_project_get_text(file->project, file->project->n_layers - 1);
}

TEST(words_are_edited_with_the_keys_and_the_clipboard_and_again_after_reopening)
{
    start_typing();
    type("one two");
    keys("ctrl+shift+Left ctrl+x Home ctrl+v");
    settle();
    keys("space End BackSpace Left Delete dead_acute e");
    click_on("Outline in the Second Ink");
    ck_assert_str_eq(saved_text().words, "two oné");
    quit();
    start_on_file("a.mauve");
    keys("t");
    xdo("mousemove %d %d click --repeat 2 --delay 60 1", origin.x + 112, origin.y + 2 * 80);
    settle();
    type("six");
    MpText text = saved_text();

    ck_assert_str_eq(text.words, "six oné");
    ck_assert(text.style.outline);
    quit();
}

TEST(a_font_from_a_file_is_previewed_kept_and_offered_in_its_own_sizes)
{
    g_autofree char *font = g_strnfill(768, 0x15);

    write_file("BARS.SET", font, 768);
    start_typing();
    click_on("Choose a Font");
    await_window("Choose a Font");
    keys_to_window("alt+f");
    choose_file("BARS.SET");
    await(says("BARS.SET, 8 rows"));
    keys_to_window("Return");
    choose("Text Size in Rows", "24");
    type("a");
    ck_assert_int_eq(saved_text().style.size, 24);
    quit();
    ck_assert_int_eq(g_remove("BARS.SET"), 0);
    start(NULL);
    keys("t");
    await(is_shown("BARS.SET") && is_shown("24"));
    quit();
}

TEST(a_mono_caption_over_color_has_a_ground_unless_protect_keeps_it_off)
{
    start_on("a", solid_picture(MP_MODE_MIXED, 4));
    click_on("White Dot: paints single dots, in mono");
    click_on("Protect");
    keys("t");
    click(100, 80);
    type("I I");
    await(says("Protect is on"));
    click_on("By Cell");
    keys("Return");
    MpPicture picture = saved("a", MP_MODE_MIXED);

    ck_assert_mem_eq(picture.bytes[74] + 12, "\0\0\0\0\0\0\0\0", 8);
    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_MIXED, MP_WHITE), 2 * 2 * 11);
    quit();
}
