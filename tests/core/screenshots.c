/* Screenshots and pixel art, as emulators and other programs save them. */
#include "harness.h"

#include "convert/source/source.h"

/* The colors of the program tohgr, which are none of ours. */
static const guint32 foreign[MP_N_COLORS] = {
    0x000000, 0x722640, 0x40337F, 0xE434FE, 0x0E5940, 0x808080, 0x1B9AFE, 0xBFB3FF,
    0x404C00, 0xE46501, 0x808080, 0xF1A6BF, 0x1BCB01, 0xBFCC80, 0x8DD9BF, 0xFFFFFF};

static void put(MpImage *image, int x, int y, guint32 rgb)
{
    memcpy(mp_image_at(image, x, y), (guint8[]){rgb >> 16, rgb >> 8, rgb, 255}, 4);
}

typedef struct {
    int width, height; /* Of the image. */
    MpRect screen;     /* In it; it may reach outside. */
    int scan_lines;    /* How much darker the lower half of each row is, in percent. */
    guint32 border;
    const guint32 *colors; /* By default, the Féline's. */
} Shot;

static MpImage *shoot(const MpPicture *picture, Shot shot)
{
    MpImage *image = mp_image_new(shot.width, shot.height);
    MpDisplay display =
        picture->mode == MP_MODE_HGR ? MP_DISPLAY_RGB : mp_display_for_mode(picture->mode);
    int down = shot.screen.height / MP_HEIGHT;

    for (int y = 0; y < shot.height; y++) {
        int line = y - shot.screen.y;
        guint8 colors[MP_WIDTH];
        MpRow row;

        mp_picture_get_row(picture, CLAMP(line / down, 0, MP_HEIGHT - 1), &row);
        mp_display_get_colors(display, &row, colors);
        for (int x = 0; x < shot.width; x++) {
            if (!mp_rect_contains(shot.screen, (MpPoint){x, y})) {
                put(image, x, y, shot.border);
                continue;
            }
            int color = colors[(x - shot.screen.x) * MP_WIDTH / shot.screen.width];
            MpRgb rgb =
                shot.colors ? shot.colors[color] : mp_palette_color(MP_PALETTE_FELINE, color);

            put(image, x, y,
                mp_rgb_mix(rgb, 0,
                           line % down >= (down + 1) / 2 ? shot.scan_lines * 256 / 100 : 0));
        }
    }
    return image;
}

static void save(const char *path, const MpImage *image)
{
    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file(path, g_bytes_get_data(png, NULL), g_bytes_get_size(png));
}

static MpExactness import(MpImage *image, MpFitting fitting, MpPicture *picture)
{
    g_autoptr(MpSource) source = mp_source_new(image);
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    options.quality = MP_QUALITY_DRAFT;
    options.fitting = fitting;
    mp_source_suggest(source, &options);
    return mp_source_convert(source, &options, NULL, picture).exactness;
}

/* `b` must be black outside `area`. With `grays_alike`, one gray may stand for the other. */
static int count_differences(const MpPicture *a, const MpPicture *b, MpDisplay display, MpRect area,
                             gboolean grays_alike)
{
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 colors[2][MP_WIDTH];
        MpRow row;

        for (int i = 0; i < 2; i++) {
            mp_picture_get_row(i ? b : a, y, &row);
            mp_display_get_colors(display, &row, colors[i]);
        }
        for (int x = 0; x < MP_WIDTH; x++) {
            int wanted = mp_rect_contains(area, (MpPoint){x, y}) ? colors[0][x] : MP_BLACK;

            count += wanted != colors[1][x] &&
                     !(grays_alike && wanted % 5 == 0 && wanted % MP_WHITE != 0 &&
                       wanted + colors[1][x] == MP_GRAY_1 + MP_GRAY_2);
        }
    }
    return count;
}

