/* Lo-res and double lo-res: their memory, displays, files, tools and conversion. */
#include "hand.h"
#include "image-kit.h"
#include "project-kit.h"

#include "project/kind.h"

/* What the aux bank holds for each color. */
static const guint8 in_aux[] = {0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15};

static MpMode nth_mode(int round)
{
    return round % 2 ? MP_MODE_DGR : MP_MODE_GR;
}

static const char *name_for(MpMode mode)
{
    return mode == MP_MODE_GR ? "a.gr" : "a.dgr";
}

/* The color of a block in the bytes of a file. */
static int read_block(const guint8 *memory, MpMode mode, int column, int row)
{
    gboolean doubled = mode == MP_MODE_DGR, aux = doubled && column % 2 == 0;
    int byte = memory[(doubled && !aux) * 1024 + row / 2 % 8 * 128 + row / 16 * 40 +
                      (doubled ? column / 2 : column)],
        nibble = row % 2 ? byte >> 4 : byte & 15;

    return aux ? (int)((const guint8 *)memchr(in_aux, nibble, 16) - in_aux) : nibble;
}

static void assert_displays(const guint8 *memory, const MpPicture *picture)
{
    int width = picture->mode == MP_MODE_GR ? 14 : 7;

    for (int y = 0; y < MP_HEIGHT; y += 3)
        for (int x = 0; x < MP_WIDTH; x++) {
            int color = read_block(memory, picture->mode, x / width, y / 4);

            require(shown(picture, MP_DISPLAY_RGB, x, y) == color, "RGB at %d,%d", x, y);
            require((shown(picture, MP_DISPLAY_MONO, x, y) != 0) ==
                        (color >> (x + (width == 7)) % 4 & 1),
                    "mono at %d,%d", x, y);
        }
}

TESTS(blocks_are_flat_on_rgb_and_repeat_their_bits_on_mono, 2)
{
    guint8 memory[2048];
    MpPicture picture;

    for (gsize i = 0; i < sizeof memory; i++)
        memory[i] = g_random_int();
    mp_picture_from_memory(&picture, nth_mode(round), memory);
    assert_displays(memory, &picture);
}

/* The signal of double lo-res is one that double hi-res can make. */
TEST(composite_shows_blocks_with_the_fringes_of_their_signal)
{
    MpPicture blocks = random_picture(MP_MODE_DGR), dots = {.mode = MP_MODE_COLOR};
    const MpLook look = {MP_DISPLAY_COMPOSITE};

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            dots.bytes[y][x / 7] |= (blocks.bytes[y][x / 7] >> (x + 1) % 4 & 1) << x % 7;

    g_autoptr(MpImage) found = mp_image_from_picture(&blocks, &look, 1),
                       wanted = mp_image_from_picture(&dots, &look, 1);

    for (int y = 0; y < MP_HEIGHT; y++)
        require(memcmp(mp_image_at(found, 0, y), mp_image_at(wanted, 0, y), 4L * MP_WIDTH) == 0,
                "row %d", y);
}

SHARED_TESTS(real_lo_res_files_open_and_are_saved_back, 3)
{
    static const char *const names[] = {"LR.JESTER", "DLR.JESTER", "part1a.mai"};

    run("sh", "-c", "cp \"$0\"samples/lores/* .", (SHARED));
    cli("info", names[round]);
    assert_contains(printed, round ? "mode: dgr\n" : "mode: gr\n");
    cli("convert", names[round], "p.mauve");
    cli("convert", "p.mauve", round == 2 ? "b.mai" : "b.bin");
    ck_assert(same_files(names[round], round == 2 ? "b.mai" : "b.bin"));
    ck_assert(round < 2 || same_files("part1a.aux", "b.aux"));
}

TESTS(a_size_alone_does_not_make_lo_res, 4)
{
    gsize size = 1024 << round % 2;
    MpPicture noise = random_picture(nth_mode(round));

    if (round < 2)
        write_screen("data", &noise);
    else
        write_file("data", g_bytes_get_data(read_file(SOURCE_DIR "/README.md"), NULL), size);
    ck_assert_int_eq(run((CLI), "info", "data"), 1);
    assert_contains(complained, "does not look like one");
    run("cp", "data", name_for(noise.mode));
    cli("info", name_for(noise.mode));
}

TEST(a_program_with_padding_is_no_lo_res)
{
    guint8 program[2048];

    for (gsize i = 0; i < sizeof program; i++)
        program[i] = i % 1024 < 500 ? g_random_int() : 0xFF;
    write_file("program", program, sizeof program);
    ck_assert_int_eq(run((CLI), "info", "program"), 1);
}

TESTS(lo_res_comes_back_whole_from_each_of_its_formats, 8)
{
    static const char *const names[] = {"b.gr.zx02", "b.dgr.zx02", "b.sl2",   "b.dl1",
                                        "b.png",     "b.mai",      "b.mauve", "b.mauve"};
    MpPicture picture = random_picture(nth_mode(round));

    write_screen(name_for(picture.mode), &picture);
    cli("convert", name_for(picture.mode), names[round]);
    ck_assert_int_eq(g_remove(name_for(picture.mode)), 0);
    cli("convert", names[round], name_for(picture.mode));

    MpPicture back = read_screen(name_for(picture.mode), picture.mode);

    ck_assert_mem_eq(back.bytes, picture.bytes, sizeof back.bytes);
}

