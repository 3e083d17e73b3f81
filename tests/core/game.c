/* A game's art: sprites with a size of their own, Aseprite's files, maps and fonts. */
#include "code/trial.h"
#include "image-kit.h"
#include "project-kit.h"
#include "project/pixel-art.h"
#include "storage/font-files.h"

#define GAME SHARED "real-art/game/"

static void assert_bytes(const char *path, const char *bytes, gsize size)
{
    ck_assert_int_eq(g_bytes_get_size(read_file(path)), size);
    ck_assert_mem_eq(g_bytes_get_data(read_file(path), NULL), bytes, size);
}

/* Each frame is 7 by 1 pixels: white, opaque black, and five that are transparent. The second has
 * them one further right. */
static void write_sheet(void)
{
    pillow("i = Image.new('RGBA', (14, 1))\n"
           "for x in 0, 8: i.putpixel((x, 0), (255,) * 4); i.putpixel((x + 1, 0), (0, 0, 0, 255))\n"
           "i.save('s.png')");
}

static void assert_mask(const char *path, const char *bits)
{
    const guint8 *data = g_bytes_get_data(read_file(path), NULL);

    for (int i = 0; i < 8; i++)
        ck_assert_int_eq(data[i] & 0x7F, bits[i]);
}

TEST(a_sprite_is_taken_pixel_for_pixel_and_its_black_is_no_hole)
{
    write_sheet();
    cli("sprite", "s.png", "o.bin", "--mask", "--frames", "2,1");
    ck_assert_int_eq(g_bytes_get_size(read_file("o.bin")), 16);
    assert_mask("o.bin", "\x0F\0\0\0\0\x7E\x7F\x7F");
    cli("sprite", "s.png", "t.bin", "--mask", "--transparent", "0", "--rect", "0,0,28,1");
    assert_mask("t.bin", "\x0F\0\0\0\x70\x7F\x7F\x7F");
    cli("sprite", "s.png", "r.bin", "--mask", "--rect", "28,0,28,1");
    assert_mask("r.bin", "\x70\x01\0\0\x0F\x60\x7F\x7F");
}

/* Orange needs bit 7 in hi-res, and any color does in Chat Mauve mode. */
TESTS(a_sprites_colors_bring_their_bit_7, 2)
{
    pillow("Image.new('RGB', (7, 1), (255, 106, 60)).save('s.png')");
    cli("sprite", "s.png", "o.bin", "--mode", round ? "mixed" : "hgr");
    assert_bytes("o.bin", round ? "\xCC\x99\xB3\xE6" : "\xAA\xD5", round ? 4 : 2);
}

TEST(a_sheet_becomes_a_sprite_that_keeps_its_size_and_its_holes)
{
    write_sheet();
    cli("animate", "s.mauve", "s.png", "--cut", "7,1");
    cli("sprite", "s.mauve", "p.bin", "--mask");
    cli("sprite", "s.png", "o.bin", "--mask", "--frames", "2,1");
    ck_assert(same_files("o.bin", "p.bin"));
    cli("animate", "o.png", "s.mauve", "--sheet", "--columns", "1", "--alpha", "--native");
    cli("animate", "o.gif", "s.mauve", "--alpha", "--native");
    pillow("i = Image.open('o.png'); g = Image.open('o.gif')\n"
           "assert i.size == (28, 2) and g.size == (28, 1)\n"
           "for y in 0, 1:\n"
           " g.seek(y); want = [255 * (y <= x < y + 2) for x in range(7)]\n"
           " assert [i.getpixel((4 * x, y))[3] for x in range(7)] == want\n"
           " assert [g.convert('RGBA').getpixel((4 * x, 0))[3] for x in range(7)] == want");
}