static const struct {
    MpMode mode;
    Shot shot;
} framings[] = {
    {MP_MODE_COLOR, {560, 384, {0, 0, 560, 384}, 50}},
    {MP_MODE_MONO, {560, 384, {0, 0, 560, 384}, 100}},
    {MP_MODE_MIXED, {1120, 768, {0, 0, 1120, 768}, 25}},
    {MP_MODE_HGR, {840, 576, {0, 0, 840, 576}, 50}},
    {MP_MODE_COLOR, {600, 420, {20, 18, 560, 384}}},
    {MP_MODE_MIXED, {704, 462, {61, 33, 560, 384}, 50, 0x2222FF}},
    {MP_MODE_HGR, {320, 200, {20, 4, 280, 192}, 0, 0x303030}},
    {MP_MODE_MONO, {704, 231, {72, 19, 560, 192}}},
    {MP_MODE_COLOR, {1280, 800, {3, 0, 1120, 768}, 50}},
    {MP_MODE_COLOR, {140, 160, {0, 0, 140, 192}}},
    {MP_MODE_HGR, {280, 160, {0, 0, 280, 192}}},
    {MP_MODE_MIXED, {560, 320, {0, 0, 560, 384}, 50}},
    {MP_MODE_MONO, {560, 101, {0, 0, 560, 192}}},
    {MP_MODE_COLOR, {33, 21, {0, 0, 140, 192}}},
    {MP_MODE_COLOR, {200, 100, {0, 0, 280, 192}}},
    {MP_MODE_MONO, {401, 300, {0, 0, 560, 384}}},
};

TESTS(screenshots_survive_scan_lines_borders_and_smaller_sizes, G_N_ELEMENTS(framings))
{
    Shot shot = framings[round].shot;
    MpPicture art = random_picture(framings[round].mode), picture;
    g_autoptr(MpImage) image = shoot(&art, shot);
    MpRect area = {0, 0, shot.width * MP_WIDTH / shot.screen.width,
                   shot.height * MP_HEIGHT / shot.screen.height};

    ck_assert_int_eq(import(image, (MpFitting){0}, &picture), MP_EXACT);
    ck_assert_int_eq(picture.mode, art.mode);
    ck_assert_int_eq(
        count_differences(&art, &picture,
                          art.mode == MP_MODE_HGR ? MP_DISPLAY_RGB : mp_display_for_mode(art.mode),
                          area, FALSE),
        0);
}

TESTS(our_own_screenshots_come_in_without_their_chunk, 4)
{
    MpPicture art = random_picture(MP_MODE_COLOR), picture;

    write_screen("a.dhgr", &art);
    cli("convert", "a.dhgr", "a.png", "--mode", "color", "--scan-lines", "--scale",
        text("%d", (int[]){1, 3, 5, 8}[round]));

    /* The converter looks at the pixels alone. */
    g_autoptr(MpImage) image = mp_image_from_bytes(read_file("a.png"), NULL);

    ck_assert_int_eq(import(image, (MpFitting){0}, &picture), MP_EXACT);
    ck_assert_int_eq(count_differences(&art, &picture, MP_DISPLAY_RGB, MP_SCREEN_RECT, FALSE), 0);
}

TESTS(stray_pixels_in_screenshots_change_only_themselves, 3)
{
    Shot shot = (Shot[]){{140, 192, {0, 0, 140, 192}},
                         {560, 384, {0, 0, 560, 384}},
                         {600, 420, {20, 18, 560, 384}, 50}}[round];
    MpPicture art = random_picture(MP_MODE_COLOR), picture;
    g_autoptr(MpImage) image = shoot(&art, shot);

    for (int i = 0; i < 10; i++)
        put(image, 3 + 13 * i, 2 + 17 * i, i % 2 ? g_random_int() : 0xFFFFFF);
    ck_assert_int_eq(import(image, (MpFitting){0}, &picture), MP_EXACT_BUT_STRAYS);
    ck_assert_int_eq(picture.mode, MP_MODE_COLOR);
    ck_assert_int_le(count_differences(&art, &picture, MP_DISPLAY_RGB, MP_SCREEN_RECT, FALSE),
                     round ? 0 : 10 * MP_PIXEL_DOTS);
}

TEST(screenshots_in_an_unknown_palette_keep_their_color_numbers)
{
    MpPicture art = random_picture(MP_MODE_COLOR), picture;
    g_autoptr(MpImage) image = shoot(&art, (Shot){280, 192, {0, 0, 280, 192}, .colors = foreign});

    ck_assert_int_eq(import(image, (MpFitting){0}, &picture), MP_EXACT_BUT_PALETTE);
    ck_assert_int_eq(count_differences(&art, &picture, MP_DISPLAY_RGB, MP_SCREEN_RECT, TRUE), 0);
}

