#include "hand.h"

#define MONO ((MpPicture){.mode = MP_MODE_MONO})
#define LIT count_shown(PICTURE, MP_DISPLAY_MONO, MP_WHITE)
#define BOX painted_box(PICTURE, MP_DISPLAY_MONO)

TESTS(a_fast_stroke_has_no_gaps, 5)
{
    g_autoptr(MpEditor) editor = edit(MONO);
    MpPoint passed[] = {{100, g_random_int_range(0, 192)}, {300, g_random_int_range(0, 192)}};
    MpPointer pointer = {{0, 96}};

    mp_editor_press(editor, &pointer);
    pointer.at.x = 559;
    mp_editor_move(editor, &pointer, passed, 2);
    mp_editor_release(editor, &pointer);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_MONO, 300, passed[1].y), MP_WHITE);
    /* A fill from above would leak through any gap. */
    WITH(kit.tool = MP_TOOL_FILL);
    click(editor, 0, 0);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_MONO, 0, 191), MP_BLACK);
}

TESTS(brushes_are_round_or_square_on_screen, 31)
{
    g_autoptr(MpEditor) editor = edit(MONO);
    int size = round + 2;

    WITH(kit.size = size);
    click(editor, 200, 100);
    ck_assert(BOX.width == 2 * size && BOX.height == size);
    if (size >= 8)
        ck_assert_double_eq_tol(LIT / (2.0 * size * size), G_PI / 4, 0.07);
    WITH(kit.square = TRUE);
    click(editor, 200, 100);
    ck_assert_int_eq(LIT, 2 * size * size);
}

TESTS(shift_gives_shapes_as_wide_as_tall, 2 * MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = round / 2});

    WITH(kit.tool = round % 2 ? MP_TOOL_ELLIPSE : MP_TOOL_RECTANGLE);
    drag_from(editor, (MpPointer){{100, 20}, .shift = TRUE}, 200, 41);
    ck_assert_int_ge(BOX.width, 100);
    ck_assert_int_le(ABS(BOX.width - 2 * BOX.height), mp_mode_has_blocks(round / 2) ? 4 : 0);
}

TEST(rectangles_are_outlined_filled_or_centered)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    WITH(kit.tool = MP_TOOL_RECTANGLE);
    drag(editor, 49, 29, 10, 10);
    ck_assert_int_eq(LIT, 2 * 40 + 2 * 18);
    WITH(kit.filled = TRUE);
    drag_from(editor, (MpPointer){{30, 20}, .control = TRUE}, 55, 35);
    assert_rect(BOX, "5,5 51x31");
    ck_assert_int_eq(LIT, 51 * 31);
}

TEST(a_polygon_closes_at_its_first_corner_in_one_step)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    WITH(kit.tool = MP_TOOL_POLYGON, kit.filled = TRUE);
    click(editor, 10, 10);
    click(editor, 109, 10);
    click(editor, 10, 109);
    click(editor, 10, 10);
    ck_assert(!mp_editor_is_busy(editor));
    ck_assert_int_eq(LIT, 100 * 101 / 2);
    mp_editor_undo(editor);
    ck_assert_int_eq(LIT, 0);
}

TEST(a_curve_follows_the_bezier_formula)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    WITH(kit.tool = MP_TOOL_CURVE);
    drag(editor, 100, 20, 300, 20);
    click(editor, 100, 100);
    click(editor, 300, 100);
    assert_rect(BOX, "100,20 201x61");
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_MONO, 200, 80), MP_WHITE);
}

TEST(shift_click_continues_in_a_straight_line)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    click(editor, 10, 10);
    drag_from(editor, (MpPointer){{59, 10}, .shift = TRUE}, 59, 10);
    ck_assert_int_eq(LIT, 50);
}

TESTS(pixel_perfect_leaves_out_the_corners, 2)
{
    g_autoptr(MpEditor) editor = edit(MONO);
    MpPointer end = {{12, 12}};

    WITH(kit.pixel_perfect = round);
    mp_editor_press(editor, &(MpPointer){{10, 10}});
    mp_editor_move(editor, &end, (MpPoint[]){{11, 10}, {11, 11}, {12, 11}}, 3);
    mp_editor_release(editor, &end);
    ck_assert_int_eq(LIT, round ? 3 : 5);
}

TESTS(every_tool_previews_cancels_and_is_one_step, MP_N_MODES *MP_TOOL_MODE)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = round % MP_N_MODES});
    MpToolId tool = round / MP_N_MODES;

    WITH(kit.tool = tool == MP_TOOL_PICKER || tool == MP_TOOL_ERASER ? MP_TOOL_PENCIL : tool);
    for (int cancel = 1; cancel >= 0; cancel--) {
        mp_editor_press(editor, &(MpPointer){{50, 50}});
        mp_editor_move(editor, &(MpPointer){{150, 90}}, NULL, 0);
        mp_editor_type(editor, "A");
        ck_assert_int_gt(LIT, 0);
        (cancel ? mp_editor_cancel : mp_editor_commit)(editor);
        ck_assert_int_eq(mp_editor_get_undo(editor) != NULL, !cancel);
        mp_editor_undo(editor);
        ck_assert(LIT == 0 && !mp_editor_get_undo(editor));
    }
}

