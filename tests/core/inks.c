#include "chat-mauve.h"
#include "hand.h"

#include "ink/seams.h"

enum {
    DABS = 150
};

/* Clicks somewhere with some brush and ink. Gives the picture before, and what the cursor promised.
 */
static MpInk dab(MpEditor *editor, MpMixing mixing, MpPicture *before, MpCursor *cursor)
{
    MpPointer pointer = {random_point()};
    MpInk ink = random_ink(PICTURE->mode);

    WITH(kit.inks[0] = g_random_int_range(0, 4) ? ink : MP_INK_DOT_BLACK + g_random_boolean(),
         ink = kit.inks[0], kit.mixing = mixing, kit.size = g_random_int_range(1, 9),
         kit.square = g_random_boolean());
    *before = *PICTURE;
    mp_editor_move(editor, &pointer, NULL, 0);
    *cursor = *mp_editor_get_cursor(editor);
    click(editor, pointer.at.x, pointer.at.y);
    return ink;
}

TESTS(an_ink_shows_as_itself_under_both_mixed_rules, 12)
{
    g_autoptr(MpEditor) editor = edit(random_picture(MP_MODE_MIXED));
    g_autofree MpCursor *cursor = g_new0(MpCursor, 1);
    MpPicture before;
    int painted = 0;

    for (int i = 0; i < DABS; i++) {
        MpInk ink = dab(editor, round % 3, &before, cursor);
        int color = ink >= MP_INK_COLOR ? ink - MP_INK_COLOR : (ink == MP_INK_DOT_WHITE) * 15;

        for (int y = cursor->top; y < cursor->bottom; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                if (cursor->flags[y][x] & MP_CURSOR_PAINTED && ++painted)
                    require(shown(PICTURE, MP_DISPLAY_MIXED, x, y) == color &&
                                shown(PICTURE, MP_DISPLAY_MIXED_IIC, x, y) == color,
                            "ink %d at %d, %d", ink, x, y);
    }
    ck_assert_int_gt(painted, DABS);
}

TESTS(no_byte_changes_outside_what_is_painted_or_claimed, 3 * MP_N_MODES)
{
    MpMode mode = round / 3;
    g_autoptr(MpEditor) editor = edit(random_picture(mode));
    g_autofree MpCursor *cursor = g_new0(MpCursor, 1);
    int size = mp_mode_byte_dots(mode), changes = 0;
    MpPicture before;

    for (int i = 0; i < DABS; i++) {
        MpInk ink = dab(editor, round % 3, &before, cursor);
        gboolean keeps_bit7 =
            mode <= MP_MODE_MONO || (round % 3 == MP_MIXING_PROTECT && ink != MP_INK_BIT7_FLIP);

        for (int y = 0; y < MP_HEIGHT; y++) {
            for (int column = 0; column < MP_WIDTH / size; column++) {
                int change = before.bytes[y][column] ^ PICTURE->bytes[y][column], marks = 0;

                for (int x = column * size; change && x < (column + 1) * size; x++)
                    marks |= cursor->flags[y][x];
                require(!change || marks, "byte %d of row %d", column, y);
                require(change < 0x80 || (!keeps_bit7 && marks & MP_CURSOR_TURNED),
                        "bit 7 of byte %d of row %d", column, y);
                changes += change != 0;
            }
        }
        require(memcmp(before.holes, PICTURE->holes, sizeof before.holes) == 0, "the holes");
    }
    ck_assert_int_gt(changes, DABS);
}

/* Any tool, with any options and keys. */
static void scribble(MpEditor *editor, MpMixing mixing)
{
    MpMode mode = PICTURE->mode;

    WITH(kit.tool = g_random_int_range(0, MP_TOOL_RESTORE), kit.mixing = mixing,
         kit.inks[0] = random_ink(mode), kit.inks[1] = random_ink(mode),
         kit.size = g_random_int_range(1, 33), kit.filled = g_random_boolean(),
         kit.mirror_across = g_random_boolean(), kit.transparent = g_random_boolean(),
         kit.pattern = mp_stock_patterns[g_random_int_range(0, 16)].pattern);
    for (int i = g_random_int_range(1, 4); i > 0; i--) {
        MpPointer from = {random_point()};
        MpPoint to = random_point();

        from.second = g_random_boolean();
        from.shift = g_random_boolean();
        drag_from(editor, from, to.x, to.y);
        mp_editor_type(editor, "Été");
    }
    if (g_random_int_range(0, 5) == 0)
        mp_editor_transform(editor, g_random_int_range(0, MP_TRANSFORM_HALVE + 1));
    if (g_random_int_range(0, 3) == 0)
        mp_editor_select_none(editor);
}

TESTS(cell_mixing_never_makes_a_seam, 6)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MIXED, round));

    for (int i = 0; i < 80; i++) {
        scribble(editor, MP_MIXING_CELL);
        require(count_seams(PICTURE) == 0, "a seam after tool %d", mp_editor_get_kit(editor)->tool);
    }
    ck_assert(mp_editor_get_undo(editor));
}

