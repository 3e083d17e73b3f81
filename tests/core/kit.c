/* Free rotation, outlines, even lines, guides, the stabilizer and pressure. */
#include "project-kit.h"

#define LIT(x, y) (shown(PICTURE, MP_DISPLAY_MONO, x, y) == MP_WHITE)

static int count_lit(MpEditor *editor)
{
    return count_shown(PICTURE, MP_DISPLAY_MONO, MP_WHITE);
}

static void draw_box(MpEditor *editor, MpRect box)
{
    WITH(kit.tool = MP_TOOL_RECTANGLE, kit.filled = TRUE);
    drag(editor, box.x, box.y, box.x + box.width - 1, box.y + box.height - 1);
}

TESTS(turning_and_skewing_back_loses_nothing, MP_N_MODES)
{
    MpPicture noise = random_picture(round);
    g_autoptr(MpEditor) editor = edit(noise);

    select_area(editor, (MpRect){112, 40, 140, 50});
    operate(editor, "rotate", "37.5");
    ck_assert(!mp_picture_equal(PICTURE, &noise));
    operate(editor, "skew", "(20.0, 0.0)");
    operate(editor, "transform", "'flip-vertical'");
    operate(editor, "skew", "(20.0, 0.0)");
    operate(editor, "rotate", "37.5");
    operate(editor, "transform", "'flip-vertical'");
    mp_editor_commit(editor);
    assert_same_picture(PICTURE, &noise);
}

/* 200 dots by 20 rows is five times as long as it is thick. Turned by 45°, it spans 240 / √2 dots
 * each way. */
TESTS(a_turned_bar_keeps_its_shape_and_its_area, MP_MODE_GR)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(round, MP_BLACK));

    draw_box(editor, (MpRect){180, 86, 200, 20});
    select_area(editor, (MpRect){180, 86, 200, 20});
    operate(editor, "rotate", "45.0");

    MpRect box = painted_box(PICTURE, MP_DISPLAY_MONO);

    ck_assert_msg(ABS(box.width - 170) <= 6 && ABS(box.height - 85) <= 3, "%dx%d", box.width,
                  box.height);
    ck_assert_int_le(ABS(count_lit(editor) - 4000), 160);
    ck_assert(LIT(230, 71) && LIT(330, 121) && !LIT(330, 71));
}

/* Upright, a line of one row is half as wide as a pixel. */
TESTS(a_thin_line_stays_whole_and_thin_at_any_angle, 9)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, MP_BLACK));

    drag(editor, 200, 96, 359, 96);
    select_area(editor, (MpRect){180, 90, 200, 13});
    operate(editor, "rotate", text("%d.0", 49 + 5 * round));

    MpRect box = painted_box(PICTURE, MP_DISPLAY_MONO);

    ck_assert_int_ge(box.height, 59);
    for (int y = box.y; y < box.y + box.height; y++) {
        int pixels = 0;

        for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
            pixels += LIT(x, y);
        require(pixels == 1, "row %d has %d", y, pixels);
    }
}

TEST(the_handles_turn_and_skew)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    draw_box(editor, (MpRect){200, 80, 100, 20});
    select_area(editor, (MpRect){200, 80, 100, 20});
    drag_from(editor, (MpPointer){{250, 73}, .shift = TRUE, .slack = 4}, 330, 92);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), "230,65 40x50");
    mp_editor_cancel(editor);
    drag_from(editor, (MpPointer){{250, 104}, .slack = 4}, 279, 104);
    ck_assert(LIT(182, 80) && !LIT(285, 80) && LIT(317, 99) && !LIT(215, 99));
    ck_assert_int_eq(count_lit(editor), 2000);
}

TESTS(an_outline_goes_around_a_layer_or_a_selection, 3)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, MP_BLACK));

    if (round == 0)
        add_layer(editor);
    draw_box(editor, (MpRect){40, 10, 20, 4});
    if (round == 2)
        select_area(editor, (MpRect){200, 100, 20, 4});
    WITH(kit.inks[0] = COLOR(9));
    operate(editor, "outline", NULL);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), MP_PIXEL_DOTS * 2 * (5 + 4));
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, round == 2 ? 196 : 36, round == 2 ? 100 : 10),
                     9);
    mp_editor_undo(editor);
    operate(editor, "outline-inside", NULL);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), MP_PIXEL_DOTS * (5 * 4 - 3 * 2));
}

