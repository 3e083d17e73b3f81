/* What a layer remembers of an edit shows when it is moved, or when what is beneath it changes. */
#include "hand.h"

#include "ink/capture.h"

static MpEditor *edit_layer_on_black(MpMode mode)
{
    MpEditor *editor = edit((MpPicture){.mode = mode});

    add_layer(editor);
    return editor;
}

static void fill_background_row(MpEditor *editor, guint8 byte)
{
    MpPicture picture = {.mode = PICTURE->mode};

    memset(picture.bytes[0], byte, MP_WIDTH / mp_mode_byte_dots(picture.mode));
    mp_editor_select_layer(editor, MP_BACKGROUND);
    apply(editor, &picture);
}

TESTS(a_moved_color_claims_a_cell_or_bytes_as_when_it_was_painted, 2)
{
    g_autoptr(MpEditor) editor = edit_layer_on_black(MP_MODE_MIXED);

    WITH(kit.inks[0] = COLOR(15), kit.mixing = round ? MP_MIXING_BYTE : MP_MIXING_CELL);
    click(editor, 0, 0);
    WITH(kit.mixing = round ? MP_MIXING_CELL : MP_MIXING_BYTE);
    mp_editor_nudge(editor, 3, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], round ? "\x00\xE0\x83\x00\x00" : "\x80\xE0\x83\x80\x00", 5);
}

TEST(a_color_that_protect_let_into_a_mixed_cell_claims_only_its_byte)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x80}}, .mode = MP_MODE_MIXED});

    add_layer(editor);
    WITH(kit.inks[0] = COLOR(15), kit.mixing = MP_MIXING_PROTECT);
    click(editor, 0, 0);
    mp_editor_nudge(editor, 7, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x80\x00\x00\x00\x8F\x00\x00\x00", 8);
}

TESTS(an_ink_that_claimed_nothing_leaves_bit_7_to_what_is_beneath, 3)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MONO, MP_MODE_HGR};
    static const guint8 bytes[] = {0x8F, 0x81, 0x81};
    g_autoptr(MpEditor) editor = edit_layer_on_black(modes[round]);

    WITH(kit.inks[0] = round ? MP_INK_DOT_WHITE : COLOR(15));
    click(editor, 0, 0);
    ck_assert_int_eq(mp_project_get_cel(PROJECT, 1, 0)->rect.width, ((int[]){4, 1, 2})[round]);
    fill_background_row(editor, 0x80);
    ck_assert_int_eq(PICTURE->bytes[0][0], bytes[round]);
}

TESTS(the_mode_brush_leaves_the_dots_to_what_is_beneath, 2)
{
    g_autoptr(MpEditor) editor = edit_layer_on_black(round ? MP_MODE_HGR : MP_MODE_MIXED);

    WITH(kit.tool = MP_TOOL_MODE, kit.mixing = MP_MIXING_BYTE);
    click(editor, 1, 0);
    fill_background_row(editor, 0x13);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x93\x13", 2);
}

TESTS(a_layer_can_be_made_to_give_any_rows, MP_N_MODES)
{
    MpPicture wanted = random_picture(round), other = random_picture(round);
    g_autoptr(MpEditor) editor = edit(wanted);

    add_layer(editor);
    for (int i = 0; i < 2; i++) {
        MpPicture flat;

        memcpy(wanted.bytes[0], other.bytes[i ? 8 : 0], 8 * sizeof wanted.bytes[0]);
        apply(editor, &wanted);
        mp_project_flatten(PROJECT, 0, &flat);
        assert_same_picture(&flat, &wanted);
    }
}

TEST(half_of_a_hi_res_bit_is_taken_as_a_picture_would_keep_it)
{
    MpRow below = {.mode = MP_MODE_HGR}, after = {{0, 1, 1, 1}, .mode = MP_MODE_HGR};
    MpInk inks[MP_WIDTH] = {0}, landed[MP_WIDTH] = {0};

    memset(landed, MP_INK_HGR + 1, 4);
    mp_capture_row(&(MpCapture){MP_MODE_HGR, MP_MIXING_BYTE, &below, &after, landed}, inks);
    mp_lay_layer_row(&below, inks);
    ck_assert_mem_eq(below.dots, "\0\0\1\1\0", 5);
}

TEST(a_flipped_bit_7_stays_with_its_own_byte)
{
    g_autoptr(MpEditor) editor = edit_layer_on_black(MP_MODE_HGR);

    mp_editor_flip_bit(editor, 1, 0, 7);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "14,0 14x1");
    fill_background_row(editor, 0x13);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x13\x93\x13", 3);
}

TEST(a_color_claims_no_cell_that_its_selection_kept_mixed)
{
    g_autoptr(MpEditor) editor =
        edit((MpPicture){{{0x80, 0x00, 0x00, 0x13}}, .mode = MP_MODE_MIXED});

    add_layer(editor);
    select_area(editor, (MpRect){0, 0, 4, 2});
    WITH(kit.mixing = MP_MIXING_CELL);
    mp_editor_fill_selection(editor, COLOR(15));
    ck_assert_mem_eq(PICTURE->bytes[0], "\x8F\x00\x00\x13", 4);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "0,0 4x2");
}

TEST(a_bit_7_that_is_painted_as_it_already_is_is_remembered)
{
    g_autoptr(MpEditor) editor = edit_layer_on_black(MP_MODE_MIXED);

    WITH(kit.tool = MP_TOOL_MODE, kit.mixing = MP_MIXING_BYTE, kit.reversed = TRUE);
    click(editor, 1, 0);
    fill_background_row(editor, 0x80);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x00\x80", 2);
}

TEST(a_flipped_bit_puts_only_its_dot_or_its_color_on_the_layer)
{
    g_autoptr(MpEditor) editor = edit_layer_on_black(MP_MODE_MONO);

    mp_editor_flip_bit(editor, 2, 0, 3);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "17,0 1x1");
    mp_editor_set_mode(editor, MP_MODE_COLOR);
    mp_editor_flip_bit(editor, 4, 0, 0);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "17,0 15x1");
}

TEST(a_color_stays_a_color_when_its_row_is_painted_in_mono)
{
    g_autoptr(MpEditor) editor = edit_layer_on_black(MP_MODE_COLOR);

    click(editor, 0, 0);
    mp_editor_set_mode(editor, MP_MODE_MONO);
    click(editor, 100, 0);
    mp_editor_nudge(editor, 1, 0);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_MONO), "4,0 101x1");
}

TEST(a_dot_carries_the_bit_7_of_its_byte_once_that_is_flipped)
{
    g_autoptr(MpEditor) editor = edit_layer_on_black(MP_MODE_HGR);

    WITH(kit.inks[0] = MP_INK_DOT_WHITE);
    click(editor, 0, 0);
    mp_editor_flip_bit(editor, 0, 0, 7);
    ck_assert_int_eq(PICTURE->bytes[0][0], 0x81);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "0,0 2x1");
}

TEST(a_touch_up_leaves_nothing_on_the_next_layer)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MONO, 5));

    mp_editor_set_tool(editor, MP_TOOL_LIGHTEN);
    click(editor, 100, 100);
    add_layer(editor);
    mp_editor_flip_bit(editor, 0, 100, 0);
    assert_rect(mp_project_get_cel(PROJECT, 1, 0)->rect, "0,100 1x1");
}
