/* What becomes of the colors that an ink turns over. */
#include "chat-mauve.h"
#include "hand.h"

/* A hi-res picture of one hue, as HCOLOR and CALL 62454 leave it. */
static MpPicture solid_hgr(guint8 even, guint8 odd)
{
    MpPicture picture = {.mode = MP_MODE_HGR};

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < MP_BANK_COLUMNS; column++)
            picture.bytes[y][column] = column % 2 ? odd : even;
    return picture;
}

#define GREEN solid_hgr(0x2A, 0x55)

TESTS(a_dot_stands_alone_on_its_opposite, 2 * 14)
{
    int color = 1 + round / 2, white = round % 2;
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MIXED, color));

    WITH(kit.inks[0] = mp_dot_ink(white));
    click(editor, 65, 9);
    for (int x = 0; x < MP_WIDTH; x++) {
        int expected = x / 28 != 2 ? color : (x == 65) == white ? MP_WHITE : MP_BLACK;

        require(color_by_article(PICTURE, x, 9) == expected &&
                    color_on_iic(PICTURE, x, 9) == expected,
                "dot %d", x);
    }
}

TEST(a_halftone_is_as_light_as_its_color_and_is_staggered)
{
    static const int darkest_first[] = {2, 4, 11, 13};
    int before = 0;

    for (guint i = 0; i < G_N_ELEMENTS(darkest_first); i++) {
        g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MIXED, darkest_first[i]));
        int lit = 0;

        WITH(kit.inks[0] = MP_INK_DOT_WHITE, kit.ground = MP_GROUND_HALFTONE);
        drag(editor, 55, 10, 55, 11);
        for (int x = 28; x < 52; x++)
            lit += color_by_article(PICTURE, x, 10) == MP_WHITE;
        ck_assert_int_gt(lit, before);
        ck_assert_mem_ne(PICTURE->bytes[10] + 4, PICTURE->bytes[11] + 4, 3);
        before = lit;
    }
    ck_assert_int_lt(before, 24);
}

TEST(the_bits_can_be_kept)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MIXED, 4));

    WITH(kit.inks[0] = MP_INK_DOT_WHITE, kit.ground = MP_GROUND_BITS);
    click(editor, 0, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x23\x44\x08\x11", 4);
}

TEST(erasing_with_black_dots_leaves_no_white)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_MIXED, 4));

    WITH(kit.tool = MP_TOOL_ERASER, kit.inks[1] = MP_INK_DOT_BLACK);
    click(editor, 5, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\0\0\0\0", 4);
}

TESTS(mono_that_is_moved_over_color_gets_a_ground_there, 2)
{
    MpPicture green = solid_picture(MP_MODE_MIXED, 4);
    g_autoptr(MpEditor) editor = edit(green);

    if (round)
        add_layer(editor);
    WITH(kit.inks[0] = MP_INK_DOT_WHITE, kit.inks[1] = COLOR(4));
    click(editor, 0, 0);
    if (!round)
        select_area(editor, (MpRect){0, 0, 2, 1});
    mp_editor_nudge(editor, 30, 5);
    ck_assert_mem_eq(PICTURE->bytes[5] + 4, "\x04\0\0\0", 4);
    if (round)
        ck_assert_mem_eq(PICTURE->bytes[0], green.bytes[0], MP_ROW_BYTES);
}

TESTS(orange_on_green_shows_in_hi_res, 2)
{
    g_autoptr(MpEditor) editor = edit(GREEN);

    if (round)
        add_layer(editor);
    WITH(kit.inks[0] = MP_INK_HGR + 5);
    click(editor, 5, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x88\x55\x2A", 3);
    WITH(kit.ground = MP_GROUND_BITS);
    click(editor, 5, 1);
    ck_assert_mem_eq(PICTURE->bytes[1], "\xAA\x55\x2A", 3);
}

TESTS(hi_res_white_leaves_the_hues_beside_it, 2)
{
    g_autoptr(MpEditor) editor = edit(GREEN);

    if (round)
        add_layer(editor);
    WITH(kit.inks[0] = MP_INK_HGR + 7);
    click(editor, 5, 0);
    ck_assert_mem_eq(PICTURE->bytes[0], "\x2E\x55", 2);
    WITH(kit.ground = MP_GROUND_BITS);
    click(editor, 5, 1);
    ck_assert_mem_eq(PICTURE->bytes[1], "\xAE\x55", 2);
}