TEST(painting_keeps_to_the_canvas)
{
    g_autoptr(MpProject) sprite = mp_project_new_sprite(MP_MODE_COLOR, (MpPoint){28, 4});

    save_project(sprite, "s.mauve");

    g_autoptr(MpProjectFile) file = load_project("s.mauve");
    g_autoptr(MpEditor) editor = mp_editor_new();

    mp_editor_load_project(editor, file->project, FALSE);
    drag(editor, 0, 1, 200, 1);
    drag(editor, 0, 4, 200, 4);
    ck_assert_int_eq(count_shown(mp_editor_get_picture(editor), MP_DISPLAY_RGB, MP_WHITE), 28);
    ck_assert_int_eq(mp_editor_get_symmetry(editor).axes.x, 28);
    operate(editor, "set-canvas", "(560, 192)");
    drag(editor, 0, 4, 199, 4);
    ck_assert_int_eq(count_shown(mp_editor_get_picture(editor), MP_DISPLAY_RGB, MP_WHITE), 228);
}

TEST(a_sprite_is_tried_tiled_and_at_each_shift)
{
    g_autoptr(MpFilm) film = mp_film_new(1);
    MpPicture ground = solid_picture(MP_MODE_COLOR, 9);

    film->stills->picture.bytes[0][0] = 0x0F;

    g_autoptr(MpFilm) tiled = mp_film_copy(film);

    mp_film_tile_sprite(tiled, (MpRect){0, 0, 8, 2});
    ck_assert_int_eq(count_shown(&tiled->stills->picture, MP_DISPLAY_RGB, MP_WHITE), 560 * 192 / 4);
    mp_film_lay_sprite(film, (MpRect){0, 0, 8, 2}, &ground);
    ck_assert_int_eq(count_shown(&film->stills->picture, MP_DISPLAY_RGB, MP_WHITE), 7 * 4);
    ck_assert_int_eq(count_shown(&film->stills->picture, MP_DISPLAY_RGB, 9), 560 * 192 - 7 * 4);
}

/* Python reads the header and counts the chunks, as the format's description has them. */
SHARED_TESTS(aseprite_files_open_with_their_frames_tags_and_slices, 8)
{
    static const char *const names[] = {"2x3tilemap-indexed",
                                        "bg-index-3",
                                        "groups3abc",
                                        "head-texture",
                                        "link",
                                        "slices",
                                        "tags3",
                                        "z-order"};
    static const char script[] =
        "import struct, sys\n"
        "d = open(sys.argv[1], 'rb').read(); n, w, h = struct.unpack_from('<HHH', d, 6)\n"
        "at = 144; layers = 1; tags = slices = 0\n"
        "while at < 128 + struct.unpack_from('<I', d, 128)[0]:\n"
        " size, kind, a, b = struct.unpack_from('<IHHH', d, at); at += size\n"
        " layers += kind == 0x2004 and b != 1; tags += a * (kind == 0x2018); slices += kind == "
        "0x2022\n"
        "print(n, min(4 * w, 560), min(h, 192), layers, tags, slices, end='')";
    const char *path = text(SHARED "samples/aseprite/%s.aseprite", names[round]);

    cli("convert", path, "o.mauve", "--mode", "color");

    g_autoptr(MpProjectFile) file = load_project("o.mauve");
    const MpProject *project = file->project;
    MpRect canvas = mp_project_get_canvas(project);

    ck_assert_int_eq(run("python3", "-c", script, path), 0);
    ck_assert_str_eq(printed, text("%d %d %d %d %u %u", mp_project_count_frames(project),
                                   canvas.width, canvas.height, project->n_layers,
                                   project->ranges->len, project->areas->len));
    write_file("cut.aseprite", g_bytes_get_data(read_file(path), NULL),
               g_bytes_get_size(read_file(path)) - 9);
    ck_assert_int_eq(run((CLI), "convert", "cut.aseprite", "c.mauve"), 1);
    assert_contains(complained, "cut.aseprite");
}

SHARED_TEST(a_map_of_three_screens_has_five_tiles)
{
    cli("tiles", (GAME "mapwide.png"), "o.s", "--size", "56,16");
    assert_contains(complained, "5 distinct tiles, in a map of 30 by 12");
}

