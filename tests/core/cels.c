/* An edit harms no other frame, and no other layer. */
#include "project-kit.h"

#include "project/frame-cache.h"
#include "project/kind.h"

static int color_in(const MpProject *project, int frame, int x, int y)
{
    MpPicture picture = flattened(project, frame);

    return shown(&picture, MP_DISPLAY_RGB, x, y);
}

/* Over blue, an orange line in a cel that frames 1 to 3 of 4 share. The second is active. */
static MpEditor *edit_shared_line(void)
{
    MpEditor *editor = edit(solid_picture(MP_MODE_COLOR, 6));

    operate(editor, "set-layer-constant", "true");
    add_layer(editor);
    WITH(kit.inks[0] = COLOR(9));
    drag(editor, 28, 10, 83, 10);
    operate(editor, "new-linked-frame", NULL);
    operate(editor, "new-linked-frame", NULL);
    operate(editor, "new-empty-frame", NULL);
    operate(editor, "select-frame", "2");
    return editor;
}

static void reopen(MpEditor *editor)
{
    mp_editor_commit(editor);
    save_project(PROJECT, "a.mauve");

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    mp_editor_load_project(editor, file->project, FALSE);
}

TESTS(a_shared_cel_that_is_emptied_stays_shared, 4)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    if (round % 2) {
        WITH(kit.tool = MP_TOOL_ERASER, kit.size = 9);
        drag(editor, 0, 10, 200, 10);
    } else {
        operate(editor, "select-all", NULL);
        operate(editor, "delete", NULL);
    }
    if (round / 2)
        reopen(editor);
    ck_assert_int_eq(color_in(PROJECT, 0, 40, 10), 6);
    WITH(kit.tool = MP_TOOL_PENCIL, kit.inks[0] = COLOR(9));
    click(editor, 200, 100);
    for (int frame = 0; frame < 4; frame++)
        ck_assert_int_eq(color_in(PROJECT, frame, 200, 100), frame < 3 ? 9 : 6);
}

TESTS(cutting_to_a_new_layer_changes_no_frames_picture, 2)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    if (round)
        operate(editor, "set-layer-constant", "true");

    g_autoptr(MpProject) before = mp_project_ref(PROJECT);

    select_area(editor, (MpRect){40, 0, 20, 20});
    operate(editor, "cut-to-layer", NULL);
    ck_assert_int_eq(PROJECT->n_layers, 3);
    for (int frame = 0; frame < 4; frame++) {
        MpPicture was = flattened(before, frame), is = flattened(PROJECT, frame);

        assert_same_picture(&was, &is);
    }
    operate(editor, "toggle-layer", NULL);
    ck_assert(color_in(PROJECT, 0, 44, 10) == 6 && color_in(PROJECT, 0, 70, 10) == 9);
}

static const char *words_in(const MpProject *project, int frame)
{
    const MpCel *cel = mp_project_get_cel(project, project->layer, frame);

    return cel && cel->text ? cel->text->words : "-";
}

static const char *spell_texts(const MpProject *project)
{
    return text("%s %s %s %s", words_in(project, 0), words_in(project, 1), words_in(project, 2),
                words_in(project, 3));
}

static void type_at_end(MpEditor *editor, const char *words)
{
    WITH(kit.tool = MP_TOOL_TEXT);
    click(editor, 202, 100);
    mp_editor_move_caret(editor, MP_TO_TEXT_END, 1, FALSE);
    mp_editor_type(editor, words);
    mp_editor_commit(editor);
}

TEST(text_is_in_the_chosen_frames_and_stays_text_when_one_goes_its_own_way)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    operate(editor, "select-frames-to", "4");
    type_at_end(editor, "Hi");
    ck_assert_str_eq(spell_texts(PROJECT), "- Hi Hi Hi");
    operate(editor, "select-frame", "3");
    operate(editor, "unlink-cel", NULL);
    reopen(editor);
    type_at_end(editor, "m");
    operate(editor, "select-frame", "4");
    type_at_end(editor, "p");
    reopen(editor);
    ck_assert_str_eq(spell_texts(PROJECT), "- Hip Him Hip");
}

TEST(typing_after_undo_leaves_nothing_to_redo)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    WITH(kit.tool = MP_TOOL_TEXT);
    click(editor, 100, 100);
    mp_editor_type(editor, "old");
    ck_assert(mp_editor_take_back_typing(editor, FALSE));
    mp_editor_type(editor, "new");
    ck_assert(!mp_editor_take_back_typing(editor, TRUE));
    ck_assert_str_eq(mp_editor_get_text(editor)->text.words, "new");
}

