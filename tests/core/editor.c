/* The editor's own state: its signals, transactions, kit and look, and the commands for layers. */
#include "hand.h"

#define MONO ((MpPicture){.mode = MP_MODE_MONO})
#define LIT count_shown(PICTURE, MP_DISPLAY_MONO, MP_WHITE)
#define BOX painted_box(PICTURE, MP_DISPLAY_MONO)
#define KIT mp_editor_get_kit(editor)
#define CURSOR mp_editor_get_cursor(editor)

static guint changes;
static const char *refusal;

static void note_changes(G_GNUC_UNUSED MpEditor *editor, guint flags)
{
    changes |= flags;
}

static void note_refusal(G_GNUC_UNUSED MpEditor *editor, const char *reason)
{
    refusal = text("%s", reason);
}

static MpEditor *watch(MpPicture picture)
{
    MpEditor *editor = edit(picture);

    g_signal_connect(editor, "changed", G_CALLBACK(note_changes), NULL);
    g_signal_connect(editor, "refused", G_CALLBACK(note_refusal), NULL);
    return editor;
}

#define assert_announces(command, flags)                                                           \
    do {                                                                                           \
        changes = 0;                                                                               \
        command;                                                                                   \
        ck_assert_uint_eq((flags) & ~changes, 0);                                                  \
    } while (0)
#define assert_refuses(command, words)                                                             \
    do {                                                                                           \
        refusal = "";                                                                              \
        command;                                                                                   \
        assert_contains(refusal, words);                                                           \
    } while (0)

static void hover(MpEditor *editor, MpPointer pointer)
{
    mp_editor_move(editor, &pointer, NULL, 0);
}

static int count_cursor_dots(MpEditor *editor)
{
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            count += (CURSOR->flags[y][x] & MP_CURSOR_PAINTED) != 0;
    return count;
}

static MpClip *make_dot(int x, int y)
{
    MpClip *clip = mp_clip_new((MpRect){x, y, 1, 1}, 1);

    clip->inks[0] = MP_INK_DOT_WHITE;
    return clip;
}

TEST(painting_announces_what_it_changes)
{
    g_autoptr(MpEditor) editor = watch(MONO);
    MpPointer pointer = {{9, 9}};

    assert_announces(hover(editor, pointer), MP_CHANGED_CURSOR);
    assert_announces(mp_editor_press(editor, &pointer), MP_CHANGED_PICTURE | MP_CHANGED_STATE);
    assert_announces(hover(editor, (MpPointer){{20, 9}}), MP_CHANGED_PICTURE);
    assert_announces(mp_editor_release(editor, &pointer), MP_CHANGED_PROJECT | MP_CHANGED_STATE);
    assert_announces(mp_editor_leave(editor), MP_CHANGED_CURSOR);
    assert_announces(mp_editor_undo(editor), MP_CHANGED_PICTURE | MP_CHANGED_STATE);
    assert_announces(mp_editor_redo(editor), MP_CHANGED_PICTURE | MP_CHANGED_STATE);
    assert_announces(drag_from(editor, (MpPointer){.alt = TRUE}, 0, 0), MP_CHANGED_KIT);
    assert_announces(mp_editor_set_tool(editor, MP_TOOL_TEXT), MP_CHANGED_KIT);
    click(editor, 50, 50);
    assert_announces(mp_editor_type(editor, "A"), MP_CHANGED_PICTURE);
}

