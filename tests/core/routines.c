/* The code that we export, and the manual's examples, built by cc65 and run on our model. */
#include "basic.h"
#include "code/compiled.h"
#include "harness.h"
#include "image/image.h"
#include "storage/disk-file.h"

#define shell(script) ck_assert_msg(run("sh", "-ec", script) == 0, "%s%s", printed, complained)

enum {
    CODE = 0x6000,
    PIXELS = 140,
};

/* Without black, which is the sprite's hole; and in hi-res, only violet and green. */
static MpPicture make_art(MpMode mode, gboolean has_holes)
{
    MpPicture art = {.mode = mode};

    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row = {.mode = mode};

        for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
            int color = has_holes && g_random_int() % 3 == 0
                            ? 0
                            : g_random_int_range(1, mp_mode_has_pairs(mode) ? 3 : 16);

            for (int i = 0; i < MP_PIXEL_DOTS; i++)
                row.dots[x + i] =
                    mp_mode_has_pairs(mode) ? color >> i / 2 & 1 : mp_color_dot(color, i);
        }
        mp_picture_set_row(&art, y, &row);
    }
    return art;
}

/* Copies the pixels of `rect` that are not black to pixel `x` of row `y`. */
static void stamp(MpPicture *screen, const MpPicture *art, MpRect rect, int x, int y)
{
    for (int i = MAX(0, -y); i < MIN(rect.height, MP_HEIGHT - y); i++) {
        MpRow from, to;

        mp_picture_get_row(art, rect.y + i, &from);
        mp_picture_get_row(screen, y + i, &to);
        for (int j = MAX(0, -x); j < MIN(rect.width / 4, PIXELS - x); j++)
            if (mp_pixel_color(from.dots + rect.x + 4 * j))
                memcpy(to.dots + 4 * (x + j), from.dots + rect.x + 4 * j, 4);
        mp_picture_set_row(screen, y + i, &to);
    }
}

static void fill_pages(Machine *machine, const MpPicture *picture)
{
    guint8 memory[MP_SCREEN_SIZE];
    int size = mp_mode_has_blocks(picture->mode) ? 0x400 : 0x2000;

    mp_picture_to_memory(picture, memory);
    for (int at = size; at <= 2 * size; at += size) {
        memcpy(machine->ram[1] + at, memory, size);
        memcpy(machine->ram[0] + at, memory + mp_picture_memory_size(picture) - size, size);
    }
}

static void assert_page(const Machine *machine, int page, const MpPicture *expected)
{
    MpPicture found = machine_get_page(machine, page, expected->mode);

    require(mp_picture_equal(&found, expected), "page %d is wrong", page);
}

/* Either language gives a program that does one job: the bytes from $300 on are its number, the
 * page, x, y and the frame. */
static void build(Machine *machine, gboolean in_c, const char *jobs)
{
    static const char in_assembly[] =
        "lda #0\nsta $FC\nlda #$10\nsta $FD\nlda $300\nasl\ntax\nlda jobs+1,x\npha\nlda "
        "jobs,x\npha\n"
        "lda $304\nsta frame\nlda $301\nldx $302\nldy $303\nrts\n.include \"s.s\"\n";
    const char *source =
        in_c ? text("#include \"s.c\"\n#define AT(i) (*(unsigned char *)(0x300 + i))\n"
                    "#define PLACE AT(1), AT(2) - (AT(2) < 140 ? 0 : 256), AT(3) - (AT(3) < 192 ? "
                    "0 : 256), AT(4)\n"
                    "int main(void) { %s return 0; }\n",
                    jobs)
             : text("%s%s\n", in_assembly, jobs);

    write_file(in_c ? "main.c" : "main.s", source, strlen(source));
    shell(text("cl65 -O -t none --start-addr 0x6000 -Wl -D__STACKSTART__=0xC000 -o out main.%c",
               in_c ? 'c' : 's'));
    ck_assert_str_eq(complained, "");
    machine_load(machine, CODE, read_file("out"));
}