TEST(the_eraser_and_the_right_button_use_the_second_ink)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 3));

    WITH(kit.inks[1] = COLOR(12));
    drag_from(editor, (MpPointer){{0, 0}, .second = TRUE}, 7, 0);
    WITH(kit.tool = MP_TOOL_ERASER);
    click(editor, 40, 40);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 12), 12);
}

TEST(the_picker_tells_the_two_whites_apart)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0xFF}, {0x7F}}, .mode = MP_MODE_MIXED});

    drag_from(editor, (MpPointer){{1, 1}, .alt = TRUE}, 1, 1);
    ck_assert_int_eq(mp_editor_get_kit(editor)->inks[0], MP_INK_DOT_WHITE);
    WITH(kit.tool = MP_TOOL_PICKER);
    click(editor, 1, 0);
    ck_assert_int_eq(mp_editor_get_kit(editor)->inks[0], COLOR(15));
}

TEST(fill_stops_at_walls_and_replace_does_not)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    drag(editor, 100, 0, 100, 191);
    WITH(kit.tool = MP_TOOL_FILL, kit.inks[0] = COLOR(9));
    click(editor, 0, 0);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), 100 * 192);
    mp_editor_undo(editor);
    WITH(kit.tool = MP_TOOL_REPLACE);
    click(editor, 0, 0);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), 556 * 192);
}

TEST(patterns_are_anchored_to_the_picture)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    WITH(kit.pattern = 0xAA55AA55AA55AA55, kit.inks[0] = COLOR(9), kit.inks[1] = COLOR(6),
         kit.size = 20, kit.square = TRUE);
    click(editor, 101, 50);
    click(editor, 106, 53);
    for (int y = 45; y < 55; y++)
        for (int x = 92; x < 112; x++)
            ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, x, y), (x / 4 + y) % 2 ? 6 : 9);
}

TESTS(a_gradient_goes_evenly_from_one_ink_to_the_other, 2)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    WITH(kit.tool = MP_TOOL_GRADIENT, kit.radial = round);
    drag(editor, 280, 96, 440, 96);
    /* A cone has a third of its cylinder's volume. */
    ck_assert_double_eq_tol(LIT, round ? G_PI * 160 * 80 / 3 : 192 * (280 + 80), 300);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_MONO, 450, 96), MP_BLACK);
}

TEST(spray_stays_within_its_circle)
{
    g_autoptr(MpEditor) editor = edit(MONO);

    WITH(kit.tool = MP_TOOL_SPRAY, kit.spray_size = 20, kit.strength = 100);
    click(editor, 200, 100);
    ck_assert(LIT > 40 && LIT < 200);
    ck_assert(BOX.x >= 180 && BOX.x + BOX.width <= 221 && BOX.y >= 90 && BOX.y + BOX.height <= 111);
}

TEST(symmetry_keeps_the_color)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    WITH(kit.mirror_across = TRUE, kit.mirror_down = TRUE, kit.inks[0] = COLOR(1));
    click(editor, 8, 3);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 1), 16);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_RGB), "8,3 544x186");
}

TEST(the_mode_brush_changes_only_bit_7)
{
    g_autoptr(MpEditor) editor =
        edit((MpPicture){{{0x4C, 0x19, 0x33, 0x66, 0x4C}}, .mode = MP_MODE_MIXED});

    WITH(kit.tool = MP_TOOL_MODE);
    click(editor, 9, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\xCC\x99\xB3\xE6\x4C", 5);
    WITH(kit.mixing = MP_MIXING_BYTE, kit.reversed = TRUE);
    click(editor, 9, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\xCC\x19\xB3\xE6\x4C", 5);
}

TESTS(text_keeps_its_shape_in_each_mode_and_moves_until_committed, 2)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = round});

    WITH(kit.tool = MP_TOOL_TEXT, kit.text.size = 60, kit.text.font = mp_font_get("Sans"));
    click(editor, 100, 80);
    mp_editor_type(editor, "Oé");
    mp_editor_erase_text(editor, MP_BY_LETTER, -1);
    MpRect box = BOX;

    ck_assert_double_eq_tol(box.width / (2.0 * box.height), 0.9, 0.12);
    drag_from(editor, (MpPointer){{120, 80}, .control = TRUE}, 160, 90);
    ck_assert(BOX.x == box.x + 40 && BOX.y == box.y + 10 && BOX.width == box.width);
}