TEST(commands_announce_what_they_change)
{
    g_autoptr(MpEditor) editor = watch(MONO);

    assert_announces(mp_editor_select_all(editor), MP_CHANGED_SELECTION);
    assert_announces(mp_editor_nudge(editor, 1, 1), MP_CHANGED_SELECTION | MP_CHANGED_PICTURE);
    mp_editor_commit(editor);
    assert_announces(mp_editor_invert_selection(editor), MP_CHANGED_SELECTION);
    assert_announces(mp_editor_select_none(editor), MP_CHANGED_SELECTION);
    WITH(kit.tool = MP_TOOL_SELECT);
    assert_announces(mp_editor_press(editor, &(MpPointer){0}), MP_CHANGED_SELECTION);
    assert_announces(mp_editor_set_mode(editor, MP_MODE_COLOR), MP_CHANGED_MODE);
    assert_announces(mp_editor_set_display(editor, MP_DISPLAY_FRINGE), MP_CHANGED_LOOK);
    assert_announces(mp_editor_set_brush(editor, NULL), MP_CHANGED_KIT);
    assert_announces(mp_editor_mark_saved(editor), MP_CHANGED_STATE);
    assert_announces(mp_editor_mark_modified(editor), MP_CHANGED_STATE);
    assert_announces(add_layer(editor), MP_CHANGED_PROJECT);
    assert_announces(mp_editor_select_layer(editor, 0), MP_CHANGED_PROJECT);
}

TEST(a_picture_is_modified_except_where_it_was_saved)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    mp_editor_press(editor, &(MpPointer){{9, 9}});
    ck_assert(mp_editor_is_modified(editor));
    mp_editor_mark_saved(editor);
    ck_assert(!mp_editor_is_modified(editor) && !mp_editor_get_redo(editor));
    mp_editor_redo(editor);
    mp_editor_undo(editor);
    ck_assert(mp_editor_is_modified(editor) && mp_editor_get_redo(editor));
    mp_editor_redo(editor);
    ck_assert(!mp_editor_is_modified(editor));
    mp_editor_mark_modified(editor);
    ck_assert(mp_editor_is_modified(editor));
}

TESTS(an_edit_in_progress_is_canceled_or_undone_and_redone, 2)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    if (round)
        add_layer(editor);
    click(editor, 1, 1);
    mp_editor_press(editor, &(MpPointer){{9, 9}});
    mp_editor_cancel(editor);
    ck_assert(LIT == 1 && !mp_editor_is_busy(editor));
    ck_assert(round || mp_editor_get_stack(editor)->background.bytes[9][1] == 0);
    mp_editor_press(editor, &(MpPointer){{20, 20}});
    ck_assert(round || mp_editor_get_stack(editor)->background.bytes[20][2] == 0x40);
    mp_editor_undo(editor);
    ck_assert_int_eq(LIT, 1);
    mp_editor_redo(editor);
    ck_assert_int_eq(LIT, 2);
    mp_editor_press(editor, &(MpPointer){{9, 9}});
    mp_editor_cancel(editor);
    click(editor, 9, 9);
    ck_assert_int_eq(LIT, 3);
}

TESTS(a_command_first_commits_the_stroke_in_progress, 9)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    mp_editor_press(editor, &(MpPointer){{9, 9}});
    if (round == 0)
        mp_editor_select_all(editor);
    else if (round == 1)
        mp_editor_invert_selection(editor);
    else if (round == 2)
        mp_editor_set_brush(editor, NULL);
    else if (round == 3)
        mp_editor_fill_selection(editor, MP_INK_BRUSH);
    else if (round == 4)
        mp_editor_flip_bit(editor, 0, 0, 0);
    else if (round == 5)
        operate(editor, "mark-color", NULL);
    else if (round == 6)
        mp_editor_paste(editor, make_dot(0, 0));
    else if (round == 7)
        mp_editor_paste_as_layer(editor, make_dot(0, 0));
    else
        add_layer(editor);
    /* The first four make no step of their own. */
    (round < 4 ? mp_editor_cancel : mp_editor_undo)(editor);
    assert_rect(BOX, "9,9 1x1");
}

TEST(a_fill_and_a_nudged_layer_are_steps_at_once)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    hover(editor, (MpPointer){{300, 100}});
    mp_editor_paste_as_layer(editor, make_dot(5, 5));
    mp_editor_nudge(editor, 1, 1);
    ck_assert(!mp_editor_is_busy(editor));
    select_area(editor, (MpRect){0, 0, 8, 2});
    mp_editor_fill_selection(editor, MP_INK_BRUSH);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "0,0 8x7");
}

