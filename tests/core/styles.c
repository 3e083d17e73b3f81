/* Transparency, paper, pixel art and the sources of Apple II projects. */
#include "image-kit.h"
#include "portrait.h"

static int count_in(const MpPicture *picture, MpDisplay display, MpRect part, int color)
{
    int count = 0;

    for (int y = part.y; y < part.y + part.height; y++)
        for (int x = part.x; x < part.x + part.width; x += MP_PIXEL_DOTS)
            count += shown(picture, display, x, y) == color;
    return 100 * count / (part.width / MP_PIXEL_DOTS * part.height);
}

/* A square of that color in a corner of a transparent image. */
static void write_square(const char *rgba)
{
    pillow(text("i = Image.new('RGBA', (900, 700))\n"
                "i.paste((%s), (50, 50, 250, 250)); i.save('a.png')",
                rgba));
}

TEST(black_on_transparent_gets_a_white_ground_and_is_trimmed)
{
    write_square("0, 0, 0, 255");
    cli("convert", "a.png", "a.dhgr");
    assert_contains(complained, "--background 15");
    assert_contains(complained, "trimmed");

    MpPicture picture = read_screen("a.dhgr", MP_MODE_COLOR);

    ck_assert_int_eq(count_in(&picture, MP_DISPLAY_RGB, (MpRect){104, 8, 352, 176}, MP_BLACK), 100);
    ck_assert_int_eq(count_in(&picture, MP_DISPLAY_RGB, (MpRect){0, 0, 80, 192}, MP_WHITE), 100);
    cli("convert", "a.png", "a.dhgr", "--fit", "fit");
    picture = read_screen("a.dhgr", MP_MODE_COLOR);
    ck_assert_int_eq(count_in(&picture, MP_DISPLAY_RGB, (MpRect){200, 0, 360, 192}, MP_WHITE), 100);
}

TEST(a_given_background_wins_and_a_blank_result_is_told)
{
    write_square("0, 0, 0, 255");
    cli("convert", "a.png", "a.dhgr", "--background", "0");
    assert_contains(complained, "blank");

    MpPicture picture = read_screen("a.dhgr", MP_MODE_COLOR);

    ck_assert_int_eq(count_in(&picture, MP_DISPLAY_RGB, MP_SCREEN_RECT, MP_BLACK), 100);
    write_square("255, 255, 0, 255");
    cli("convert", "a.png", "a.dhgr");
    ck_assert(!strstr(complained, "--background") && !strstr(complained, "blank"));
    write_square("0, 0, 0, 0");
    cli("convert", "a.png", "a.dhgr");
    ck_assert(!strstr(complained, "blank"));
}

TEST(hairlines_on_a_transparent_ground_show)
{
    pillow("from PIL import ImageDraw\n"
           "i = Image.new('RGBA', (1400, 960))\n"
           "ImageDraw.Draw(i).ellipse((9, 9, 1390, 950), outline=(0, 0, 0, 110)); i.save('a.png')");
    cli("convert", "a.png", "a.dhgr", "--mode", "mono");

    MpPicture picture = read_screen("a.dhgr", MP_MODE_MONO);

    ck_assert_int_gt(count_shown(&picture, MP_DISPLAY_MONO, MP_BLACK), 800);
}

/* Yellowed paper that darkens to the left, with a gray line across it and a red and a blue one
 * down. */
TEST(paper_is_evened_out_and_pens_keep_their_colors)
{
    pillow("import numpy\n"
           "a = numpy.ones((768, 1120, 3)) * (235, 225, 200)\n"
           "a[400:404, 100:1000] *= 0.35; a[100:300, 300:308] *= (0.9, 0.2, 0.2); a[100:300, "
           "800:808] *= (0.15, 0.25, 0.9)\n"
           "a = a * numpy.linspace(0.55, 1, 1120)[:, None] + numpy.random.RandomState(1).normal(0, "
           "4, a.shape)\n"
           "Image.fromarray(a.clip(0, 255).astype('uint8')).save('a.png')");
    cli("convert", "a.png", "a.dhgr", "--display", "rgb");
    assert_contains(complained, "--style ink");

    MpPicture picture = read_screen("a.dhgr", MP_MODE_COLOR);
    int red = shown(&picture, MP_DISPLAY_RGB, 152, 50),
        blue = shown(&picture, MP_DISPLAY_RGB, 401, 50);

    ck_assert_int_eq(count_in(&picture, MP_DISPLAY_RGB, (MpRect){0, 104, 560, 88}, MP_WHITE), 100);
    ck_assert_int_eq(count_in(&picture, MP_DISPLAY_RGB, (MpRect){56, 100, 440, 1}, MP_BLACK), 100);
    ck_assert_msg((red == 1 || red == 9) && (blue == 2 || blue == 6), "%d and %d", red, blue);
}