TEST(screenshots_in_any_colors_are_exact_once_their_palette_is_given)
{
    MpPicture art = random_picture(MP_MODE_COLOR);
    g_autoptr(GString) list = g_string_new(NULL);
    guint32 colors[MP_N_COLORS];

    for (int i = 0; i < MP_N_COLORS; i++)
        g_string_append_printf(list, "#%06x\n", colors[i] = 0x100802 * i);
    g_autoptr(MpImage) image = shoot(&art, (Shot){140, 192, {0, 0, 140, 192}, .colors = colors});

    save("a.png", image);
    write_file("sepia.txt", list->str, list->len);
    cli("convert", "a.png", "a.dhgr", "--quality", "draft");
    assert_contains(complained, "--style");
    cli("convert", "a.png", "a.dhgr", "--palette", "sepia.txt");
    assert_contains(complained, "a.png: an Apple II screen, taken dot for dot\n");

    MpPicture picture = read_screen("a.dhgr", MP_MODE_COLOR);

    ck_assert_int_eq(count_differences(&art, &picture, MP_DISPLAY_RGB, MP_SCREEN_RECT, FALSE), 0);
}

TESTS(mono_screenshots_of_hi_res_keep_their_half_dots, 3)
{
    guint32 colors[MP_N_COLORS] = {[MP_WHITE] = (guint32[]){0xFFFFFF, 0x33FF33, 0xFFB000}[round]};
    MpPicture art = random_picture(MP_MODE_HGR_MONO);
    g_autoptr(MpImage) image = shoot(&art, (Shot){560, 384, {0, 0, 560, 384}, 50, 0, colors});

    save("a.png", image);
    cli("convert", "a.png", "a.hgr");

    MpPicture picture = read_screen("a.hgr", MP_MODE_HGR_MONO);

    ck_assert_int_eq(count_differences(&art, &picture, MP_DISPLAY_MONO, MP_SCREEN_RECT, FALSE), 0);
}

TEST(screenshots_are_cut_from_a_busy_desktop_by_a_crop)
{
    MpPicture art = random_picture(MP_MODE_COLOR);
    g_autoptr(MpImage) image = shoot(&art, (Shot){700, 500, {31, 57, 560, 384}});

    for (int i = 0; i < 700 * 50; i++)
        put(image, i % 700, i / 700, g_random_int());
    save("a.png", image);
    for (int loose = 0; loose < 2; loose++) {
        cli("convert", "a.png", "a.dhgr", "--crop", loose ? "25,52,580,400" : "31,57,560,384");

        MpPicture picture = read_screen("a.dhgr", MP_MODE_COLOR);

        ck_assert(!count_differences(&art, &picture, MP_DISPLAY_RGB, MP_SCREEN_RECT, FALSE));
    }
}

TEST(small_screenshots_obey_a_fit_or_a_tone_and_keep_their_size_as_layers)
{
    MpPicture art = random_picture(MP_MODE_COLOR), picture = {0};
    g_autoptr(MpImage) image = shoot(&art, (Shot){70, 48, {0, 0, 140, 192}});

    save("a.png", image);
    write_screen("black.dhgr", &picture);
    for (MpFit fit = MP_FIT_FILL; fit <= MP_FIT_STRETCH; fit++) {
        ck_assert_int_eq(import(image, (MpFitting){fit}, &picture), MP_NOT_EXACT);
        ck_assert_int_lt(count_shown(&picture, MP_DISPLAY_RGB, MP_BLACK), MP_WIDTH * MP_HEIGHT / 2);
    }
    cli("convert", "a.png", "a.dhgr", "--brightness", "-100", "--quality", "draft");
    assert_contains(complained, "--style");
    picture = read_screen("a.dhgr", MP_MODE_COLOR);
    ck_assert_int_lt(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 280 * 48 / 32);
    cli("convert", "black.dhgr", "p.mauve", "--mode", "color");
    cli("layer", "add", "p.mauve", "a.png");
    assert_contains(complained, "dot for dot");
    cli("convert", "p.mauve", "a.dhgr");
    picture = read_screen("a.dhgr", MP_MODE_COLOR);
    ck_assert(!count_differences(&art, &picture, MP_DISPLAY_RGB, (MpRect){0, 0, 280, 48}, FALSE));
}

