/* Tiles, named areas and the text window. */
#include "hand.h"

#include "image/image.h"

/* Three random tiles of four bytes by eight rows, in turn. */
static MpPicture make_tiled(MpMode mode)
{
    MpPicture picture = random_picture(mode), tiles = picture;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < (mp_mode_has_aux(mode) ? 80 : 40); i++)
            picture.bytes[y][i] = tiles.bytes[y % 8][(i / 4 + y / 8) % 3 * 4 + i % 4];
    return picture;
}

TESTS(the_tiles_and_the_map_give_the_picture_back, 4)
{
    MpMode mode = round % 2 ? MP_MODE_HGR : MP_MODE_MIXED;
    MpPicture picture = round < 2 ? make_tiled(mode) : random_picture(mode);
    int across = round % 2 ? 10 : 20, count = round < 2 ? 3 : across * 24,
        entry = count > 256 ? 2 : 1;
    gsize size;

    write_screen("in", &picture);
    cli("tiles", "in", "out.bin", "--size", "28,8");
    assert_contains(complained, text("%d distinct tiles, in a map of %d by 24\n", count, across));
    ck_assert(!strstr(complained, "width"));
    const guint8 *tiles = g_bytes_get_data(read_file("out.bin"), &size), *map = tiles + 32 * count;

    ck_assert_int_eq(size, 32 * count + entry * across * 24);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < across; x++) {
            const guint8 *at = map + (y / 8 * across + x) * entry;

            require(memcmp(tiles + (at[0] + (entry - 1) * 256 * at[entry - 1]) * 32 + y % 8 * 4,
                           picture.bytes[y] + 4 * x, 4) == 0,
                    "tile %d of row %d", x, y);
        }
    }
    cli("tiles", "in", "out.s", "--size", "28,8");
    ck_assert_msg(run("cl65", "-t", "none", "-o", "out", "out.s") == 0, "%s", complained);
    ck_assert(same_files("out", "out.bin"));
}

TEST(tiles_warn_of_a_width_that_shifts_the_colors)
{
    MpPicture orange = solid_picture(MP_MODE_COLOR, 9);

    write_screen("in.a2fc", &orange);
    cli("tiles", "in.a2fc", "out.bin", "--size", "14,1", "--apart");
    assert_contains(complained, "shifts the colors");
    ck_assert_mem_eq(g_bytes_get_data(read_file("out.bin"), NULL), "\x4C\x33\x19\x66\0\1\0", 7);
    cli("tiles", "in.a2fc", "out.bin", "--size", "14,100", "--mode", "mono");
    ck_assert(strstr(complained, "4 distinct tiles, in a map of 40 by 2") &&
              !strstr(complained, "width"));
    cli("tiles", "in.a2fc", "out.bin", "--size", "8,8");
    assert_contains(complained, "not whole bytes");
    ck_assert_int_eq(run((CLI), "tiles", "in.a2fc", "bad", "--size", "8,193"), 1);
    ck_assert_int_eq(run((CLI), "tiles", "in.a2fc", "bad", "--size", "7,8", "--apart"), 1);
    ck_assert_int_eq(run((CLI), "tiles", "in.a2fc", "bad"), 2);
    ck_assert(!exists("bad"));
}

static void assert_tiles_repeat(const MpPicture *picture)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < (mp_mode_has_aux(picture->mode) ? 80 : 40); i++)
            require(picture->bytes[y][i] == picture->bytes[y % 8][(i / 4 + y / 8) % 3 * 4 + i % 4],
                    "byte %d of row %d", i, y);
}

TESTS(tiles_that_were_alike_stay_alike_under_any_stroke, 2 * MP_N_MODES)
{
    MpPicture picture = make_tiled(round / 2);
    MpTileSize size = mp_mode_has_blocks(picture.mode) ? (MpTileSize){4, 2} : (MpTileSize){28, 8};
    g_autoptr(MpEditor) editor = edit(picture);

    if (round % 2)
        add_layer(editor);
    for (int i = 0; i < 12; i++) {
        WITH(kit.tiled = kit.paints_alike = TRUE, kit.tile_size = size);
        MpPointer pointer = begin_random_stroke(editor);

        mp_editor_release(editor, &pointer);
        mp_editor_commit(editor);
        assert_tiles_repeat(PICTURE);
    }
    ck_assert(!mp_picture_equal(PICTURE, &picture));
}

TEST(painting_alike_spares_other_tiles_and_follows_a_line_that_moves)
{
    MpPicture picture = {{{0x0F}}};
    g_autoptr(MpEditor) editor = edit(picture);

    WITH(kit.tiled = kit.paints_alike = TRUE, kit.tool = MP_TOOL_LINE);
    mp_editor_press(editor, &(MpPointer){{32, 10}});
    mp_editor_move(editor, &(MpPointer){{32, 14}}, NULL, 0);
    mp_editor_move(editor, &(MpPointer){{36, 10}}, NULL, 0);
    mp_editor_release(editor, &(MpPointer){{36, 10}});
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, MP_WHITE), 4 + 8 * (20 * 24 - 1));
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 4, 2), MP_BLACK);
    mp_editor_undo(editor);
    assert_same_picture(PICTURE, &picture);
}