/* A corner of radius r lacks (1 - π/4) r² of its square, and a dot is half a square row. */
TEST(a_rectangle_has_round_corners)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    WITH(kit.corners = 20);
    draw_box(editor, (MpRect){100, 20, 200, 100});
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), "100,20 200x100");
    ck_assert_double_eq_tol(200 * 100 - count_lit(editor), 4 * 2 * (1 - G_PI / 4) * 20 * 20, 120);
    ck_assert(!LIT(106, 23) && !LIT(293, 116) && LIT(116, 28) && LIT(140, 20));
}

TEST(with_shift_a_line_has_steps_that_are_all_alike)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, MP_BLACK));

    WITH(kit.tool = MP_TOOL_LINE);
    drag_from(editor, (MpPointer){{40, 10}, .shift = TRUE}, 40 + 4 * 29, 21);
    ck_assert_int_eq(count_lit(editor), 30 * MP_PIXEL_DOTS);
    for (int pixel = 0; pixel < 30; pixel++)
        ck_assert(LIT(40 + 4 * pixel, 10 + pixel / 3));
}

TEST(the_axis_is_dragged_outside_the_picture_and_is_saved)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, MP_BLACK));

    WITH(kit.mirror_across = TRUE);
    drag_from(editor, (MpPointer){{281, -5}, .slack = 3}, 101, -5);
    ck_assert_int_eq(count_lit(editor), 0);
    save_project(PROJECT, "a.mauve");

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    mp_editor_load_project(editor, file->project, FALSE);
    click(editor, 80, 7);
    click(editor, 400, 9);
    ck_assert(LIT(116, 7) && LIT(119, 7) && count_lit(editor) == 12);
    WITH(kit.mirror_across = FALSE, kit.mirror_down = TRUE);
    mp_editor_select_rect(editor, (MpRect){0, 50, 560, 11});
    operate(editor, "center-symmetry", NULL);
    click(editor, 300, 51);
    ck_assert(LIT(300, 59));
}

TEST(shapes_and_layers_snap_to_guides_and_grids)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    add_layer(editor);
    operate(editor, "add-vertical-guide", "100");
    operate(editor, "add-horizontal-guide", "60");
    WITH(kit.snaps = TRUE, kit.tool = MP_TOOL_RECTANGLE, kit.filled = TRUE);
    drag_from(editor, (MpPointer){{103, 20}, .slack = 6}, 150, 61);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), "100,20 51x40");
    WITH(kit.tool = MP_TOOL_MOVE);
    drag_from(editor, (MpPointer){{130, 30}, .slack = 6}, 81, 100);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), "49,90 51x40");
    drag_from(editor, (MpPointer){{60, 100}, .slack = 6, .grid = {28, 8}}, 208, 107);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), "196,96 51x40");
    drag_from(editor, (MpPointer){{101, 10}, .slack = 6}, 141, 10);
    ck_assert_int_eq(PROJECT->guides.list[0].at, 140);
    drag_from(editor, (MpPointer){{140, 10}, .slack = 6}, -20, 10);
    ck_assert(PROJECT->guides.count == 1 && PROJECT->guides.list[0].at == 60);
    mp_editor_undo(editor);
    ck_assert_int_eq(PROJECT->guides.count, 2);
}

TESTS(the_stabilizer_leaves_a_tremor_out, 2)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    WITH(kit.stabilizer = 16 * round);
    mp_editor_press(editor, &(MpPointer){{100, 50}});
    for (int i = 1; i < 60; i++)
        mp_editor_move(editor, &(MpPointer){{100 + 4 * i, i % 2 ? 48 : 52}}, NULL, 0);
    mp_editor_release(editor, &(MpPointer){{340, 50}});
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), round ? "100,50 241x1" : "100,48 241x5");
}

TESTS(pressure_counts_only_as_the_kit_says, 3)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    WITH(kit.size = 16, kit.square = TRUE, kit.pressure = round);
    drag_from(editor, (MpPointer){{96, 48}, .pressure = 25}, 96, 48);
    ck_assert_int_eq(count_lit(editor), ((int[]){32 * 16, 8 * 4, 32 * 16 / 4})[round]);
}