/* A ramp of grays, an icon in the web's colors, a PC's screen, and one plain color. */
TESTS(other_flat_images_are_no_screenshots, 4)
{
    static const int sizes[][2] = {{560, 384}, {48, 48}, {280, 192}, {640, 480}};
    static const guint32 icon[] = {0xFFFFFF, 0x3584E4, 0xE01B24, 0x33D17A},
                         ega[] = {0x000000, 0x55FFFF, 0xAA0000, 0xFFFF55};
    g_autoptr(MpImage) image = mp_image_new(sizes[round][0], sizes[round][1]);
    MpPicture picture;

    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            put(image, x, y,
                (guint32[]){0x111111 * (y / 24), icon[(x / 5 + y / 7) % 4], ega[(x / 3 + y) % 4],
                            0xFFFFFF}[round]);
    ck_assert_int_eq(import(image, (MpFitting){0}, &picture), MP_NOT_EXACT);
}

SHARED_TEST(photos_and_drawings_are_no_screenshots)
{
    ck_assert_int_eq(
        run("sh", "-c",
            "for f in \"$1\"photos/*.png \"$1\"drawn/*.png; do \"$0\" info \"$f\"; done", (CLI),
            (SHARED)),
        0);
    assert_contains(printed, "cartoon.png");
    assert_contains(printed, "astronaut.png");
    ck_assert_msg(!strstr(printed, "palette:"), "%s", printed);
}

/* Each must show, in the AppleWin palette, the pixels of the plain screenshot in border.png. */
SHARED_TESTS(awkward_screenshots_come_in_dot_for_dot, 5)
{
    static const char *const names[] = {"scanlines50", "border", "one-stray-pixel", "140x160",
                                        "border"};
    g_autoptr(MpImage) plain = mp_image_from_bytes(read_file(SHARED "awkward/border.png"), NULL);
    int differences = 0;

    cli("convert", text(SHARED "awkward/%s.png", names[round]), "a.png", "--native",
        round == 4 ? "--crop=20,18,560,384" : "--fit=fit");
    assert_contains(complained, "dot for dot");

    g_autoptr(MpImage) image = mp_image_from_bytes(read_file("a.png"), NULL);

    for (int y = 0; y < (round == 3 ? 160 : MP_HEIGHT); y++)
        for (int x = 0; x < MP_WIDTH; x++)
            differences +=
                memcmp(mp_image_at(image, x, y), mp_image_at(plain, 20 + x, 18 + 2 * y), 3) != 0;
    ck_assert_int_le(differences, round == 2 ? MP_PIXEL_DOTS : 0);
}

SHARED_TEST(awkward_screenshots_in_mono_or_an_unknown_palette_come_in_too)
{
    g_autoptr(MpImage) mono = mp_image_from_bytes(
                           read_file(SHARED "awkward/hgr-mono-screenshot.png"), NULL),
                       color = mp_image_from_bytes(read_file(SHARED "awkward/cc65140_Preview.bmp"),
                                                   NULL);

    cli("convert", (SHARED "awkward/hgr-mono-screenshot.png"), "a.hgr");
    cli("convert", (SHARED "awkward/cc65140_Preview.bmp"), "a.dhgr");
    assert_contains(complained, "unknown palette");

    MpPicture hgr = read_screen("a.hgr", MP_MODE_HGR), dhgr = read_screen("a.dhgr", MP_MODE_COLOR);

    for (int i = 0; i < MP_WIDTH * MP_HEIGHT; i++) {
        int x = i % MP_WIDTH, y = i / MP_WIDTH;
        const guint8 *rgb = mp_image_at(color, x / 2, y);

        require(shown(&hgr, MP_DISPLAY_MONO, x, y) * 17 == *mp_image_at(mono, x, y) &&
                    (foreign[shown(&dhgr, MP_DISPLAY_RGB, x, y)] | 0xFF000000) ==
                        mp_rgb(rgb[0], rgb[1], rgb[2]),
                "dot %d of row %d", x, y);
    }
}