/* Three tiles of 7 by 8, in colors of no Apple II, laid out at random; and that again three times
 * as large. */
static void write_map(int columns, int rows)
{
    pillow(text(
        "import numpy\n"
        "r = numpy.random.RandomState(2)\n"
        "colors = r.randint(30, 200, (20, 3)).astype('uint8'); colors[0] = 90, 140, 60\n"
        "tiles = r.randint(0, 20, (3, 8, 7)); tiles[0, :6] = 0\n"
        "i = Image.fromarray(colors[numpy.block([[tiles[r.randint(3)] for x in range(%d)] for y in "
        "range(%d)])])\n"
        "i.save('a.png'); i.resize((3 * i.width, 3 * i.height), Image.NEAREST).save('large.png')",
        columns, rows));
}

TESTS(like_tiles_stay_alike_and_enlarged_pixel_art_is_reduced, 3)
{
    const char *mode = (const char *[]){"color", "mixed", "mono"}[round];

    write_map(20, 24);
    cli("convert", "a.png", "a.dhgr", "--mode", mode);
    assert_contains(complained, "--style pixel --pixel 4,1");
    cli("convert", "large.png", "large.dhgr", "--mode", mode);
    ck_assert(same_files("a.dhgr", "large.dhgr"));
    cli("tiles", "a.dhgr", "a.bin", "--size", "28,8");
    assert_contains(complained, "3 distinct tiles");
}

TEST(a_pixel_has_the_size_that_is_asked_and_a_project_keeps_that)
{
    write_map(4, 4);
    cli("convert", "a.png", "p.mauve", "--pixel", "8,3", "--background", "15");
    cli("reconvert", "p.mauve", "--display", "rgb");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");

    ck_assert_int_eq(count_in(PICTURE, MP_DISPLAY_RGB, (MpRect){224, 0, 336, 192}, MP_WHITE), 100);
    ck_assert_int_eq(count_in(PICTURE, MP_DISPLAY_RGB, (MpRect){0, 96, 560, 96}, MP_WHITE), 100);
    ck_assert_int_lt(count_in(PICTURE, MP_DISPLAY_RGB, (MpRect){216, 93, 8, 3}, MP_WHITE), 100);
    ck_assert_int_eq(run("unzip", "-p", "p.mauve", "project.ini"), 0);
    assert_contains(printed, "version=2");
    write_map(30, 4);
    cli("convert", "a.png", "a.dhgr", "--style", "pixel");
    assert_contains(complained, "larger than the screen");
}

TEST(a_color_of_pixel_art_gets_the_fill_that_the_artist_wants)
{
    MpConvertOptions options;
    MpPicture picture;

    write_map(20, 24);

    g_autoptr(MpImage) image = read_image("a.png");
    g_autoptr(MpSource) source = mp_source_new(image);

    mp_convert_options_init(&options, MP_MODE_MIXED);

    MpOutcome outcome = mp_source_convert(source, &options, NULL, &picture);

    ck_assert_int_eq(outcome.flats.count, 20);
    ck_assert_int_eq(outcome.flats.flats[0].source, mp_rgb(90, 140, 60));
    ck_assert_int_lt(count_shown(&picture, MP_DISPLAY_MIXED, 3), 560 * 192 / 10);
    mp_set_refill(&options, mp_rgb(90, 140, 60), mp_palette_color(MP_PALETTE_FELINE, 3));
    mp_source_convert(source, &options, NULL, &picture);
    ck_assert_int_gt(count_shown(&picture, MP_DISPLAY_MIXED, 3), 560 * 192 / 5);
}

/* The first bytes of the top row: blue, then green, then the white and the black that have bit 7;
 * and four orange pixels with three violet. */
