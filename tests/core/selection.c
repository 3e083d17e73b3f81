#include "hand.h"

#include "ink/clipboard.h"

/* In mixed mode, each cell is all color or all mono. */
static MpPicture random_art(MpMode mode)
{
    MpPicture picture = random_picture(mode);

    for (int y = 0; mode == MP_MODE_MIXED && y < MP_HEIGHT; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            picture.bytes[y][i] = (picture.bytes[y][i] & 0x7F) | (picture.bytes[y][i & ~3] & 0x80);
    return picture;
}

static MpRect random_area(void)
{
    int numbers[4];

    for (int i = 0; i < 4; i++)
        numbers[i] = g_random_int_range(2, 60);
    return (MpRect){4 * numbers[0], numbers[1], 4 * numbers[2], numbers[3]};
}

TESTS(transforms_that_cancel_out_change_nothing, 6 * MP_N_MODES)
{
    static const int sequences[][5] = {{MP_TRANSFORM_FLIP_ACROSS, MP_TRANSFORM_FLIP_ACROSS, -1},
                                       {MP_TRANSFORM_FLIP_DOWN, MP_TRANSFORM_FLIP_DOWN, -1},
                                       {MP_TRANSFORM_TURN_RIGHT, MP_TRANSFORM_TURN_LEFT, -1},
                                       {MP_TRANSFORM_HALVE, MP_TRANSFORM_DOUBLE, -1},
                                       {MP_TRANSFORM_TURN_RIGHT, MP_TRANSFORM_TURN_RIGHT,
                                        MP_TRANSFORM_FLIP_DOWN, MP_TRANSFORM_FLIP_ACROSS, -1},
                                       {-1}};
    MpPicture before = random_picture(round / 6);
    g_autoptr(MpEditor) editor = edit(before);

    select_area(editor, random_area());
    mp_editor_nudge(editor, 3, 5);
    MpPicture moved = *PICTURE;

    ck_assert(!mp_picture_equal(&moved, &before));
    for (const int *step = sequences[round % 6]; *step >= 0; step++) {
        mp_editor_transform(editor, *step);
        ck_assert(step > sequences[round % 6] || !mp_picture_equal(PICTURE, &moved));
    }
    /* Back in its place a selection is not drawn at all, so this is what tests its inks. */
    assert_same_picture(PICTURE, &moved);
    mp_editor_nudge(editor, -3, -5);
    mp_editor_commit(editor);
    assert_same_picture(PICTURE, &before);
}

TESTS(flipping_the_picture_twice_in_two_steps_is_the_identity, 6)
{
    MpPicture before = random_art(round / 2);
    g_autoptr(MpEditor) editor = edit(before);
    MpDisplay display = mp_display_for_mode(before.mode);

    for (int i = 0; i < 2; i++) {
        mp_editor_transform(editor, round % 2 ? MP_TRANSFORM_FLIP_DOWN : MP_TRANSFORM_FLIP_ACROSS);
        mp_editor_select_none(editor);
        for (int x = 0; i == 0 && x < MP_WIDTH; x++)
            require(shown(PICTURE, display, round % 2 ? x : 559 - x, round % 2 ? 191 : 0) ==
                        shown(&before, display, x, 0),
                    "dot %d", x);
    }
    for (int y = 0; before.mode != MP_MODE_MIXED && y < MP_HEIGHT; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            before.bytes[y][i] = (before.bytes[y][i] & 0x7F) | (PICTURE->bytes[y][i] & 0x80);
    assert_same_picture(PICTURE, &before);
}

TESTS(a_moved_area_keeps_its_colors, 18)
{
    MpPicture before = random_art(round % 3);
    MpDisplay display = mp_display_for_mode(before.mode);
    MpRect area = random_area();
    int across = before.mode == MP_MODE_MONO ? 13 : 4 * g_random_int_range(1, 20), seen = 0;
    g_autoptr(MpEditor) editor = edit(before);

    WITH(kit.mixing = MP_MIXING_BYTE);
    select_area(editor, area);
    drag(editor, area.x + 1, area.y, area.x + 1 + across + (before.mode == MP_MODE_COLOR),
         area.y + 7);
    mp_editor_commit(editor);
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            int color = shown(&before, display, x, y);

            /* Mono detail must give way where it comes to share a byte with a color. */
            if ((before.mode != MP_MODE_MIXED || before.bytes[y][x / 7] >> 7) && ++seen)
                require(shown(PICTURE, display, x + across, y + 7) == color, "dot %d, %d", x, y);
        }
    }
    ck_assert_int_gt(seen, 0);
}