static void do_job(Machine *machine, int job, int page, MpPoint at, int frame)
{
    memcpy(machine->ram[0] + 0x300, (guint8[]){job, page * 0x20, at.x, at.y, frame}, 5);
    machine_call(machine, CODE, 0, 0, 0);
}

static void build_sprite(Machine *machine, gboolean in_c)
{
    build(machine, in_c,
          in_c ? "if (AT(0) == 0) s_save(PLACE, (void *)0x1000); if (AT(0) == 1) s_draw(PLACE); if "
                 "(AT(0) == 2) s_erase(PLACE, (void *)0x1000);"
               : "frame = s_frame\njobs: .addr s_save-1, s_draw-1, s_erase-1");
}

/* `step` is 7 for a sprite without shifts. */
static void try_places(Machine *machine, const MpPicture *art, const MpRect frames[2], int step)
{
    static const MpPoint edges[] = {{0, 0}, {139, 191}, {-3, -5}, {135, 150}, {-116, 0}, {9, -63}};
    MpPicture background = make_art(art->mode, FALSE);

    fill_pages(machine, &background);
    for (int i = 0; i < 30; i++) {
        MpPoint at = i < (int)G_N_ELEMENTS(edges)
                         ? edges[i]
                         : (MpPoint){g_random_int_range(-12, 140), g_random_int_range(-12, 192)};
        MpPicture expected = background;
        int page = 1 + i % 2, frame = g_random_boolean();

        machine->store80 = machine->hires = i % 3 == 0 && machine->model == IIE;
        stamp(&expected, art, frames[frame], mp_floor_div(at.x, step) * step, at.y);
        do_job(machine, 0, page, at, frame);
        do_job(machine, 1, page, at, frame);
        assert_page(machine, page, &expected);
        assert_page(machine, 3 - page, &background);
        do_job(machine, 2, page, at, frame);
        assert_page(machine, page, &background);
        ck_assert(machine->store80 == machine->hires);
    }
}

TESTS(the_routines_draw_and_erase_anywhere_on_either_page, 12)
{
    gboolean in_c = round % 2, hgr = round / 2 % 2, masks = round < 8, shifts = round < 4;
    g_autofree Machine *machine = machine_at_prompt(hgr ? II_PLUS : IIE);
    MpPicture art = make_art(hgr ? MP_MODE_HGR : MP_MODE_COLOR, masks);
    int width = masks ? 20 : 28;

    write_screen("art", &art);
    cli("sprite", "art", in_c ? "s.c" : "s.s", "--mode", mp_modes[art.mode].name, "--routine",
        "--frames", "2,1", "--rect", text("%d,3,%d,70", hgr ? 4 : 8, hgr ? width : 2 * width),
        masks ? "--mask" : NULL, shifts ? "--shifts" : NULL);
    build_sprite(machine, in_c);
    try_places(machine, &art, (MpRect[]){{8, 3, width, 70}, {8 + width, 3, width, 70}},
               shifts ? 1 : 7);
}

