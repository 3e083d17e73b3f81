/* Typing: the caret, what goes behind the letters, and text layers. */
#include "chat-mauve.h"
#include "hand.h"

#include "project-file/project-file.h"

#define WORDS (mp_editor_get_text(editor)->text.words)
#define GRASS solid_picture(MP_MODE_MIXED, 4)

static void type_at(MpEditor *editor, int x, int y, const char *words)
{
    WITH(kit.tool = MP_TOOL_TEXT);
    click(editor, x, y);
    mp_editor_type(editor, words);
}

/* In Mauve 80 and white dots, with the top left of the first letter at 100, 80. */
static MpEditor *caption(MpPicture picture, const char *words)
{
    MpEditor *editor = edit(picture);

    WITH(kit.inks[0] = MP_INK_DOT_WHITE, kit.text = (MpTextStyle){&mp_80_font, 8});
    type_at(editor, 100, 84, words);
    return editor;
}

static void assert_selected(MpEditor *editor, const char *expected)
{
    g_autofree char *words = mp_text_box_copy(mp_editor_get_text(editor));

    ck_assert_pstr_eq(words, expected);
}

static void note(const char **last, const char *reason)
{
    *last = text("%s", reason);
}

TEST(the_caret_moves_by_letters_words_and_lines)
{
    g_autoptr(MpEditor) editor = caption((MpPicture){.mode = MP_MODE_MONO}, "un été\r\nà\tParis");

    assert_rect(mp_text_box_get_caret(mp_editor_get_text(editor)), "149,88 0x8");
    mp_editor_move_caret(editor, MP_BY_WORD, -1, TRUE);
    assert_selected(editor, "Paris");
    mp_editor_type(editor, "Nice");
    mp_editor_move_caret(editor, MP_TO_LINE_END, -1, FALSE);
    mp_editor_move_caret(editor, MP_BY_LETTER, 1, FALSE);
    mp_editor_move_caret(editor, MP_BY_LINE, -1, FALSE);
    mp_editor_erase_text(editor, MP_BY_LETTER, 1);
    mp_editor_move_caret(editor, MP_TO_LINE_END, 1, TRUE);
    assert_selected(editor, " été");
    mp_editor_move_caret(editor, MP_BY_LETTER, 1, FALSE);
    mp_editor_erase_text(editor, MP_BY_LETTER, -1);
    ck_assert_str_eq(WORDS, "u ét\nà Nice");
    mp_editor_move_caret(editor, MP_TO_TEXT_END, 1, FALSE);
    mp_editor_erase_text(editor, MP_BY_WORD, -1);
    ck_assert_str_eq(WORDS, "u ét\nà ");
}

TEST(the_pointer_places_the_caret_and_selects)
{
    g_autoptr(MpEditor) editor = caption((MpPicture){.mode = MP_MODE_MONO}, "one two");

    drag(editor, 106, 83, 136, 83);
    assert_selected(editor, "ne t");

    g_autoptr(GArray) highlights = mp_text_box_get_highlights(mp_editor_get_text(editor));

    assert_rect(g_array_index(highlights, MpRect, 0), "107,80 28x8");
    click(editor, 136, 83);
    assert_selected(editor, NULL);
    mp_editor_select_word(editor);
    assert_selected(editor, "two");
}

TEST(typing_is_undone_a_word_at_a_time)
{
    g_autoptr(MpEditor) editor = caption((MpPicture){.mode = MP_MODE_MONO}, "a");

    for (const char *at = "b cd"; *at; at++)
        mp_editor_type(editor, text("%c", *at));
    mp_editor_take_back_typing(editor, FALSE);
    ck_assert_str_eq(WORDS, "ab");
    mp_editor_take_back_typing(editor, FALSE);
    ck_assert(!mp_editor_take_back_typing(editor, FALSE) && !*WORDS);
    mp_editor_take_back_typing(editor, TRUE);
    ck_assert_str_eq(WORDS, "ab");
}