TESTS(undoing_any_sequence_restores_every_byte, 2 * MP_N_MODES)
{
    MpPicture first = random_picture(round / 2);
    g_autoptr(MpEditor) editor = edit(first);

    for (int i = 0; i < 60; i++) {
        scribble(editor, g_random_int_range(0, 3));
        if (i % 7 == 0)
            (i % 2 ? mp_editor_undo : mp_editor_cancel)(editor);
    }
    mp_editor_commit(editor);
    MpPicture last = *PICTURE;
    int steps = 0;

    ck_assert(mp_editor_is_modified(editor));
    for (; mp_editor_get_undo(editor); steps++)
        mp_editor_undo(editor);
    assert_same_picture(PICTURE, &first);
    ck_assert(!mp_editor_is_modified(editor));
    for (; steps > 0; steps--)
        mp_editor_redo(editor);
    assert_same_picture(PICTURE, &last);
}

TESTS(filling_with_a_color_gives_the_bytes_of_table_2, 2 * MP_N_COLORS)
{
    MpMode mode = round % 2 ? MP_MODE_MIXED : MP_MODE_COLOR;
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = mode});
    MpPicture expected = solid_picture(mode, round / 2);

    WITH(kit.tool = MP_TOOL_FILL, kit.inks[0] = COLOR(round / 2));
    click(editor, 77, 77);
    assert_same_picture(PICTURE, &expected);
}

TESTS(a_claim_keeps_the_look_of_what_it_turns_over, 3)
{
    static const guint8 mono[] = {0x00, 0x7F, 0x13};
    MpPicture picture = {.mode = MP_MODE_MIXED};

    memset(picture.bytes[0], mono[round], 4);
    g_autoptr(MpEditor) editor = edit(picture);

    WITH(kit.inks[0] = COLOR(9));
    click(editor, 0, 0);
    for (int x = 4; x < MP_CELL_DOTS; x++) {
        int color = shown(PICTURE, MP_DISPLAY_MIXED, x, 0);

        ck_assert(round < 2 ? color == round * 15 : color % 5 == 0);
    }
}

TEST(byte_mixing_claims_only_what_it_needs)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MIXED});

    WITH(kit.mixing = MP_MIXING_BYTE, kit.inks[0] = COLOR(15));
    click(editor, 8, 0);
    click(editor, 12, 1);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x00\x9E\x00\x00", 4);
    ck_assert_mem_eq(PICTURE->bytes[1], "\x00\xE0\x83\x00", 4);
    ck_assert_int_eq(mp_mixing_of_picture(PICTURE), MP_MIXING_BYTE);
}

TESTS(hi_res_inks_give_the_byte_patterns_of_the_article, 8)
{
    static const char *const pairs[] = {"\x00\x00", "\x2A\x55", "\x55\x2A", "\x7F\x7F",
                                        "\x80\x80", "\xAA\xD5", "\xD5\xAA", "\xFF\xFF"};
    g_autoptr(MpEditor) editor = edit(random_picture(MP_MODE_HGR));

    WITH(kit.inks[0] = MP_INK_HGR + round);
    drag(editor, 0, 5, 559, 5);
    ck_assert_mem_eq(PICTURE->bytes[5] + 2, pairs[round], 2);
}

TEST(protect_keeps_the_color_pair_of_a_hi_res_byte)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x01}}, .mode = MP_MODE_HGR});

    WITH(kit.mixing = MP_MIXING_PROTECT, kit.inks[0] = MP_INK_HGR + 6);
    click(editor, 8, 0);
    ck_assert_int_eq(PICTURE->bytes[0][0], 0x01);
    WITH(kit.inks[0] = MP_INK_BIT7_FLIP);
    click(editor, 8, 0);
    ck_assert_int_eq(PICTURE->bytes[0][0], 0x81);
}

static void count_signal(int *count)
{
    ++*count;
}