TESTS(a_compiled_sprite_draws_the_same_in_half_the_cycles, 4)
{
    gboolean hgr = round % 2, masks = round < 2;
    g_autofree Machine *machine = machine_at_prompt(hgr ? II_PLUS : IIE);
    MpPicture art = make_art(hgr ? MP_MODE_HGR : MP_MODE_COLOR, FALSE),
              background = make_art(art.mode, FALSE), figure = {.mode = art.mode};
    gint64 cycles[2] = {0};

    /* A figure has empty corners. */
    for (int y = 0; y < 16; y++) {
        int margin = masks ? ABS(2 * y - 15) / 3 : 0;

        stamp(&figure, &art, (MpRect){4 * margin, y, 56 - 8 * margin, 1}, margin, y);
        stamp(&figure, &art, (MpRect){56 + 4 * margin, y, 56 - 8 * margin, 1}, 14 + margin, y);
    }
    write_screen("art", &figure);
    cli("sprite", "art", "s.s", "--mode", mp_modes[art.mode].name, "--routine", "--compiled",
        "--frames", "2,1", "--rect", hgr ? "0,0,56,16" : "0,0,112,16", masks ? "--mask" : NULL,
        "--shifts");
    build(machine, FALSE, "frame = s_frame\njobs: .addr s_draw-1, s_fast-1");
    for (int i = 0; i < 40; i++) {
        MpPoint at = {g_random_int_range(0, 119), g_random_int_range(0, 177)};
        MpPicture expected = background;
        int page = 1 + i / 2 % 2, frame = g_random_boolean();

        fill_pages(machine, &background);
        stamp(&expected, &figure, (MpRect){56 * frame, 0, 56, 16}, masks ? at.x : at.x / 7 * 7,
              at.y);
        cycles[i % 2] -= machine->cpu.cycles;
        do_job(machine, i % 2, page, at, frame);
        cycles[i % 2] += machine->cpu.cycles;
        assert_page(machine, page, &expected);
        assert_page(machine, 3 - page, &background);
    }
    MpCost general, compiled;

    mp_sprite_get_costs(
        &(MpSprite){{0, 0, 112, 16}, .shifts = masks, .mask = masks, .across = 2, .down = 1},
        &figure, &general, &compiled);
    ck_assert_double_eq_tol(general.cycles, (double)cycles[0] / 20, general.cycles / 6.0);
    ck_assert_double_eq_tol(compiled.cycles, (double)cycles[1] / 20, compiled.cycles / 6.0);
    ck_assert_int_le(2 * cycles[1], cycles[0]);
}

/* Counts in blocks. Black is a hole. */
static void stamp_blocks(MpPicture *screen, const MpPicture *art, MpRect rect, MpPoint at)
{
    int columns = mp_mode_has_aux(art->mode) ? 80 : 40;

    for (int y = MAX(0, -4 * at.y); y < MIN(4 * rect.height, MP_HEIGHT - 4 * at.y); y++)
        for (int x = MAX(0, -at.x); x < MIN(rect.width, columns - at.x); x++)
            if (art->bytes[4 * rect.y + y][rect.x + x])
                screen->bytes[4 * at.y + y][at.x + x] = art->bytes[4 * rect.y + y][rect.x + x];
}

static void do_block_job(Machine *machine, int job, int page, MpPoint at, int frame)
{
    memcpy(machine->ram[0] + 0x300, (guint8[]){job, page * 4, at.x, at.y, frame}, 5);
    machine_call(machine, CODE, 0, 0, 0);
}

/* In assembly, in C, and compiled. */
TESTS(the_routines_draw_and_erase_blocks_anywhere_on_either_page, 12)
{
    MpMode mode = round % 2 ? MP_MODE_DGR : MP_MODE_GR;
    int language = round / 4, columns = round % 2 ? 80 : 40, edge = language == 2 ? 0 : 8;
    gboolean shifts = round / 2 % 2;
    g_autofree Machine *machine = machine_at_prompt(round % 2 ? IIE : II_PLUS);
    MpPicture art = random_picture(mode), background = random_picture(mode);

    write_screen("art#060400", &art);
    cli("sprite", "art#060400", language == 1 ? "s.c" : "s.s", "--routine", "--frames", "2,1",
        "--rect", "3,5,10,7", "--mask", language == 2 ? "--compiled" : "--routine",
        shifts ? "--shifts" : NULL);
    if (language == 2)
        build(machine, FALSE, "frame = s_frame\njobs: .addr s_save-1, s_fast-1, s_erase-1");
    else
        build_sprite(machine, language);
    fill_pages(machine, &background);
    for (int i = 0; i < 60; i++) {
        MpPoint at = {g_random_int_range(-edge, columns - 7 + edge),
                      g_random_int_range(-edge, 40 + edge)},
                laid = {shifts || mode == MP_MODE_GR ? at.x : at.x & ~1, shifts ? at.y : at.y & ~1};
        MpPicture expected = background;
        int page = 1 + i % 2, frame = g_random_boolean();

        machine->store80 = i % 3 == 0 && machine->model == IIE;
        stamp_blocks(&expected, &art, (MpRect){3 + 5 * frame, 5, 5, 7}, laid);
        do_block_job(machine, 0, page, at, frame);
        do_block_job(machine, 1, page, at, frame);
        assert_page(machine, page, &expected);
        assert_page(machine, 3 - page, &background);
        do_block_job(machine, 2, page, at, frame);
        assert_page(machine, page, &background);
    }
}