TEST(what_is_being_composed_shows_but_does_not_stay)
{
    g_autoptr(MpEditor) editor = caption((MpPicture){.mode = MP_MODE_MONO}, "a");
    MpPicture before = *PICTURE;

    mp_editor_compose(editor, "^");
    ck_assert(!mp_picture_equal(PICTURE, &before));
    mp_editor_commit(editor);
    assert_same_picture(PICTURE, &before);
}

TESTS(lines_are_aligned_in_a_box_that_stays, 3)
{
    static const char *const carets[] = {"107,88 0x8", "121,88 0x8", "135,88 0x8"};
    g_autoptr(MpEditor) editor = caption((MpPicture){.mode = MP_MODE_MONO}, "HHHHH\nH");

    WITH(kit.text.align = round);
    assert_rect(mp_editor_get_text(editor)->lettering->rect, "100,80 35x16");
    assert_rect(mp_text_box_get_caret(mp_editor_get_text(editor)), carets[round]);
}

TESTS(a_caption_has_one_ground_and_the_dots_that_it_has_over_black, 4)
{
    g_autoptr(MpEditor) plain = caption((MpPicture){.mode = MP_MODE_MIXED}, "Press a key");
    g_autoptr(MpEditor) editor = caption(GRASS, "Press a key");
    /* The letters span dots 100 to 177, and the ground is in whole cells or bytes. */
    int left = round % 2 ? 92 : 84, right = round % 2 ? 184 : 196;

    WITH(kit.mixing = round % 2, kit.text_layer = round / 2);
    mp_editor_commit(editor);
    for (int y = 70; y < 100; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            require(color_by_article(PICTURE, x, y) ==
                        (y >= 79 && y <= 88 && x >= left && x < right
                             ? color_by_article(mp_editor_get_picture(plain), x, y)
                             : 4),
                    "dot %d, %d", x, y);
}

TEST(letters_stand_clear_of_a_halftone)
{
    g_autoptr(MpEditor) editor = caption(solid_picture(MP_MODE_MIXED, 13), "|    ");
    int lit = 0;

    WITH(kit.ground = MP_GROUND_HALFTONE);
    for (int x = 100; x < 106; x++)
        ck_assert_int_eq(color_by_article(PICTURE, x, 83),
                         x == 102 || x == 103 ? MP_WHITE : MP_BLACK);
    for (int x = 112; x < 136; x++)
        lit += color_by_article(PICTURE, x, 83) == MP_WHITE;
    ck_assert_int_eq(lit, 21);
}

TEST(hi_res_text_of_the_other_pair_gets_a_ground)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_HGR});

    WITH(kit.tool = MP_TOOL_FILL, kit.inks[0] = MP_INK_HGR + 1);
    click(editor, 0, 0);
    WITH(kit.inks[0] = MP_INK_HGR + 5, kit.text = (MpTextStyle){&mp_80_font, 8});
    type_at(editor, 116, 84, "| ");
    ck_assert_mem_eq(PICTURE->bytes[83] + 7, "\x55\x80\x85\x80\x80\x80\x80\x2A", 8);
    WITH(kit.inks[0] = MP_INK_DOT_WHITE);
    ck_assert_mem_eq(PICTURE->bytes[83] + 7, "\x55\x30\0\0\0\x2A", 6);
}

TESTS(an_outline_a_shadow_and_a_backing_are_in_the_second_ink, 3)
{
    static const char *const boxes[] = {"104,79 16x10", "108,80 12x9", "96,79 36x10"};
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    WITH(kit.inks[1] = COLOR(9),
         kit.text = (MpTextStyle){&mp_80_font, 8, .outline = round == 0, .shadow = round == 1,
                                  .backing = round == 2});
    type_at(editor, 100, 84, "|");
    assert_rect(painted_box(PICTURE, MP_DISPLAY_RGB), boxes[round]);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, MP_WHITE), 8 * 8);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 116, 85), 9);
    WITH(kit.true_color = TRUE, kit.rgb = 0xFF00FF00);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 116, 85), 9);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, MP_WHITE), 0);
}