TESTS(hi_res_colors_survive_moving_and_flipping, 4)
{
    static const int inks[][2] = {{1, 12}, {2, 3}, {5, 9}, {6, 6}};
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_HGR});

    WITH(kit.inks[0] = MP_INK_HGR + inks[round][0]);
    drag(editor, 100, 10, 199, 10);
    select_area(editor, (MpRect){100, 10, 100, 2});
    mp_editor_transform(editor, MP_TRANSFORM_FLIP_ACROSS);
    mp_editor_nudge(editor, 3, 0);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, inks[round][1]), 98);
}

TEST(a_hi_res_flip_keeps_the_color_between_two_whites)
{
    MpPicture before = random_picture(MP_MODE_HGR);

    for (int i = 0; i < MP_HEIGHT * MP_BANK_COLUMNS; i++)
        before.bytes[i / MP_BANK_COLUMNS][i % MP_BANK_COLUMNS] |= 0x80;
    g_autoptr(MpEditor) editor = edit(before);

    mp_editor_transform(editor, MP_TRANSFORM_FLIP_ACROSS);
    for (int x = 4; x < 552; x++)
        ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 557 - x, 9),
                         shown(&before, MP_DISPLAY_RGB, x, 9));
    mp_editor_select_none(editor);
    mp_editor_transform(editor, MP_TRANSFORM_FLIP_ACROSS);
    assert_same_picture(PICTURE, &before);
}

TEST(turning_and_scaling_keep_the_shape_on_screen)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    WITH(kit.inks[0] = COLOR(9));
    select_area(editor, (MpRect){200, 80, 80, 16});
    mp_editor_fill_selection(editor, MP_INK_BRUSH);
    mp_editor_transform(editor, MP_TRANSFORM_TURN_RIGHT);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_RGB), "224,68 32x40");
    drag_from(editor, (MpPointer){{255, 107}, .slack = 2}, 287, 117);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), 64 * 50);
}

TEST(a_selection_is_combined_inverted_and_confines_painting)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    select_area(editor, (MpRect){0, 0, 100, 10});
    drag_from(editor, (MpPointer){{200, 0}, .shift = TRUE}, 209, 9);
    drag_from(editor, (MpPointer){{49, 20}, .control = TRUE}, 0, 0);
    WITH(kit.tool = MP_TOOL_PENCIL, kit.size = 32);
    drag(editor, 0, 5, 559, 5);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_MONO, MP_WHITE), 600);
    mp_editor_invert_selection(editor);
    mp_editor_fill_selection(editor, MP_INK_BRUSH);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_MONO, MP_BLACK), 0);
}

TESTS(the_wand_selects_by_color, 2)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    click(editor, 8, 8);
    click(editor, 80, 80);
    WITH(kit.tool = MP_TOOL_WAND, kit.wand_joined = round);
    click(editor, 8, 8);
    assert_rect(mp_editor_get_selection_box(editor), round ? "8,8 4x1" : "8,8 76x73");
}