TEST(protect_tells_only_of_a_stroke_that_it_kept_off_whole)
{
    g_autoptr(MpEditor) editor =
        edit((MpPicture){{{0x80, 0x80, 0x80, 0x80}}, .mode = MP_MODE_MIXED});
    int told = 0;

    g_signal_connect_swapped(editor, "refused", G_CALLBACK(count_signal), &told);
    WITH(kit.mixing = MP_MIXING_PROTECT, kit.inks[0] = MP_INK_COLOR + MP_WHITE);
    click(editor, 8, 0);
    click(editor, 8, 0);
    click(editor, -100, 0);
    drag(editor, 100, 0, 0, 0);
    ck_assert_int_eq(told, 0);
    click(editor, 100, 0);
    ck_assert_int_eq(told, 1);
}

TEST(changing_the_mode_changes_no_byte)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);
    g_autoptr(MpEditor) editor = edit(picture);

    mp_editor_set_mode(editor, MP_MODE_MIXED);
    mp_editor_set_mode(editor, MP_MODE_MONO);
    assert_same_picture(PICTURE, &picture);
}

TESTS(fixing_seams_removes_them_and_little_else, 2)
{
    MpPicture before = random_picture(MP_MODE_MIXED);

    memset(before.bytes[20], 0, (MP_HEIGHT - 20) * sizeof before.bytes[0]);
    MpPicture after = before;
    int seams = count_seams(&before), changed = 0;

    mp_fix_seams(&after, NULL);
    for (int i = 0; i < 20 * MP_WIDTH; i++)
        changed += shown(&before, MP_DISPLAY_MIXED, i / 20, i % 20) !=
                   shown(&after, MP_DISPLAY_MIXED, i / 20, i % 20);
    ck_assert_int_gt(seams, 500);
    ck_assert_int_eq(count_seams(&after), 0);
    ck_assert_int_lt(changed, 3 * seams);
}

TEST(fixing_seams_keeps_to_the_selection)
{
    MpPicture before = random_picture(MP_MODE_MIXED), after;
    g_autofree MpMask *mask = g_new0(MpMask, 1);

    memset(before.bytes[4], 0, (MP_HEIGHT - 4) * sizeof before.bytes[0]);
    after = before;
    mp_mask_add_rect(mask, (MpRect){0, 0, 280, 2});
    mp_fix_seams(&after, mask);
    ck_assert_int_lt(count_seams(&after), count_seams(&before));
    for (int y = 0; y < 2; y++)
        memcpy(before.bytes[y], after.bytes[y], 40);
    assert_same_picture(&after, &before);
}

/* The pixel is blue by the article's rule, and stays so if its second byte becomes color. */
TEST(a_seam_is_fixed_unseen_where_it_can_be)
{
    MpPicture picture = {{{0x80, 0xE0, 0x00, 0x80}}, .mode = MP_MODE_MIXED};

    mp_fix_seams(&picture, NULL);
    ck_assert_mem_eq(picture.bytes[0], "\x80\xE0\x80\x80", 4);
}

TESTS(painting_in_a_selection_changes_the_look_of_no_dot_outside, 4)
{
    MpPicture before = random_picture(MP_MODE_MIXED);
    g_autoptr(MpEditor) editor = edit(before);

    select_area(editor, (MpRect){33, 0, 70, MP_HEIGHT});
    WITH(kit.mixing = round / 2);
    mp_editor_fill_selection(editor, round % 2 ? COLOR(9) : MP_INK_DOT_WHITE);
    ck_assert(!mp_picture_equal(PICTURE, &before));
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            require(mp_editor_get_selection(editor)->dots[y][x] ||
                        color_by_article(PICTURE, x, y) == color_by_article(&before, x, y),
                    "dot %d, %d", x, y);
}

TEST(a_color_stays_off_a_cell_that_has_mono_detail_outside_the_selection)
{
    MpPicture before = {{{0x00, 0x00, 0x00, 0x13}}, .mode = MP_MODE_MIXED};
    g_autoptr(MpEditor) editor = edit(before);

    select_area(editor, (MpRect){0, 0, 4, 2});
    mp_editor_fill_selection(editor, COLOR(9));
    ck_assert_mem_eq(PICTURE->bytes[0], before.bytes[0], 4);
    ck_assert_mem_eq(PICTURE->bytes[1], "\x8C\x80\x80\x80", 4);
}

/* The row that `inks` give on a black mono one, with Cell mixing. */
static MpPicture lay_on_black(MpInk inks[MP_WIDTH])
{
    MpPicture picture = {.mode = MP_MODE_MIXED};
    MpRow row;

    mp_picture_get_row(&picture, 0, &row);
    mp_lay_inks(&row, inks, &(MpLaying){picture.mode, {MP_MIXING_CELL}});
    mp_picture_set_row(&picture, 0, &row);
    return picture;
}