TEST(erasing_alike_empties_a_layer)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 6));

    add_layer(editor);
    WITH(kit.tiled = kit.paints_alike = TRUE);
    click(editor, 32, 10);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, MP_WHITE), 4 * 20 * 24);
    WITH(kit.tool = MP_TOOL_ERASER);
    click(editor, 4, 2);
    ck_assert(mp_cel_is_empty(mp_project_get_cel(PROJECT, 1, 0)));
}

TEST(areas_are_kept_moved_and_removed_by_name)
{
    write_screen("in.hgr", &(MpPicture){.mode = MP_MODE_HGR});
    cli("convert", "in.hgr", "p.mauve");
    ck_assert_int_eq(run((CLI), "sprite", "p.mauve", "out.s", "--areas"), 1);
    assert_contains(complained, "no named areas");
    cli("area", "add", "p.mauve", "[big] ship=1", "--rect", "0,0,14,8");
    cli("area", "add", "p.mauve", "big ship 2", "--rect", "1,2,3,4");
    cli("area", "add", "p.mauve", "big ship 3", "--rect", "2,2,21,4");
    ck_assert_int_eq(run((CLI), "area", "add", "p.mauve", "big ship 2", "--rect", "0,0,7,5"), 1);
    ck_assert_int_eq(run((CLI), "area", "add", "p.mauve", "far", "--rect", "279,0,2,1"), 1);
    ck_assert_int_eq(run((CLI), "area", "add", "p.mauve", "", "--rect", "0,0,2,1"), 1);
    ck_assert_int_eq(run((CLI), "area", "remove", "p.mauve", "far"), 1);
    cli("area", "add", "p.mauve", "big ship 2", "--rect", "0,0,7,5", "--replace");
    cli("info", "p.mauve");
    assert_contains(printed, "area 0,0,14,8: [big] ship=1\narea 0,0,7,5: big ship 2\n");
    cli("area", "remove", "p.mauve", "[big] ship=1");
    cli("sprite", "p.mauve", "/dev/stdout", "--areas", "--syntax", "merlin");
    assert_contains(printed, "\nBIG_SHI_W EQU 1\nBIG_SHI_H EQU 5\n");
    assert_contains(printed, "\nBIG_SH2_W EQU 3\nBIG_SH2_H EQU 4\n");
    ck_assert(!strstr(printed, "EQU 8"));
}

/* A white square is 320 dots wide when it is 160 rows high. */
TESTS(an_image_is_fitted_above_the_text_window, 4)
{
    static const char *const boxes[] = {"120,0 320x160", "0,0 560x160"};
    g_autoptr(MpImage) image = mp_image_new(777, 777);

    memset(image->rgba, 255, 4 * 777 * 777);
    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file("in.png", g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    write_screen("black.a2fm", &(MpPicture){0});
    cli("convert", round < 2 ? "in.png" : "black.a2fm", "p.mauve", "--mode", "mono", "--rows",
        "160", "--fit", round % 2 ? "fill" : "fit");
    if (round >= 2)
        cli("layer", "add", "p.mauve", "in.png", "--rows", "160", round % 2 ? "--fit=fill" : NULL);
    cli("convert", "p.mauve", "out.dhgr");
    MpPicture picture = read_screen("out.dhgr", MP_MODE_MONO);

    assert_rect(painted_box(&picture, MP_DISPLAY_MONO), boxes[round % 2]);
    run("unzip", "-p", "p.mauve", "project.ini");
    assert_contains(printed, "rows=160");
}

TEST(a_screenshot_stays_exact_only_if_it_leaves_the_text_window_free)
{
    MpPicture full = make_tiled(MP_MODE_COLOR), top;

    for (int i = 0; i < MP_HEIGHT * MP_ROW_BYTES; i++)
        full.bytes[i / MP_ROW_BYTES][i % MP_ROW_BYTES] &= 0x7F;
    top = full;
    memset(top.bytes[160], 0, 32 * MP_ROW_BYTES);
    for (int i = 0; i < 2; i++) {
        MpPicture *picture = i ? &top : &full;
        g_autoptr(MpImage) image = mp_image_from_picture(picture, &(MpLook){MP_DISPLAY_RGB}, 2);
        g_autoptr(GBytes) png = mp_image_to_file(image);

        write_file("in.png", g_bytes_get_data(png, NULL), g_bytes_get_size(png));
        cli("convert", "in.png", "out.dhgr", "--rows", "160");
        MpPicture out = read_screen("out.dhgr", MP_MODE_COLOR);

        ck_assert_int_eq(painted_box(&out, MP_DISPLAY_MONO).height, 160);
        ck_assert((memcmp(out.bytes, top.bytes, sizeof out.bytes) == 0) == i);
    }
}