TESTS(a_clip_crosses_to_another_picture_with_its_bit_7, 2)
{
    MpPicture art = solid_picture(MP_MODE_MIXED, 9);

    memset(art.bytes[1], 0x80, MP_ROW_BYTES);
    g_autoptr(MpEditor) from = edit(art), editor = edit(solid_picture(MP_MODE_MIXED, 6));

    select_area(from, (MpRect){0, 0, 28, 2});
    g_autofree MpClip *clip = mp_editor_copy(from);
    g_autoptr(GBytes) bytes = mp_clip_to_bytes(clip), cut = g_bytes_new_from_bytes(bytes, 0, 30);

    ck_assert_ptr_null(mp_clip_from_bytes(cut));
    WITH(kit.transparent = round);
    mp_editor_paste(editor, mp_clip_from_bytes(bytes));
    ck_assert_mem_eq(PICTURE->bytes[0], "\xCC\x99\xB3\xE6\xB3", 5);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_MIXED, 5, 1), round ? 6 : 0);
}

TESTS(a_clip_from_elsewhere_holds_only_inks_of_its_kind, 2)
{
    g_autofree MpClip *forged = mp_clip_new((MpRect){0, 0, 256, 1}, 4);
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = round ? MP_MODE_HGR : MP_MODE_MIXED});

    forged->kind = round ? MP_MODE_HGR : MP_MODE_COLOR;
    for (int i = 0; i < 256; i++)
        forged->inks[i] = i;
    g_autoptr(GBytes) bytes = mp_clip_to_bytes(forged);
    MpClip *clip = mp_clip_from_bytes(bytes);

    for (int i = 0; i < 256; i++)
        ck_assert(!clip->inks[i] ||
                  strchr((const char *)mp_inks_of_mode(PICTURE->mode), clip->inks[i] & 0x3F));
    mp_editor_paste(editor, clip);
}

TEST(pasting_puts_away_the_size_of_a_touch_up_brush)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    select_area(editor, (MpRect){0, 0, 8, 2});
    MpClip *clip = mp_editor_copy(editor);

    WITH(kit.tool = MP_TOOL_LIGHTEN, kit.size = 20, kit.other_size = 3);
    mp_editor_paste(editor, clip);
    ck_assert_int_eq(mp_editor_get_kit(editor)->size, 3);
    ck_assert_int_eq(mp_editor_get_kit(editor)->other_size, 20);
}

TEST(a_selection_becomes_a_brush)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x08}}});

    select_area(editor, (MpRect){0, 0, 8, 2});
    mp_editor_set_brush(editor, mp_editor_copy(editor));
    click(editor, 101, 50);
    click(editor, 202, 60);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 1), 12);
}

TEST(flipping_twice_restores_pixels_that_straddle_color_and_mono)
{
    MpPicture before = random_picture(MP_MODE_MIXED);
    g_autoptr(MpEditor) editor = edit(before);

    for (int i = 0; i < 2; i++) {
        mp_editor_transform(editor, MP_TRANSFORM_FLIP_ACROSS);
        mp_editor_select_none(editor);
        ck_assert_int_eq(mp_picture_equal(PICTURE, &before), i);
    }
}

/* Turned, a row is half a pixel wide; and half of magenta with half of dark blue is violet. */
TEST(turning_thin_stripes_makes_no_new_color)
{
    MpPicture stripes = solid_picture(MP_MODE_COLOR, 1), blue = solid_picture(MP_MODE_COLOR, 2);

    for (int y = 0; y < MP_HEIGHT; y += 3)
        memcpy(stripes.bytes[y], blue.bytes[y], MP_ROW_BYTES);
    g_autoptr(MpEditor) editor = edit(stripes);

    select_area(editor, (MpRect){200, 60, 48, 24});
    mp_editor_transform(editor, MP_TRANSFORM_TURN_RIGHT);
    ck_assert(!mp_picture_equal(PICTURE, &stripes));
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 1) +
                         count_shown(PICTURE, MP_DISPLAY_RGB, 2),
                     560 * 192);
}