TEST(filling_no_selection_paints_nothing)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    hover(editor, (MpPointer){{300, 100}});
    mp_editor_fill_selection(editor, MP_INK_BRUSH);
    ck_assert_int_eq(LIT, 0);
}

TEST(a_second_paste_sets_down_the_first)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    mp_editor_paste(editor, make_dot(5, 5));
    mp_editor_paste(editor, make_dot(9, 5));
    assert_rect(BOX, "5,5 5x1");
}

TEST(with_no_edit_in_progress_commit_and_cancel_do_nothing)
{
    g_autoptr(MpEditor) editor = watch(MONO);

    mp_editor_select_all(editor);
    changes = 0;
    mp_editor_commit(editor);
    mp_editor_cancel(editor);
    ck_assert(changes == 0 && mp_editor_get_selection(editor));
}

TEST(loading_starts_over)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    click(editor, 1, 1);
    WITH(kit.inks[0] = MP_INK_DOT_BLACK, kit.other_inks[0] = COLOR(9));
    mp_editor_set_brush(editor, make_dot(0, 0));
    mp_editor_paste(editor, make_dot(5, 5));
    mp_editor_load(editor, &(MpPicture){0}, TRUE);
    ck_assert(LIT == 0 && !mp_editor_get_undo(editor) && mp_editor_is_modified(editor));
    ck_assert(!mp_editor_has_brush(editor) && !mp_editor_get_selection(editor));
    ck_assert_int_eq(KIT->inks[0], COLOR(15));
}

TEST(an_applied_picture_brings_its_holes)
{
    MpPicture picture = random_picture(MP_MODE_MONO);
    g_autoptr(MpEditor) editor = edit(MONO);

    apply(editor, &picture);
    assert_same_picture(PICTURE, &picture);
    assert_same_picture(mp_project_get_cel(PROJECT, 0, 0)->picture, &picture);
}

TEST(a_mode_brings_its_display_and_inks_and_keeps_the_colors_for_later)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MIXED});

    WITH(kit.inks[0] = COLOR(2), kit.tool = MP_TOOL_MODE);
    mp_editor_set_mode(editor, MP_MODE_MONO);
    ck_assert(PICTURE->mode == MP_MODE_MONO && KIT->tool == MP_TOOL_PENCIL);
    ck_assert_int_eq(mp_editor_get_look(editor)->display, MP_DISPLAY_MONO);
    ck_assert_int_eq(KIT->inks[0], MP_INK_DOT_WHITE);
    mp_editor_set_mode(editor, MP_MODE_COLOR);
    ck_assert_int_eq(KIT->inks[0], COLOR(2));
    mp_editor_set_display(editor, MP_DISPLAY_FRINGE);
    mp_editor_set_mode(editor, MP_MODE_COLOR);
    ck_assert_int_eq(mp_editor_get_look(editor)->display, MP_DISPLAY_FRINGE);
}

TEST(hi_res_has_no_chat_mauve_display)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_HGR_MONO});

    mp_editor_set_look(editor, &(MpLook){MP_DISPLAY_MIXED, .hue = 7});
    ck_assert_int_eq(mp_editor_get_look(editor)->display, MP_DISPLAY_MONO);
    ck_assert_int_eq(mp_editor_get_look(editor)->hue, 7);
}

TEST(a_clip_is_the_brush_until_the_size_changes)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    select_area(editor, (MpRect){0, 0, 8, 2});
    mp_editor_set_brush(editor, make_dot(0, 0));
    ck_assert(mp_editor_has_brush(editor) && !mp_editor_get_selection(editor));
    WITH(kit.size = 3);
    ck_assert(mp_editor_has_brush(editor));
}