TEST(a_map_goes_through_tiled_and_brings_back_a_table)
{
    pillow("i = Image.new('RGB', (210, 2)); i.paste((255,) * 3, (7, 0, 14, 2)); i.save('m.png')");
    cli("tiles", "m.png", "m.tmx", "--size", "28,2");
    g_setenv("QT_QPA_PLATFORM", "offscreen", TRUE);
    ck_assert_int_eq(run("tmxrasterizer", "m.tmx", "drawn.png"), 0);
    pillow("i = Image.open('drawn.png').convert('L')\n"
           "assert i.size == (840, 4) and i.point(lambda v: v > 128).getbbox() == (28, 0, 56, 4)\n"
           "t = open('m.tmx').read()\n"
           "open('m.tmx', 'w').write(t.replace('</map>', '<layer id=\"2\" name=\"Walls\" "
           "width=\"30\" '\n"
           " 'height=\"1\"><data encoding=\"csv\">2' + ',0' * 29 + '</data></layer></map>'))");
    ck_assert_int_eq(run("tiled", "--export-map", "--embed-tilesets", "m.tmx", "n.tmx"), 0);
    cli("tiles", "n.tmx", "o.bin");

    char expected[2 * 8 + 30 + 30] = {[16 + 1] = 1, [16 + 30] = 2};

    memset(expected + 8, 0x7F, 8);
    assert_bytes("o.bin", expected, sizeof expected);
}

/* The first is dark on nothing, and the second light on dark. */
TESTS(a_grid_becomes_a_font_and_a_grid_again, 2)
{
    char expected[96 * 8] = {[8] = 0x01, [15] = 0x40};

    pillow(text("i = Image.new('RGBA', (14, 8), %s)\n"
                "for at in (7, 0), (13, 7): i.putpixel(at, %s)\n"
                "i.save('g.png')",
                round ? "(0, 0, 90, 255)" : "0", round ? "(255, 255, 0, 255)" : "(9, 9, 9, 255)"));
    cli("font", "g.png", "a.set", "--size", "7,8", "--toolkit");
    assert_bytes("a.set", expected, sizeof expected);
    cli("font", "a.set", "grid.mauve");
    cli("font", "grid.mauve", "b.set", "--size", "7,8", "--toolkit");
    ck_assert(same_files("a.set", "b.set"));
    cli("font", "a.set", "c.font");

    g_autoptr(GPtrArray) fonts = mp_read_fonts("c.font", NULL);
    MpGlyph glyph;

    mp_font_get_glyph(fonts->pdata[0], '!', &glyph);
    ck_assert(glyph.width == 8 && glyph.rows[0] == 0x01 && glyph.rows[7] == 0x40);
}

TESTS(accents_reach_their_letters_in_a_french_font_only, 2)
{
    guint8 file[96][8] = {['e' - ' '] = {0, 0, 0, 0, 3},
                          ['{' - ' '] = {8, 0, 0, 0, 3},
                          ['}' - ' '] = {2, 0, 0, 0, round ? 3 : 6},
                          ['\\' - ' '] = {5}};
    g_autoptr(GBytes) bytes = g_bytes_new(file, sizeof file);
    const MpFont *font = mp_font_from_file("f", bytes);
    MpGlyph glyph;

    mp_font_get_glyph(font, 0xE9, &glyph);
    ck_assert(glyph.rows[0] == (round ? 8 : 0) && glyph.rows[4] == 3);
    mp_font_get_glyph(font, 0xE7, &glyph);
    ck_assert_int_eq(glyph.rows[0], round ? 5 : 0);
}

TESTS(a_put_makes_the_folders_in_a_name, 2)
{
    MpPicture picture = random_picture(MP_MODE_HGR);
    const char *disk = round ? "d.hdv" : "d.po";

    write_screen("p.hgr", &picture);
    cli("disk", "new", disk, "--size", round ? "32m" : "800k");
    for (int i = 0; i < 15; i++)
        cli("disk", "put", disk, "p.hgr", "--name", text("art/level.%d/p%d", i % 2, i));
    cli("disk", "get", disk, "ART/LEVEL.1/P13", "o.hgr");
    ck_assert(same_files("p.hgr", "o.hgr"));
    run("cp", disk, "before");
    ck_assert_int_eq(run((CLI), "disk", "put", disk, "p.hgr", "--name", "new/9 bad/p"), 1);
    ck_assert_int_eq(run((CLI), "disk", "put", disk, "p.hgr", "--name", "art/level.0/p0/p"), 1);
    ck_assert(same_files(disk, "before"));
}