TESTS(a_hue_outweighs_mono_detail_and_that_outweighs_white, 2)
{
    MpInk inks[MP_WIDTH] = {0};
    int color_dots = round ? 24 : 4;

    for (int x = 0; x < MP_CELL_DOTS; x++)
        inks[x] = x < color_dots ? COLOR(round ? 15 : 9) : MP_INK_DOT_BLACK + (x % 4 == 0);
    ck_assert_int_eq(lay_on_black(inks).bytes[0][0] & 0x8F, round ? 0x0F : 0x8C);
}

TEST(laying_no_ink_reports_no_claim)
{
    MpInk inks[MP_WIDTH] = {0};
    guint8 claims[MP_WIDTH], none[MP_WIDTH] = {MP_CLAIM_NONE};

    memset(claims, MP_CLAIM_TURNED, sizeof claims);
    mp_lay_inks(&(MpRow){0}, inks, &(MpLaying){MP_MODE_MIXED, .claims = claims});
    ck_assert_mem_eq(claims, none, sizeof none);
}

TEST(a_hi_res_dot_leaves_the_color_pair_of_its_byte)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x80, 0x00}}, .mode = MP_MODE_HGR});

    WITH(kit.inks[0] = MP_INK_DOT_WHITE);
    click(editor, 2, 0);
    click(editor, 14, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x82\x01", 2);
}

TEST(the_cursor_marks_what_a_click_would_paint_claim_and_turn)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x80, 0x80, 0x80}}, .mode = MP_MODE_MIXED});
    const MpCursor *cursor = mp_editor_get_cursor(editor);

    WITH(kit.inks[0] = COLOR(9), kit.mixing = MP_MIXING_CELL);
    mp_editor_move(editor, &(MpPointer){{5, 0}}, NULL, 0);
    for (int x = 0; x < MP_WIDTH; x++)
        require(cursor->flags[0][x] == (x / 4 == 1) * MP_CURSOR_PAINTED +
                                           (x < 28) * MP_CURSOR_CLAIMED +
                                           (x / 7 == 3) * MP_CURSOR_TURNED,
                "dot %d", x);
    mp_editor_leave(editor);
    ck_assert(cursor->bottom == 0 && cursor->flags[0][5] == 0);
}

TEST(a_picture_with_uniform_cells_starts_with_cell_mixing)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MIXED, 9));

    ck_assert_int_eq(mp_editor_get_kit(editor)->mixing, MP_MIXING_CELL);
    mp_editor_load(editor, &(MpPicture){{{0x80}}, .mode = MP_MODE_MIXED}, FALSE);
    ck_assert_int_eq(mp_editor_get_kit(editor)->mixing, MP_MIXING_BYTE);
}

TEST(inks_have_the_names_and_colors_of_the_hardware)
{
    static const int hcolors[] = {0, 12, 3, 15, 0, 9, 6, 15};

    for (int i = 0; i < 8; i++)
        ck_assert_int_eq(mp_ink_color(MP_INK_HGR + i), hcolors[i]);
    ck_assert_str_eq(mp_ink_label(COLOR(9)), "Orange");
    ck_assert_str_eq(mp_ink_label(MP_INK_HGR + 5), "Orange");
    ck_assert_str_eq(mp_ink_label(MP_INK_HGR + 7), "White 2");
    ck_assert_int_eq(mp_ink_for_mode(MP_INK_HGR + 7, MP_MODE_HGR), MP_INK_HGR + 7);
    ck_assert_int_eq(mp_ink_for_mode(COLOR(13), MP_MODE_MONO), MP_INK_DOT_WHITE);
}

/* Each quarter of a Bayer matrix is four times the one half as large, plus 0, 2, 3 or 1. */
TEST(the_ordered_dither_is_the_bayer_matrix)
{
    static const int quarters[2][2] = {{0, 2}, {3, 1}};

    for (int y = 0; y < 8; y++)
        for (int x = 0; x < 8; x++)
            ck_assert_int_eq(mp_dither_rank(x, y), 16 * quarters[y % 2][x % 2] +
                                                       4 * quarters[y / 2 % 2][x / 2 % 2] +
                                                       quarters[y / 4][x / 4]);
}

/* Its first three dots are turned to color, but its last is in a byte that is not claimed. */
TEST(graying_a_pixel_changes_no_dot_of_an_unclaimed_byte)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){{{0x00, 0x01}}, .mode = MP_MODE_MIXED});

    WITH(kit.inks[0] = COLOR(0), kit.mixing = MP_MIXING_BYTE);
    click(editor, 0, 0);
    /* Of the two grays, gray 1 has the last dot lit. */
    ck_assert_mem_eq(PICTURE->bytes[0], "\xA0\x01", 2);
}
