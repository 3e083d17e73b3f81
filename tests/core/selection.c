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
    ck_assert(!mp_picture_equal(PICTURE, &before));
    for (const int *step = sequences[round % 6]; *step >= 0; step++)
        mp_editor_transform(editor, *step);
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
    drag_from(editor, (MpPointer){{0, 0}, .control = TRUE}, 49, 9);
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
    WITH(kit.tool = MP_TOOL_WAND, kit.joined = round);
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

    forged->hgr = round;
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