/* Apart, the two bits would be green and violet. */
TEST(a_hi_res_white_that_lies_in_two_pixels_doubles_as_white)
{
    MpPicture picture = {.mode = MP_MODE_HGR};

    picture.bytes[10][2] = 0x06;
    g_autoptr(MpEditor) editor = edit(picture);

    select_area(editor, (MpRect){28, 10, 8, 2});
    mp_editor_transform(editor, MP_TRANSFORM_DOUBLE);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_RGB), "28,9 8x2");
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, MP_WHITE), 16);
}

TESTS(each_transform_takes_a_corner_where_its_name_says, MP_TRANSFORM_HALVE + 1)
{
    static const char *const places[] = {"132,40 8x2", "100,58 8x2", "136,40 4x4",
                                         "100,56 4x4", "80,30 16x4", "110,45 4x1"};
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    select_area(editor, (MpRect){100, 40, 8, 2});
    mp_editor_fill_selection(editor, MP_INK_BRUSH);
    select_area(editor, (MpRect){100, 40, 40, 20});
    mp_editor_transform(editor, round);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), places[round]);
}

TEST(doubling_and_halving_stop_at_their_limits)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    for (int i = 0; i < 3; i++)
        mp_editor_transform(editor, MP_TRANSFORM_DOUBLE);
    assert_rect(mp_editor_get_selection_box(editor), "-280,-96 1120x384");
    for (int i = 0; i < 20; i++)
        mp_editor_transform(editor, MP_TRANSFORM_HALVE);
    mp_editor_transform(editor, MP_TRANSFORM_DOUBLE);
    ck_assert_int_eq(mp_editor_get_selection_box(editor).width, 2);
}

TESTS(a_selection_scales_from_the_corner_that_is_held, 4)
{
    static const struct {
        MpPoint from, to;
        gboolean shift;
        const char *box;
    } cases[] = {{{100, 40}, {90, 35}, FALSE, "90,35 50x25"},
                 {{139, 40}, {149, 45}, FALSE, "100,45 50x15"},
                 {{100, 59}, {60, 59}, TRUE, "60,40 80x40"},
                 {{100, 50}, {110, 53}, FALSE, "110,43 40x20"}};
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});
    MpPointer pointer = {cases[round].from, .slack = 4};

    select_area(editor, (MpRect){100, 40, 40, 20});
    mp_editor_press(editor, &pointer);
    pointer.at = cases[round].to;
    pointer.shift = cases[round].shift;
    mp_editor_release(editor, &pointer);
    assert_rect(mp_editor_get_selection_box(editor), cases[round].box);
}

TEST(a_small_selection_has_no_corners_to_hold)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    select_area(editor, (MpRect){100, 40, 8, 4});
    drag_from(editor, (MpPointer){{100, 40}, .slack = 4}, 90, 30);
    assert_rect(mp_editor_get_selection_box(editor), "90,30 8x4");
}

TEST(shift_keeps_a_move_to_one_axis_and_the_mask_follows)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    select_area(editor, (MpRect){100, 40, 40, 20});
    WITH(kit.tool = MP_TOOL_MOVE);
    drag_from(editor, (MpPointer){{0, 0}, .shift = TRUE}, 30, 10);
    assert_rect(mp_editor_get_selection_box(editor), "130,40 40x20");
    drag_from(editor, (MpPointer){{0, 0}, .shift = TRUE}, 15, 10);
    assert_rect(mp_mask_get_bounds(mp_editor_get_selection(editor)), "130,50 40x20");
    mp_editor_cancel(editor);
    assert_rect(mp_editor_get_selection_box(editor), "100,40 40x20");
}