TESTS(lo_res_as_source_shows_itself_on_either_page, 4)
{
    gboolean in_c = round % 2;
    g_autofree Machine *machine = machine_at_prompt(IIC);
    MpPicture picture = random_picture(MP_MODE_GR + round / 2);

    write_screen("in#060400", &picture);
    cli("convert", "in#060400", in_c ? "s.c" : "s.s");
    build(machine, in_c, in_c ? "s_show(AT(1));" : "frame = $304\njobs: .addr s_show-1");
    for (int page = 2; page > 0; page--) {
        machine->store80 = TRUE;
        do_block_job(machine, 0, page, (MpPoint){0}, 0);
        assert_showing(machine, &picture);
        ck_assert_int_eq(1 + machine->page2, page);
    }
}

TESTS(named_areas_share_one_file_and_its_routines, 2)
{
    g_autofree Machine *machine = machine_at_prompt(IIE);
    MpPicture art = make_art(MP_MODE_COLOR, TRUE);

    write_screen("art.a2fc", &art);
    cli("convert", "art.a2fc", "p.mauve");
    cli("area", "add", "p.mauve", "Ship*/;", "--rect", "8,3,20,9");
    cli("area", "add", "p.mauve", "ship\"; ", "--rect", "100,50,60,4");
    cli("sprite", "p.mauve", round ? "s.c" : "s.s", "--areas", "--routine", "--shifts", "--mask");
    ck_assert_int_eq(
        run("grep", "-cE",
            "^(#define )?SHIP_+2?_(WIDTH( =)? (8|12)|HEIGHT( =)? (9|4)|NUMBER( =)? [01])$",
            round ? "s.c" : "s.s"),
        0);
    ck_assert_str_eq(printed, "6\n");
    build_sprite(machine, round);
    try_places(machine, &art, (MpRect[]){{8, 3, 20, 9}, {100, 50, 60, 4}}, 1);
}

TESTS(a_picture_as_source_shows_itself_on_either_page, 2 * 4)
{
    gboolean in_c = round % 2;
    g_autofree Machine *machine = machine_at_prompt(IIC);
    MpPicture picture = random_picture(round / 2);

    write_screen("in", &picture);
    cli("convert", "in", in_c ? "s.c" : "s.s", "--mode", mp_modes[picture.mode].name);
    build(machine, in_c, in_c ? "s_show(AT(1));" : "frame = $304\njobs: .addr s_show-1");
    for (int page = 2; page > 0; page--) {
        machine->store80 = TRUE;
        do_job(machine, 0, page, (MpPoint){0}, 0);
        assert_showing(machine, &picture);
        ck_assert_int_eq(1 + machine->page2, page);
    }
}

/* The tiles are 7, 14 and 28 pixels wide. */
TESTS(a_map_is_drawn_from_any_row, 6)
{
    gboolean hgr = round % 2;
    g_autofree Machine *machine = machine_at_prompt(hgr ? II_PLUS : IIE);
    MpPicture art = make_art(hgr ? MP_MODE_HGR : MP_MODE_COLOR, TRUE),
              expected = {.mode = art.mode};

    for (int y = 32; y < MP_HEIGHT; y++)
        memcpy(art.bytes[y], art.bytes[y % 32], sizeof art.bytes[y]);
    write_screen("art", &art);
    cli("tiles", "art", "s.s", "--mode", mp_modes[art.mode].name, "--routine", "--size",
        text("%d,16", (hgr ? 14 : 28) << round / 2));
    build(machine, FALSE, "frame = $304\njobs: .addr s_draw-1");
    fill_pages(machine, &expected);
    do_job(machine, 0, 2, (MpPoint){0, 3}, 0);
    assert_page(machine, 1, &expected);
    memcpy(expected.bytes, art.bytes[48], (MP_HEIGHT - 48) * sizeof art.bytes[0]);
    assert_page(machine, 2, &expected);
}