TEST(protect_says_when_it_keeps_text_off)
{
    g_autoptr(MpEditor) editor = caption(GRASS, "");
    const char *told = "";

    g_signal_connect_swapped(editor, "refused", G_CALLBACK(note), &told);
    WITH(kit.mixing = MP_MIXING_PROTECT);
    ck_assert_str_eq(told, "");
    mp_editor_type(editor, "a");
    assert_contains(told, "Protect");
    WITH(kit.text_layer = TRUE);
    told = "";
    mp_editor_commit(editor);
    assert_contains(told, "Protect");
    click(editor, 102, 84);
    ck_assert_str_eq(WORDS, "a");
}

TEST(text_is_a_layer_only_where_there_are_layers_or_one_is_asked_for)
{
    g_autoptr(MpEditor) editor = caption(GRASS, "flat");

    mp_editor_commit(editor);
    ck_assert_int_eq(PROJECT->n_layers, 1);
    add_layer(editor);
    type_at(editor, 100, 20, "in the empty layer");
    type_at(editor, 100, 40, "in its own");
    type_at(editor, 100, 60, "");
    mp_editor_commit(editor);
    ck_assert(PROJECT->n_layers == 3 && mp_project_get_text(PROJECT, 1));
    ck_assert_str_eq(PROJECT->layers[2].name, "in its own");
}

static MpEditor *misspelled_title(void)
{
    MpEditor *editor = caption(GRASS, "QEUST");

    WITH(kit.text_layer = TRUE, kit.text.shadow = TRUE);
    mp_editor_commit(editor);
    return editor;
}

TEST(a_typo_is_fixed_after_reopening_the_project)
{
    g_autoptr(MpEditor) editor = misspelled_title(), right = caption(GRASS, "QUEST");
    g_autoptr(GBytes) zip = mp_project_encode(&(MpProjectFile){(MpProject *)PROJECT}, NULL);
    g_autoptr(MpProjectFile) file = mp_project_decode(zip, NULL, NULL);

    assert_same_project(file->project, PROJECT);
    g_object_unref(editor);
    editor = mp_editor_new();
    mp_editor_load_project(editor, file->project, FALSE);
    mp_editor_select_layer(editor, MP_BACKGROUND);
    WITH(kit.tool = MP_TOOL_TEXT);
    click(editor, 107, 84);
    mp_editor_commit(editor);
    ck_assert(!mp_editor_is_modified(editor));
    drag(editor, 107, 84, 121, 84);
    mp_editor_type(editor, "UE");
    mp_editor_commit(editor);
    assert_same_picture(PICTURE, mp_editor_get_picture(right));
    ck_assert_str_eq(PROJECT->layers[1].name, "QUEST");
    mp_editor_undo(editor);
    assert_same_project(file->project, PROJECT);
}

TEST(a_project_holds_the_font_and_the_tile_of_its_text)
{
    g_autoptr(MpEditor) editor = edit(GRASS);
    g_autoptr(GBytes) font = g_bytes_new_take(g_strnfill(768, 0x15), 768);

    select_area(editor, (MpRect){0, 0, 8, 2});
    mp_editor_use_as_pattern(editor);
    WITH(kit.text.font = mp_font_from_file("<&>", font), kit.text_layer = TRUE);
    type_at(editor, 100, 80, "a=b\n[c]");
    mp_editor_commit(editor);

    g_autoptr(GBytes) zip = mp_project_encode(&(MpProjectFile){(MpProject *)PROJECT}, NULL);
    g_autoptr(MpProjectFile) file = mp_project_decode(zip, NULL, NULL);

    ck_assert_ptr_nonnull(mp_project_get_text(file->project, 1)->motif);
    assert_same_project(file->project, PROJECT);
    write_file("p.mauve", g_bytes_get_data(zip, NULL), g_bytes_get_size(zip));
    ck_assert_int_eq(run("unzip", "-p", "p.mauve", "fonts/01"), 0);
    ck_assert_int_eq(strlen(printed), 768);
}