TEST(a_press_beside_the_selection_or_with_shift_and_alt_selects_anew)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    select_area(editor, (MpRect){100, 40, 40, 20});
    drag(editor, 10, 10, 49, 29);
    assert_rect(mp_editor_get_selection_box(editor), "10,10 40x20");
    drag_from(editor, (MpPointer){{30, 10}, .shift = TRUE, .alt = TRUE}, 60, 40);
    assert_rect(mp_editor_get_selection_box(editor), "10,10 20x20");
    click(editor, 300, 100);
    ck_assert_ptr_null(mp_editor_get_selection(editor));
    mp_editor_select_all(editor);
    mp_editor_invert_selection(editor);
    ck_assert_ptr_null(mp_editor_get_selection(editor));
    ck_assert_ptr_null(mp_editor_copy(editor));
}

TESTS(a_mixed_selection_takes_color_pixels_whole_and_mono_by_the_dot, 2)
{
    g_autoptr(MpEditor) editor =
        edit(round ? solid_picture(MP_MODE_MIXED, 9) : (MpPicture){.mode = MP_MODE_MIXED});

    select_area(editor, (MpRect){9, 0, 9, 2});
    assert_rect(mp_editor_get_selection_box(editor), round ? "8,0 12x2" : "9,0 9x2");
    mp_editor_set_mode(editor, MP_MODE_MONO);
    select_area(editor, (MpRect){0, 0, 10, MP_HEIGHT});
    assert_rect(mp_editor_get_selection_box(editor), "0,0 10x192");
    mp_editor_set_mode(editor, MP_MODE_MIXED);
    mp_editor_invert_selection(editor);
    ck_assert_int_eq(mp_editor_get_selection_box(editor).x, round ? 8 : 10);
}

TEST(a_color_lands_only_on_pixels_that_are_selected_whole)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MIXED});

    select_area(editor, (MpRect){9, 0, 9, 2});
    mp_editor_fill_selection(editor, COLOR(15));
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), "12,0 4x2");
}

TESTS(deleting_leaves_the_second_ink_where_the_selection_was, 2)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 9));

    WITH(kit.inks[1] = COLOR(6));
    select_area(editor, (MpRect){100, 40, 40, 20});
    if (round)
        mp_editor_nudge(editor, 20, 0);
    mp_editor_delete(editor);
    ck_assert(!mp_editor_is_busy(editor) && mp_editor_get_undo(editor));
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 6), 40 * 20);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 100, 40), 6);
    assert_rect(mp_editor_get_selection_box(editor), "100,40 40x20");
}

TEST(a_black_hole_turns_no_byte_over)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x13, 0x13, 0x13}}, .mode = MP_MODE_MIXED});

    select_area(editor, (MpRect){7, 0, 7, 2});
    mp_editor_delete(editor);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x13\x00\x13\x00", 4);
}

TEST(what_floats_is_what_is_copied_and_follows_the_kit)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 9));

    select_area(editor, (MpRect){0, 0, 40, 20});
    mp_editor_nudge(editor, -5, 30);
    WITH(kit.inks[1] = COLOR(6), kit.tool = MP_TOOL_MOVE);
    ck_assert(mp_editor_is_busy(editor));
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 6), 40 * 20);
    g_autofree MpClip *clip = mp_editor_copy(editor);

    assert_rect(mp_clip_get_bounds(clip), "-20,30 40x20");
    WITH(kit.tool = MP_TOOL_PENCIL);
    ck_assert(!mp_editor_is_busy(editor));
}

/* The bare dots of either green would be another color in the other kind. */
TESTS(a_pasted_color_keeps_its_hue_in_the_other_kind_of_picture, 4)
{
    MpPicture hgr = {{{0x2A, 0x55}}, .mode = MP_MODE_HGR},
              dhgr = {{{0x66, 0x4C, 0x19, 0x33}}, .mode = MP_MODE_COLOR};
    g_autoptr(MpEditor) from = edit(round % 2 ? hgr : dhgr),
                        editor = edit((MpPicture){.mode = round % 2 ? dhgr.mode : hgr.mode});

    select_area(from, (MpRect){0, 0, 28, 2});
    (round / 2 ? mp_editor_paste_as_layer : mp_editor_paste)(editor, mp_editor_copy(from));
    ck_assert_mem_eq(PICTURE->bytes[0], (round % 2 ? dhgr : hgr).bytes[0], MP_ROW_BYTES);
    ck_assert_int_eq(PROJECT->n_layers, 1 + round / 2);
}