TEST(the_cursor_follows_the_kit_and_the_keys)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    click(editor, 10, 10);
    hover(editor, (MpPointer){{59, 10}, .shift = TRUE});
    ck_assert_int_eq(count_cursor_dots(editor), 50);
    hover(editor, (MpPointer){{59, 20}});
    WITH(kit.size = 3, kit.square = TRUE, kit.mirror_down = TRUE);
    ck_assert_int_eq(count_cursor_dots(editor), 2 * 18);
    hover(editor, (MpPointer){{59, 20}, .alt = TRUE});
    ck_assert_int_eq(count_cursor_dots(editor), 1);
    mp_editor_set_mode(editor, MP_MODE_COLOR);
    ck_assert_int_eq(count_cursor_dots(editor), 4);
    hover(editor, (MpPointer){{59, 20}});
    mp_editor_set_brush(editor, make_dot(0, 0));
    ck_assert_int_eq(count_cursor_dots(editor), 2);
    WITH(kit.tool = MP_TOOL_SELECT);
    ck_assert_int_eq(count_cursor_dots(editor), 0);
}

TEST(the_cursor_follows_the_picture_beneath_it)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MIXED});

    add_layer(editor);
    mp_editor_press(editor, &(MpPointer){{0, 0}});
    ck_assert_int_eq(CURSOR->flags[0][9], MP_CURSOR_CLAIMED);
    mp_editor_undo(editor);
    ck_assert_int_eq(CURSOR->flags[0][9], MP_CURSOR_CLAIMED | MP_CURSOR_TURNED);
    mp_editor_redo(editor);
    mp_editor_select_layer(editor, 0);
    ck_assert_int_eq(CURSOR->flags[0][9], MP_CURSOR_CLAIMED | MP_CURSOR_TURNED);
}

TEST(a_shape_that_is_dragged_back_leaves_no_trace)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    WITH(kit.tool = MP_TOOL_LINE);
    mp_editor_press(editor, &(MpPointer){{10, 10}});
    hover(editor, (MpPointer){{200, 90}});
    mp_editor_release(editor, &(MpPointer){{19, 10}});
    assert_rect(BOX, "10,10 10x1");
}

TEST(the_click_that_closes_a_polygon_is_no_corner)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    WITH(kit.tool = MP_TOOL_POLYGON);
    click(editor, 10, 10);
    click(editor, 109, 10);
    click(editor, 10, 109);
    drag_from(editor, (MpPointer){{7, 9}, .slack = 4}, 7, 9);
    assert_rect(BOX, "10,10 100x100");
}

TEST(a_second_press_does_not_disturb_a_drag)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    mp_editor_press(editor, &(MpPointer){{10, 10}});
    mp_editor_press(editor, &(MpPointer){{50, 50}, .second = TRUE});
    mp_editor_release(editor, &(MpPointer){{19, 10}});
    assert_rect(BOX, "10,10 10x1");
}

TEST(the_picker_takes_nothing_off_the_picture_and_ends_any_color)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 9));

    WITH(kit.tool = MP_TOOL_PICKER, kit.true_color = TRUE);
    click(editor, 9, -1);
    ck_assert(KIT->inks[0] == COLOR(15) && KIT->true_color);
    click(editor, 9, 9);
    ck_assert(KIT->inks[0] == COLOR(9) && !KIT->true_color && !mp_editor_get_undo(editor));
}

TESTS(lightening_adds_dots_and_the_right_button_takes_them_away, 2)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MONO, 5));

    mp_editor_set_tool(editor, MP_TOOL_LIGHTEN);
    drag_from(editor, (MpPointer){{100, 100}, .second = round}, 110, 100);
    ck_assert_int_gt((LIT - 560 * 192 / 2) * (round ? -1 : 1), 0);
}