TEST(a_hi_res_source_names_its_inks)
{
    pillow("i = Image.new('RGB', (280, 192))\n"
           "for x, c in enumerate(['#1B9AFE'] * 7 + ['#1BCB01'] * 7 + ['#FEFEFE'] * 7 + "
           "['#010101'] * 7 + ['#CD5B01'] * 4 + ['#E434FE'] * 3):\n"
           "    i.paste(c, (x, 0, x + 1, 1))\n"
           "i.save('a.png')");
    cli("convert", "a.png", "a.hgr");
    ck_assert_mem_eq(g_bytes_get_data(read_file("a.hgr"), NULL), "\xD5\x55\xFF\x80\xDA\0", 6);
    assert_contains(complained, "3 dots their color; the first is at 32,0");
}

SHARED_TESTS(the_sources_of_a_real_project_give_its_screens, 4)
{
    static const char *const names[][2] = {
        {"inside_cottage", "hgr"}, {"new_title", "hgr"}, {"sb_title", "hgr"}, {"new_woz", "dhgr"}};
    const char *out = text("a.%s", names[round][1]);

    cli("convert", text(SHARED "real-art/apple2/%s.png", names[round][0]), out);
    ck_assert(
        same_files(out, text(SHARED "real-art/apple2/%s.%s", names[round][0], names[round][1])));
}

TEST(a_style_that_is_given_wins)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("a.a2fc", &picture);
    cli("convert", "a.a2fc", "shot.png", "--display", "rgb");
    pillow("Image.frombytes('RGB', (560, 384), "
           "Image.open('shot.png').convert('RGB').tobytes()).save('a.png')");
    cli("convert", "a.png", "auto.dhgr");
    assert_contains(complained, "dot for dot");
    cli("convert", "a.png", "photo.dhgr", "--style", "photo", "--quality", "draft");
    ck_assert(!strstr(complained, "dot for dot") && !same_files("auto.dhgr", "photo.dhgr"));
    pillow("import numpy\n"
           "a = numpy.random.RandomState(1).randint(0, 12, (192, 140, 3)); a[:, 70:] += 243\n"
           "Image.fromarray(a.astype('uint8')).save('a.png')");
    cli("convert", "a.png", "a.dhgr", "--style", "exact");
    picture = read_screen("a.dhgr", MP_MODE_COLOR);
    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 280 * 192);
    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_BLACK), 280 * 192);
}

TEST(another_machines_screen_is_no_screenshot_with_a_border)
{
    pillow("import numpy\n"
           "a = numpy.zeros((200, 320), 'uint8'); a[20:180, 30:290] = "
           "numpy.random.RandomState(1).randint(0, 2, (160, 260)) * 255\n"
           "Image.fromarray(a).save('a.png')");
    cli("convert", "a.png", "a.dhgr", "--quality", "draft");
    ck_assert_ptr_null(strstr(complained, "Apple II"));
}

/* A dark castle, on a sky that is only a little lighter. */
TESTS(a_dark_fill_stays_darker_than_its_neighbor_and_gray_stays_gray, 3)
{
    static const char *const displays[] = {"composite", "rgb", "mixed"};

    pillow("i = Image.new('RGB', (840, 576), (34, 50, 88))\n"
           "i.paste((30, 33, 42), (0, 200, 400, 576)); i.paste((190, 190, 190), (600, 0, 840, "
           "576)); i.save('a.png')");
    cli("convert", "a.png", "p.mauve", "--display", displays[round]);

    g_autoptr(MpEditor) editor = edit_project("p.mauve");
    MpRect castle = {56, 100, 112, 40}, sky = {56, 8, 112, 40}, gray = {448, 40, 56, 40};

    ck_assert_double_lt(tone(editor, castle, 1), 40);
    ck_assert_double_lt(tone(editor, castle, 2) + 30, tone(editor, sky, 2));
    ck_assert_double_eq_tol(tone(editor, gray, 0), tone(editor, gray, 2), 14);
    ck_assert_double_eq_tol(tone(editor, gray, 0), tone(editor, gray, 1), 14);
    /* Composite would show a mixture of opposite hues as khaki stripes. */
    for (int x = gray.x; round == 0 && x < gray.x + gray.width; x += MP_PIXEL_DOTS)
        ck_assert_int_eq(shown(mp_editor_get_picture(editor), MP_DISPLAY_RGB, x, gray.y) % 5, 0);
}