TEST(a_font_prints_in_hi_res)
{
    g_autofree Machine *machine = machine_at_prompt(II_PLUS);
    guint8 font[96 * 8] = {[8] = 0x41, [15] = 0x02};
    MpPicture expected = {.mode = MP_MODE_HGR};

    write_file("a.set", font, sizeof font);
    cli("font", "a.set", "s.s", "--hires", "--routine");
    build(machine, FALSE, "frame = $304\njobs: .addr s_print-1");
    fill_pages(machine, &expected);
    memcpy(machine->ram[0] + 0x1000, "! !!", 5);
    do_job(machine, 0, 1, (MpPoint){37, 10}, 0);
    for (int column = 37; column < 40; column += 2) {
        expected.bytes[10][column] = 0x41;
        expected.bytes[17][column] = 0x02;
    }
    assert_page(machine, 1, &expected);
}

/* Turns Merlin's spelling back into ca65's, by the rules of Merlin's manual. */
TESTS(merlin_source_fits_merlin_8_and_gives_the_same_bytes, 4)
{
    static const char to_ca65[] =
        "sed -E '/^\\*/d; s/^([A-Z0-9_]+) EQU /\\1=/; s/^([A-Z0-9_]+)( |$)/\\1: /; s/ DFB / .byte "
        "/; s/ DA / .addr /;"
        "/ HEX /{s/ HEX //; s/../,$&/g; s/^,/ .byte /}' m.S > m.s; ca65 m.s; ca65 c.s;"
        "ld65 -t none -o m m.o; ld65 -t none -o c c.o";
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("in", &picture);
    for (int merlin = 0; merlin < 2; merlin++) {
        const char *out = merlin ? "m.S" : "c.s", *syntax = merlin ? "merlin" : "ca65";

        if (round == 3)
            cli("font", "in", out, "--syntax", syntax, "--name", "a long name", "--size", "7,8",
                "--routine");
        else if (round == 2)
            cli("tiles", "in", out, "--syntax", syntax, "--name", "a long name", "--size", "56,96",
                "--routine");
        else if (round)
            cli("convert", "in", out, "--syntax", syntax, "--name", "a long name");
        else
            cli("sprite", "in", out, "--syntax", syntax, "--name", "a long name", "--rect",
                "0,0,56,4", "--frames", "2,1", "--routine", "--mask", "--shifts", "--compiled");
    }
    ck_assert_int_eq(run("grep", "-E", "^.{65}|^[A-Z0-9_]{14}|^[^*].*[a-z:]", "m.S"), 1);
    shell(to_ca65);
    ck_assert(same_files("m", "c"));
}

/* The manual's block of code in this language. */
static const char *get_example(const char *language)
{
    const char *start = strstr(g_bytes_get_data(read_file(SOURCE_DIR "/docs/programming.md"), NULL),
                               text("```%s\n", language));

    ck_assert_ptr_nonnull(start);
    start = strchr(start, '\n') + 1;
    return text("%.*s", (int)(strstr(start, "```") - start), start);
}

static MpPicture draw_title(void)
{
    MpPicture title = solid_picture(MP_MODE_COLOR, 2), stars = make_art(MP_MODE_COLOR, TRUE);

    stamp(&title, &stars, (MpRect){0, 0, MP_WIDTH, 8}, 0, 92);
    write_screen("title.dhgr", &title);
    g_setenv("PATH", text("%s:%s", BUILD_DIR, g_getenv("PATH")), TRUE);
    return title;
}