TEST(a_text_whose_font_is_missing_keeps_its_dots_when_it_moves)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    type_at_end(editor, "Hi");
    save_project(PROJECT, "b.mauve");
    rezip("b.mauve", "c.mauve", "put(b'font', b'No Such Script Italic')");
    cli("info", "c.mauve");
    assert_contains(complained, "“No Such Script Italic” is not installed");

    g_autoptr(MpProjectFile) file = load_project("c.mauve");
    MpPicture before = *PICTURE;

    mp_editor_load_project(editor, file->project, FALSE);
    WITH(kit.tool = MP_TOOL_MOVE);
    mp_editor_nudge(editor, 0, 5);
    mp_editor_commit(editor);
    ck_assert_mem_eq(PICTURE->bytes[85], before.bytes[80], 40 * sizeof before.bytes[0]);
    ck_assert_str_eq(spell_texts(PROJECT), "- Hi - -");
}

TEST(replacing_a_color_in_all_layers_changes_each_in_its_own)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    add_layer(editor);
    drag(editor, 28, 20, 83, 20);
    WITH(kit.tool = MP_TOOL_REPLACE, kit.all_layers = TRUE, kit.inks[0] = COLOR(12));
    click(editor, 40, 20);
    ck_assert(color_in(PROJECT, 1, 40, 10) == 12 && color_in(PROJECT, 1, 40, 20) == 12);
    assert_rect(mp_project_get_active_cel(PROJECT)->rect, "28,20 56x1");
    mp_editor_undo(editor);
    ck_assert(color_in(PROJECT, 1, 40, 10) == 9 && color_in(PROJECT, 1, 40, 20) == 9);
}

TEST(shading_copies_nothing_from_beneath)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    WITH(kit.tool = MP_TOOL_SHADE, kit.size = 30);
    drag(editor, 0, 10, 200, 10);
    ck_assert_int_ne(color_in(PROJECT, 1, 40, 10), 9);
    assert_rect(mp_project_get_active_cel(PROJECT)->rect, "28,10 56x1");
}

TEST(a_change_of_kind_keeps_what_is_shared_and_can_be_canceled)
{
    g_autoptr(MpEditor) editor = edit_shared_line();
    g_autoptr(GError) error = NULL;
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_HGR);
    ck_assert_ptr_null(
        mp_project_change_kind(PROJECT, &options, &(MpProgress){.canceled = TRUE}, &error));
    assert_error(error, "canceled");

    g_autoptr(MpProject) low = mp_project_change_kind(PROJECT, &options, NULL, NULL);

    ck_assert(low->layers[MP_BACKGROUND].constant);
    for (int frame = 0; frame < 4; frame++)
        ck_assert_int_eq(mp_project_get_cel(low, 1, frame) == mp_project_get_cel(low, 1, 0),
                         frame < 3);
}

TEST(a_layer_that_is_hidden_leaves_the_frame_cache)
{
    g_autoptr(MpEditor) editor = edit_shared_line();
    g_autoptr(MpFrameCache) cache = mp_frame_cache_new();

    ck_assert_int_gt(count_shown(mp_frame_cache_get(cache, PROJECT, 0), MP_DISPLAY_RGB, 9), 0);
    operate(editor, "toggle-layer", NULL);
    ck_assert_int_eq(count_shown(mp_frame_cache_get(cache, PROJECT, 0), MP_DISPLAY_RGB, 9), 0);
}

TEST(a_frame_that_goes_its_own_way_ends_a_constant_layer)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    operate(editor, "set-layer-constant", "true");
    operate(editor, "unlink-cel", NULL);
    ck_assert(!PROJECT->layers[1].constant);
}

TEST(a_text_in_every_frame_goes_on_into_an_empty_one)
{
    g_autoptr(MpEditor) editor = edit_shared_line();

    operate(editor, "select-frame", "1");
    operate(editor, "select-frames-to", "4");
    type_at_end(editor, "Hi");
    operate(editor, "set-layer-constant", "false");
    operate(editor, "select-frame", "1");
    operate(editor, "select-frames-to", "4");
    operate(editor, "link-cel", NULL);
    operate(editor, "new-empty-frame", NULL);
    ck_assert_str_eq(spell_texts(PROJECT), "Hi Hi Hi Hi");
}