TEST(a_file_of_b2d_has_its_rows_in_order_aux_first)
{
    guint8 file[2 + 80 * 24] = {80, 24, [2 + 80 + 1] = 0x18, [2 + 80 + 40 + 1] = 0xC9};

    write_file("A.DLO", file, sizeof file);
    cli("convert", "A.DLO", "a.dgr");

    MpPicture picture = read_screen("a.dgr", MP_MODE_DGR);

    ck_assert_mem_eq(picture.bytes[8], "\0\0\1\x09\0", 5);
    ck_assert_mem_eq(picture.bytes[12], "\0\0\2\x0C\0", 5);
    cli("convert", "A.DLO", "B.DLO");
    ck_assert(same_files("A.DLO", "B.DLO"));
    write_file("C.DLO", file, sizeof file - 9);
    ck_assert_int_eq(run((CLI), "info", "C.DLO"), 1);
    assert_contains(complained, "cut short");
}

TESTS(a_click_paints_one_block, 2)
{
    MpMode mode = nth_mode(round);
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = mode});

    WITH(kit.inks[0] = COLOR(9));
    click(editor, 29, 14);
    assert_rect(painted_box(PICTURE, MP_DISPLAY_RGB), round ? "28,12 7x4" : "28,12 14x4");
    write_screen("a", PICTURE);
    ck_assert_int_eq(((const guint8 *)g_bytes_get_data(read_file("a"), NULL))[128 + 2],
                     round ? 0xC0 : 0x90);
}

/* What is saved has no room for half a block, so the screen must not show one. */
TESTS(no_stroke_on_any_layer_shows_more_than_is_saved, 12)
{
    g_autoptr(MpEditor) editor = edit_random_layers(nth_mode(round), 2);

    for (int i = 0; i < 30; i++) {
        mp_editor_select_layer(editor, g_random_int_range(0, 3));

        MpPointer pointer = begin_random_stroke(editor);

        mp_editor_release(editor, &pointer);
        write_screen("a", PICTURE);

        MpPicture saved = read_screen("a", PICTURE->mode);

        require(memcmp(saved.bytes, PICTURE->bytes, sizeof saved.bytes) == 0, "stroke %d", i);
    }
}

TEST(lo_res_goes_to_double_lo_res_and_back_exactly)
{
    MpPicture low = random_picture(MP_MODE_GR);

    write_screen("a.gr", &low);
    cli("convert", "a.gr", "b.dgr");
    cli("convert", "b.dgr", "c.gr");

    MpPicture doubled = read_screen("b.dgr", MP_MODE_DGR), back = read_screen("c.gr", MP_MODE_GR);

    for (int x = 0; x < 80; x++)
        ck_assert_int_eq(doubled.bytes[100][x], low.bytes[100][x / 2]);
    ck_assert_mem_eq(back.bytes, low.bytes, sizeof low.bytes);
}

TEST(a_thin_line_keeps_its_color_in_wider_blocks)
{
    MpPicture doubled = solid_picture(MP_MODE_DGR, 12);

    for (int y = 0; y < MP_HEIGHT; y++)
        doubled.bytes[y][10] = doubled.bytes[y][31] = 9;
    write_screen("a.dgr", &doubled);
    cli("convert", "a.dgr", "b.gr");

    MpPicture low = read_screen("b.gr", MP_MODE_GR);

    for (int x = 0; x < 40; x++)
        ck_assert_int_eq(low.bytes[100][x], x == 5 || x == 15 ? 9 : 12);
}

TESTS(flat_colors_keep_their_place_between_lo_res_and_the_others, 8)
{
    MpMode low = nth_mode(round), high = round & 2 ? MP_MODE_HGR : MP_MODE_COLOR;
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = round & 4 ? high : low});
    MpConvertOptions options;

    add_layer(editor);
    WITH(kit.inks[0] = mp_ink_for_mode(COLOR(9), PICTURE->mode));
    WITH(kit.tool = MP_TOOL_RECTANGLE, kit.filled = TRUE);
    drag(editor, 140, 40, 419, 119);
    mp_editor_commit(editor);
    mp_convert_options_init(&options, round & 4 ? low : high);
    options.look.display = MP_DISPLAY_RGB;

    g_autoptr(MpProject) changed = mp_project_change_kind(PROJECT, &options, NULL, NULL);
    MpPicture flat = flattened(changed, 0);

    ck_assert(changed->mode == options.mode && changed->n_layers == 2);
    ck_assert_double_eq_tol(count_shown(&flat, MP_DISPLAY_RGB, 9), 280 * 80, 4 * 80);
    ck_assert(shown(&flat, MP_DISPLAY_RGB, 150, 41) == 9 && !shown(&flat, MP_DISPLAY_RGB, 150, 39));
}

/* A line that is a quarter of a block thick would be averaged away. */
TESTS(a_thin_line_of_a_drawing_stays_whole_in_blocks, 2)
{
    MpPicture picture;

    pillow("from PIL import ImageDraw\n"
           "image = Image.new('RGB', (560, 384), 'white')\n"
           "ImageDraw.Draw(image).line((0, 100, 560, 240), 'black', 2)\n"
           "image.save('line.png')");
    cli("convert", "line.png", name_for(nth_mode(round)), "--style", "art");
    picture = read_screen(name_for(nth_mode(round)), nth_mode(round));
    for (int x = 1; x < (40 << round) - 1; x++) {
        int black = 0, white = 0;

        for (int y = 0; y < MP_HEIGHT; y += 4) {
            black += picture.bytes[y][x] == 0;
            white += picture.bytes[y][x] == 15;
        }
        require(black >= 1 && black <= 2 && black + white == 48, "column %d: %d, %d", x, black,
                white);
    }
}