TEST(text_is_typed_nudged_and_takes_the_new_ink_until_committed)
{
    g_autoptr(MpEditor) editor = watch((MpPicture){0});
    g_autofree char *endless = g_strnfill(5000, 'x');

    WITH(kit.tool = MP_TOOL_TEXT);
    click(editor, 100, 80);
    ck_assert_int_gt(mp_text_box_get_caret(mp_editor_get_text(editor)).height, 0);
    changes = 0;
    mp_editor_erase_text(editor, MP_BY_LETTER, -1);
    ck_assert_uint_eq(changes, 0);
    mp_editor_type(editor, "Hé");
    mp_editor_type(editor, "\xFF");
    mp_editor_type(editor, endless);
    ck_assert_str_eq(mp_editor_get_text(editor)->text.words, "Hé");
    MpRect box = BOX;
    int lit = LIT;

    mp_editor_nudge(editor, 2, 3);
    ck_assert(BOX.x == box.x + 8 && BOX.y == box.y + 3 && LIT == lit);
    WITH(kit.inks[0] = COLOR(9));
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), lit);
    click(editor, 400, 20);
    ck_assert_str_eq(mp_editor_get_text(editor)->text.words, "");
    mp_editor_cancel(editor);
    ck_assert_ptr_null(mp_editor_get_text(editor));
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), lit);
}

TEST(text_that_protect_kept_off_lands_when_the_mixing_changes)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MIXED});

    WITH(kit.tool = MP_TOOL_TEXT, kit.mixing = MP_MIXING_PROTECT);
    click(editor, 100, 80);
    mp_editor_type(editor, "H");
    ck_assert_int_eq(LIT, 0);
    WITH(kit.mixing = MP_MIXING_CELL);
    ck_assert_int_gt(LIT, 0);
}

TEST(what_is_painted_beneath_a_layer_shows_around_it)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    mp_editor_paste_as_layer(editor, make_dot(5, 5));
    mp_editor_select_layer(editor, 0);
    mp_editor_select_layer(editor, 2);
    mp_editor_select_layer(editor, -1);
    mp_editor_press(editor, &(MpPointer){{9, 5}});
    assert_rect(BOX, "5,5 5x1");
    assert_rect(painted_box(mp_editor_get_layer_picture(editor), MP_DISPLAY_MONO), "9,5 1x1");
}

TESTS(a_selection_is_copied_or_cut_to_a_new_layer_in_one_step, 2)
{
    MpPicture orange = solid_picture(MP_MODE_COLOR, 9);
    g_autoptr(MpEditor) editor = edit(orange);

    select_area(editor, (MpRect){100, 40, 40, 20});
    mp_editor_selection_to_layer(editor, round);
    ck_assert(!mp_editor_get_selection(editor) && !mp_editor_is_busy(editor));
    assert_same_picture(PICTURE, &orange);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "100,40 40x20");
    ck_assert_int_eq(count_shown(mp_project_get_cel(PROJECT, 0, 0)->picture, MP_DISPLAY_RGB, 0),
                     round ? 40 * 20 : 0);
    mp_editor_undo(editor);
    ck_assert(PROJECT->n_layers == 1 && !mp_editor_get_undo(editor));
    assert_same_picture(PICTURE, &orange);
}

TEST(a_move_that_is_canceled_or_comes_back_leaves_no_step)
{
    g_autoptr(MpEditor) editor = watch(MONO);

    mp_editor_paste_as_layer(editor, make_dot(5, 5));
    mp_editor_mark_saved(editor);
    WITH(kit.tool = MP_TOOL_MOVE);
    for (int cancel = 0; cancel < 2; cancel++) {
        mp_editor_press(editor, &(MpPointer){{0, 0}});
        assert_announces(hover(editor, (MpPointer){{7, 3}}), MP_CHANGED_PICTURE);
        assert_rect(BOX, "12,8 1x1");
        ck_assert(mp_editor_is_modified(editor));
        if (cancel)
            mp_editor_cancel(editor);
        mp_editor_release(editor, &(MpPointer){{0, 0}});
        assert_rect(BOX, "5,5 1x1");
        ck_assert(!mp_editor_is_modified(editor) && !mp_editor_is_busy(editor));
    }
}

static void add_image_layer(MpEditor *editor, GBytes *file)
{
    MpConvertOptions options;

    mp_convert_options_init(&options, PICTURE->mode);
    options.fitting.fit = MP_FIT_STRETCH;
    g_autoptr(MpOriginal) original =
        mp_original_new("a", file, NULL, &options, (MpRect){100, 20, 40, 20});

    add_layer(editor);
    CHANGE(mp_project_set_original(project, 1, original));
}