SHARED_TESTS(busy_line_work_gets_no_white_box, 3)
{
    const char *source = text(SHARED "real-art/%s.png",
                              (const char *[]){"05-woman", "08-basket", "19-brazil"}[round]);

    for (int percent = 70; percent <= 100; percent += 15) {
        pillow(text("i = Image.open('%s').convert('RGBA'); i.thumbnail((i.width * %d // 100, "
                    "i.height * %d // 100))\n"
                    "g = Image.new('RGBA', (max(i.width, i.height * 35 // 24) * 100 // %d, "
                    "i.height * 100 // %d), 'black')\n"
                    "g.alpha_composite(i); g.convert('RGB').save('a.png')",
                    source, percent, percent, percent, percent));
        cli("convert", "a.png", "a.dhgr", "--mode", "mixed", "--style", "art", "--fit", "stretch");
        require(run("/usr/bin/python3", text(SHARED "score-art"), "a.png", "a.dhgr", "mixed") == 0,
                "%s", complained);
        require(g_ascii_strtod(strstr(printed, "bleached=") + strlen("bleached="), NULL) < 30,
                "%d%%: %s", percent, printed);
    }
}

/* Lit dots of a dark brown, by their column among 28. */
TEST(hi_res_shadows_have_no_dotted_columns)
{
    int counts[MP_CELL_DOTS] = {0}, total = 0;

    pillow("Image.new('RGB', (700, 480), (44, 40, 24)).save('a.png')");
    cli("convert", "a.png", "a.hgr", "--style", "photo");

    MpPicture picture = read_screen("a.hgr", MP_MODE_HGR);

    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row;
        guint8 colors[MP_WIDTH];

        mp_picture_get_row(&picture, y, &row);
        mp_display_get_colors(MP_DISPLAY_MONO, &row, colors);
        for (int x = 0; x < MP_WIDTH; x++) {
            counts[x % MP_CELL_DOTS] += colors[x] != MP_BLACK;
            total += colors[x] != MP_BLACK;
        }
    }
    ck_assert_int_gt(total, 500);
    ck_assert_int_lt(counts[MP_CELL_DOTS - 1] * MP_CELL_DOTS, 2 * total);
}

TEST(of_gray_photos_only_those_of_writing_are_taken_for_paper)
{
    static const char *const names[] = {"page", "text", "moon", "clock_motion", "microaneurysms"};

    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        pillow(
            text("import skimage.data; Image.open(skimage.data.data_dir + '/%s.png').save('a.png')",
                 names[i]));
        cli("convert", "a.png", "a.dhgr", "--quality", "draft");
        require(!strstr(complained, "--style ink") == (i >= 2), "%s: %s", names[i], complained);
    }
}

/* Bars of many colors on a smooth ramp, which is too shaded for the Art style. */
TESTS(a_shaded_graphic_is_kept_crisp_unless_it_has_grain_or_the_user_chose, 4)
{
    static const char *const flags[][2] = {
        {"--quality", "best"}, {"--style", "photo"}, {"--strength", "100"}, {"--quality", "best"}};
    const char *script =
        text("import random, PIL.Image as I\n"
             "a = I.new('RGB', (560, 384))\n"
             "a.putdata([(x * 7 %% 256, y, 20) if x %% 40 < 3 else\n"
             "           (200 - y // 3, 110 + x // 4, 250 - y // 2 - random.randrange(%d))\n"
             "           for y in range(384) for x in range(560)])\n"
             "a.save('a.png')",
             round == 3 ? 12 : 1);

    ck_assert_int_eq(run("/usr/bin/python3", "-c", script), 0);
    cli("convert", "a.png", "plain.dhgr", "--style", "photo");
    cli("convert", "a.png", "crisp.dhgr", "--style", "photo", "--sharpness", "60", "--strength",
        "60");
    cli("convert", "a.png", "a.dhgr", flags[round][0], flags[round][1]);
    ck_assert_int_eq(strstr(complained, "--sharpness 60 --strength 60") != NULL, round == 0);
    ck_assert(same_files("a.dhgr", round == 0 ? "crisp.dhgr" : "plain.dhgr"));
    ck_assert(!same_files("crisp.dhgr", "plain.dhgr"));
}