TEST(a_text_layer_that_is_moved_gets_its_ground_where_it_lands)
{
    g_autoptr(MpEditor) editor = misspelled_title(), there = caption(GRASS, "QEUST");
    MpPicture before = *PICTURE;

    WITH(kit.tool = MP_TOOL_MOVE);
    mp_editor_nudge(editor, 33, 7);
    mp_editor_nudge(there, 33, 7);
    assert_same_picture(PICTURE, mp_editor_get_picture(there));
    mp_editor_nudge(editor, -700, 0);
    mp_editor_nudge(editor, 667, -7);
    assert_same_picture(PICTURE, &before);
}

TEST(drawing_spares_a_text_layer_and_erasing_ends_it)
{
    g_autoptr(MpEditor) editor = misspelled_title();
    const char *told = "";

    g_signal_connect_swapped(editor, "refused", G_CALLBACK(note), &told);
    WITH(kit.tool = MP_TOOL_PENCIL);
    click(editor, 5, 5);
    ck_assert(PROJECT->n_layers == 3 && mp_project_get_text(PROJECT, 1));
    mp_editor_undo(editor);
    WITH(kit.tool = MP_TOOL_ERASER);
    click(editor, 100, 83);
    ck_assert(PROJECT->n_layers == 2 && !mp_project_get_text(PROJECT, 1));
    assert_contains(told, "not text");
    mp_editor_undo(editor);
    ck_assert_str_eq(mp_project_get_text(PROJECT, 1)->words, "QEUST");
}

TESTS(a_text_layer_is_emptied_or_left_as_it_was, 2)
{
    g_autoptr(MpEditor) editor = misspelled_title();
    g_autoptr(MpProject) before = mp_project_ref(PROJECT);

    click(editor, 107, 84);
    mp_editor_select_word(editor);
    mp_editor_type(editor, "");
    (round ? mp_editor_commit : mp_editor_cancel)(editor);
    ck_assert_int_eq(PROJECT->n_layers, 2 - round);
    if (round)
        mp_editor_undo(editor);
    assert_same_project(PROJECT, before);
}

static void do_anything_with_text(MpEditor *editor)
{
    MpPoint at = {g_random_int_range(80, 200), g_random_int_range(70, 100)};

    switch (g_random_int_range(0, 9)) {
    case 0:
        WITH(kit.text_layer = !kit.text_layer);
        break;
    case 1:
        WITH(kit.inks[0] = random_ink(PICTURE->mode), kit.inks[1] = random_ink(PICTURE->mode),
             kit.mixing = g_random_int_range(0, 3), kit.ground = g_random_int_range(0, 3),
             kit.text.outline = g_random_boolean(), kit.text.align = g_random_int_range(0, 3));
        break;
    case 2:
        mp_editor_erase_text(editor, g_random_int_range(0, MP_TO_TEXT_END + 1),
                             g_random_boolean() ? -1 : 1);
        break;
    case 3:
        mp_editor_nudge(editor, g_random_int_range(-9, 9), 1);
        break;
    case 4:
        (g_random_boolean()   ? mp_editor_commit
         : g_random_boolean() ? mp_editor_undo
                              : mp_editor_cancel)(editor);
        break;
    case 5:
        CHANGE(project->layers[project->layer].locked = g_random_int_range(0, 3) == 0);
        break;
    default:
        type_at(editor, at.x, at.y, g_random_boolean() ? "é t" : "W\n");
    }
}

TESTS(any_typing_shows_what_is_kept_and_is_undone, 2 * MP_N_MODES)
{
    MpPicture first = random_picture(round / 2), flat;
    g_autoptr(MpEditor) editor = edit(first);

    for (int i = 0; i < 120; i++) {
        do_anything_with_text(editor);

        g_autoptr(MpProject) now = mp_editor_take_snapshot(editor);

        mp_project_flatten(now, 0, &flat);
        require(mp_picture_equal(&flat, PICTURE), "step %d", i);
    }
    while (mp_editor_get_undo(editor))
        mp_editor_undo(editor);
    assert_same_picture(PICTURE, &first);
    ck_assert_int_eq(PROJECT->n_layers, 1);
}