TEST(the_manuals_basic_program_is_the_one_written_and_runs)
{
    MpPicture title = draw_title();
    g_autofree Machine *machine = machine_at_prompt(IIE);
    g_autoptr(GString) listed = g_string_new(get_example("basic"));

    shell(get_example("sh"));
    g_autoptr(Basic) basic = basic_load(machine, "art.dsk", "SHOW.TITLE");
    g_autofree char *written = basic_list(basic);

    g_string_replace(listed, " ", "", 0);
    ck_assert_str_eq(written, listed->str);
    ck_assert(basic_run(basic));
    assert_in_mode(machine, &title);
}

typedef int ColorFunc(int x, int y);

/* A negative color is transparent. */
static void write_art(const char *path, int width, int height, ColorFunc *get_color)
{
    g_autoptr(MpImage) image = mp_image_new(width, height);

    for (int at = 0; at < width * height; at++) {
        int color = get_color(at % width, at / width);
        MpRgb rgb = mp_palette_color(MP_PALETTE_FELINE, MAX(color, 0));

        memcpy(image->rgba + 4L * at,
               (guint8[]){mp_rgb_channel(rgb, 0), mp_rgb_channel(rgb, 1), mp_rgb_channel(rgb, 2),
                          color < 0 ? 0 : 255},
               4);
    }
    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file(path, g_bytes_get_data(png, NULL), g_bytes_get_size(png));
}

static int get_world(int x, int y)
{
    static const int colors[] = {2, 4, 9, 12, 15};

    return colors[((x / 14 / 3 + y / 16) % 4 + (x % 14 < y % 16)) % 5];
}

/* It has holes, and black that is none. */
static int get_hero(int x, int y)
{
    static const int colors[] = {-1, 0, 13, 1, 15};

    return colors[(x / 16 + x % 16 / 2 + y / 2) % 5];
}

/* The rows of a letter are the bits of its code. */
static int get_letter(int x, int y)
{
    int code = ' ' + y / 8 * 16 + x / 7;

    return code > ' ' && x % 7 < 3 && code >> y % 8 & 1 ? MP_WHITE : MP_BLACK;
}

static MpPicture foresee_game(int step)
{
    const char *score = text("SCORE %03d%31s", step, "");
    MpPicture screen = {.mode = MP_MODE_COLOR};

    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row = {0};

        for (int x = 0; x < MP_WIDTH; x++) {
            int code = score[x / 14] - ' ', pixel = x / 4,
                hero = pixel >= 63 && pixel < 79 && y >= 136 && y < 152
                           ? get_hero(step % 4 * 16 + pixel - 63, y - 136)
                           : -1;

            row.dots[x] =
                y < 8 ? get_letter(code % 16 * 7 + x % 14 / 2, code / 16 * 8 + y) != 0
                      : mp_color_dot(hero < 0 ? get_world(step % 41 * 7 + pixel, y - 8) : hero, x);
        }
        mp_picture_set_row(&screen, y, &row);
    }
    return screen;
}

TEST(the_manuals_makefile_walks_a_figure_over_a_map_under_a_score)
{
    g_autofree Machine *machine = machine_at_prompt(IIE);
    g_auto(MpFile) game = {0};

    draw_title();
    write_art("world.png", 420, 192, get_world);
    write_art("hero.png", 64, 16, get_hero);
    write_art("font.png", 112, 48, get_letter);
    write_file("Makefile", get_example("make"), strlen(get_example("make")));
    write_file("game.s", get_example("asm"), strlen(get_example("asm")));
    shell("MAKEFLAGS= make");
    g_autoptr(MpDisk) disk = mp_disk_load("game.dsk", NULL);

    ck_assert(mp_disk_read(disk, mp_disk_find(disk, "GAME"), &game, NULL));
    ck_assert_int_le(game.aux + g_bytes_get_size(game.data), 0x9600);
    machine_load(machine, game.aux, game.data);
    machine->cpu.pc = game.aux;
    for (int step = 0; step < 45; step++) {
        MpPicture expected = foresee_game(step);

        ck_assert(machine_await_picture(machine, 2) > 0);
        assert_showing(machine, &expected);
        machine->careless = FALSE;
    }
}