/* The bare dots of hi-res green are orange there. */
TEST(a_flipped_hi_res_color_is_still_that_color_in_double_hi_res)
{
    g_autoptr(MpEditor) from = edit((MpPicture){{{0x2A, 0x55}}, .mode = MP_MODE_HGR}),
                        editor = edit((MpPicture){0});

    select_area(from, (MpRect){0, 0, 28, 2});
    mp_editor_transform(from, MP_TRANSFORM_FLIP_ACROSS);
    mp_editor_paste(editor, mp_editor_copy(from));
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 12), 28);
}

/* Laid again with Cell mixing, its cells would all be turned one way. */
TEST(a_selection_that_comes_home_changes_nothing_whatever_the_mixing)
{
    MpPicture before = random_picture(MP_MODE_MIXED);
    g_autoptr(MpEditor) editor = edit(before);

    WITH(kit.mixing = MP_MIXING_CELL);
    select_area(editor, (MpRect){100, 40, 40, 20});
    mp_editor_nudge(editor, 1, 1);
    mp_editor_nudge(editor, -1, -1);
    assert_same_picture(PICTURE, &before);
}

TEST(a_paste_that_protect_kept_off_lands_when_the_mixing_changes)
{
    g_autoptr(MpEditor) from = edit(solid_picture(MP_MODE_MIXED, 9)),
                        editor = edit((MpPicture){.mode = MP_MODE_MIXED});

    select_area(from, (MpRect){0, 0, 28, 2});
    WITH(kit.mixing = MP_MIXING_PROTECT);
    mp_editor_paste(editor, mp_editor_copy(from));
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_MIXED, 9), 0);
    WITH(kit.mixing = MP_MIXING_CELL);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_MIXED, 9), 56);
}

TEST(a_paste_into_the_same_kind_of_picture_keeps_each_bit_7)
{
    MpPicture art = {{{0x80, 0x13, 0x60, 0x83}}, .mode = MP_MODE_MIXED};
    g_autoptr(MpEditor) from = edit(art), editor = edit((MpPicture){.mode = MP_MODE_MIXED});

    WITH(kit.mixing = MP_MIXING_BYTE);
    mp_editor_select_all(from);
    mp_editor_paste(editor, mp_editor_copy(from));
    assert_same_picture(PICTURE, &art);
}

TEST(a_clip_from_beyond_the_edge_is_pasted_within_reach)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    mp_editor_paste(editor, mp_clip_new((MpRect){900, -50, 8, 2}, 4));
    assert_rect(mp_editor_get_selection_box(editor), "556,-1 8x2");
}

/* Half of it is mono, and begins inside a pixel. */
TEST(a_selection_that_is_lifted_in_whole_pixels_is_moved_and_not_scaled)
{
    g_autoptr(MpEditor) editor =
        edit((MpPicture){{{0, 0, 0, 0, 0x80, 0x80, 0x80, 0x80}}, .mode = MP_MODE_MIXED});

    select_area(editor, (MpRect){15, 0, 25, 2});
    drag(editor, 20, 0, 60, 10);
    assert_rect(mp_editor_get_selection_box(editor), "52,10 28x2");
}

TEST(a_flip_turns_the_brush_in_hand_and_not_the_layer)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    WITH(kit.inks[0] = COLOR(9));
    click(editor, 0, 0);
    select_area(editor, (MpRect){0, 0, 12, 1});
    operate(editor, "use-as-brush", NULL);
    operate(editor, "transform", "'flip-horizontal'");
    click(editor, 102, 50);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 0, 0), 9);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 105, 50), 9);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 97, 50), MP_BLACK);
}