TEST(an_image_is_scaled_while_its_corner_is_dragged)
{
    g_autoptr(MpEditor) editor = edit(MONO);
    g_autoptr(MpImage) image = mp_image_new(1, 1);

    memset(mp_image_at(image, 0, 0), 0xFF, 4);
    g_autoptr(GBytes) file = mp_image_to_file(image);

    add_image_layer(editor, file);
    WITH(kit.tool = MP_TOOL_MOVE);
    mp_editor_press(editor, &(MpPointer){{139, 39}, .slack = 4});
    hover(editor, (MpPointer){{159, 49}});
    assert_rect(mp_editor_get_image_box(editor), "100,20 60x30");
    ck_assert_int_eq(LIT, 60 * 30);
}

TEST(an_image_that_does_not_decode_restores_nothing)
{
    g_autoptr(MpEditor) editor = edit(MONO);
    g_autoptr(GBytes) file = g_bytes_new_static("no image", 8);

    add_image_layer(editor, file);
    mp_editor_set_tool(editor, MP_TOOL_RESTORE);
    click(editor, 110, 30);
    ck_assert_ptr_null(mp_project_get_cel(PROJECT, 1, 0));
}

TEST(what_cannot_be_done_is_refused_with_the_reason)
{
    g_autoptr(MpEditor) editor = watch(MONO);

    assert_refuses(mp_editor_nudge(editor, 1, 0), "background stays");
    assert_refuses(mp_editor_selection_to_layer(editor, FALSE), "nothing in the selection");
    WITH(kit.tool = MP_TOOL_RESTORE);
    assert_refuses(click(editor, 9, 9), "no image");
    mp_editor_paste_as_layer(editor, make_dot(0, 0));
    mp_editor_select_layer(editor, 0);
    assert_refuses(mp_editor_flip_bit(editor, 0, 0, 0), "layer above");
    CHANGE(project->layer = 1, project->layers[1].visible = FALSE);
    assert_refuses(click(editor, 9, 9), "hidden");
    WITH(kit.tool = MP_TOOL_MOVE);
    assert_refuses(drag(editor, 0, 0, 9, 9), "hidden");
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "0,0 1x1");
}

TEST(a_bit_that_a_layer_above_sets_is_left_as_it_was)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x01}}, .mode = MP_MODE_MONO});

    mp_editor_paste_as_layer(editor, make_dot(0, 0));
    mp_editor_select_layer(editor, 0);
    mp_editor_flip_bit(editor, 0, 0, 0);
    ck_assert_int_eq(mp_editor_get_layer_picture(editor)->bytes[0][0], 0x01);
}

TEST(a_locked_layer_refuses_every_command)
{
    g_autoptr(MpEditor) editor = watch(MONO);

    CHANGE(project->layers[0].locked = TRUE);
    mp_editor_mark_saved(editor);
    mp_editor_select_all(editor);
    assert_refuses(operate(editor, "swap-banks", NULL), "locked");
    assert_refuses(mp_editor_flip_bit(editor, 0, 0, 0), "locked");
    assert_refuses(mp_editor_paste(editor, make_dot(0, 0)), "locked");
    assert_refuses(mp_editor_selection_to_layer(editor, TRUE), "locked");
    assert_refuses(mp_editor_nudge(editor, 1, 0), "locked");
    WITH(kit.tool = MP_TOOL_MOVE);
    assert_refuses(drag(editor, 0, 0, 9, 9), "locked");
    ck_assert(LIT == 0 && !mp_editor_is_modified(editor));
}

TEST(a_full_project_takes_no_more_layers)
{
    g_autoptr(MpEditor) editor = watch(MONO);

    while (PROJECT->n_layers < 64)
        add_layer(editor);
    assert_refuses(add_layer(editor), "limit of 64");
    assert_refuses(mp_editor_paste_as_layer(editor, make_dot(0, 0)), "at most 64");
    ck_assert(PROJECT->n_layers == 64 && LIT == 0);
}
