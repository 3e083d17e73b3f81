#include "hand.h"

#include "display/quirks.h"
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
        require(mp_count_seams(PICTURE) == 0, "a seam after tool %d",
                mp_editor_get_kit(editor)->tool);
    }
    ck_assert(mp_editor_can_undo(editor));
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
    for (; mp_editor_can_undo(editor); steps++)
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
    int seams = mp_count_seams(&before), changed = 0;

    mp_fix_seams(&after, NULL);
    for (int i = 0; i < 20 * MP_WIDTH; i++)
        changed += shown(&before, MP_DISPLAY_MIXED, i / 20, i % 20) !=
                   shown(&after, MP_DISPLAY_MIXED, i / 20, i % 20);
    ck_assert_int_gt(seams, 500);
    ck_assert_int_eq(mp_count_seams(&after), 0);
    ck_assert_int_lt(changed, 3 * seams);
}
