/* Drawn art, and photos for two displays. */
#include "harness.h"

#include <math.h>

#include "convert/source/overlay.h"
#include "image/light.h"

enum {
    SKY = 0x78B4E6,
    SAND = 0xE6C88C,
    BALL = 0xD04038,
    WIRE = 0x20A030,
};

static const MpRect in_sky = {16, 8, 112, 48}, in_sand = {16, 140, 112, 40},
                    in_ball = {268, 84, 24, 24};

/* A ball with an outline on a beach, a green wire, and a white sign with thin black strokes. It is
 * in the screen's square pixels, and the ball alone is opaque in the `cutout`. */
static guint32 get_beach(double x, double y, gboolean cutout)
{
    double radius = hypot(x - 280, y - 192);

    if (radius < 82)
        return 0xFF000000 | (radius < 79 ? BALL : 0);
    if (cutout)
        return 0;
    if (x > 392 && x < 532 && y > 40 && y < 120)
        return x > 420 && x < 504 && y > 60 && y < 100 && fmod(x, 7) < 2 ? 0xFF000000 : 0xFFFFFFFF;
    return 0xFF000000 | (x > 160 && x < 162.5 ? WIRE : y < 250 ? SKY : SAND);
}

static MpImage *draw_beach(gboolean cutout)
{
    MpImage *image = mp_image_new(1680, 1152);

    for (int y = 0; y < 1152; y++) {
        for (int x = 0; x < 1680; x++) {
            guint32 argb = get_beach((x + 0.5) / 3, (y + 0.5) / 3, cutout);

            memcpy(mp_image_at(image, x, y), (guint8[]){argb >> 16, argb >> 8, argb, argb >> 24},
                   4);
        }
    }
    return image;
}

static MpImage *draw_gradient(int grain)
{
    MpImage *image = mp_image_new(500, 350);

    for (int y = 0; y < 350; y++)
        for (int x = 0; x < 500; x++)
            memcpy(mp_image_at(image, x, y),
                   (guint8[]){20 + x / 3 + g_random_int_range(0, grain),
                              20 + y / 2 + g_random_int_range(0, grain), 200 - x / 3, 255},
                   4);
    return image;
}

/* Takes the image over. */
static void write_image(const char *path, MpImage *image)
{
    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file(path, g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    mp_image_unref(image);
}

static MpSource *make_beach(gboolean cutout, MpMode mode, MpConvertOptions *options)
{
    g_autoptr(MpImage) image = draw_beach(cutout);

    mp_convert_options_init(options, mode);
    options->fitting.fit = MP_FIT_STRETCH;
    options->mixing = MP_MIXING_BYTE;
    return mp_source_new(image);
}

/* Whether the dots repeat every 8 across and every 4 down. */
static gboolean is_regular(const MpPicture *picture, MpRect part)
{
    for (int y = part.y; y < part.y + part.height - 4; y++) {
        MpRow row, below;

        mp_picture_get_row(picture, y, &row);
        mp_picture_get_row(picture, y + 4, &below);
        if (memcmp(row.dots + part.x, row.dots + part.x + 8, part.width - 8) != 0 ||
            memcmp(row.dots + part.x, below.dots + part.x, part.width) != 0)
            return FALSE;
    }
    return TRUE;
}

/* The mean of one channel as it shows, from 0 to 255. */
static double measure(const MpPicture *picture, MpDisplay display, MpRect part, int channel)
{
    g_autofree MpTarget *shows = g_new(MpTarget, 1);
    double sum = 0;

    mp_target_set_from_picture(shows, picture, &(MpLook){display}, part.y, part.y + part.height);
    for (int y = part.y; y < part.y + part.height; y++)
        for (int x = part.x; x < part.x + part.width; x++)
            sum += shows->light[channel][y][x];
    return 255 * mp_light_encode(sum / (part.width * part.height));
}

TESTS(art_has_regular_fills_and_whole_outlines, 5)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_MONO, MP_MODE_HGR,
                                   MP_MODE_HGR_MONO};
    MpConvertOptions options;
    g_autoptr(MpSource) source = make_beach(FALSE, modes[round], &options);
    MpPicture picture;
    MpOutcome outcome = mp_source_convert(source, &options, NULL, &picture);
    g_autofree MpTarget *shows = g_new(MpTarget, 1);

    ck_assert_int_eq(outcome.style, MP_STYLE_ART);
    ck_assert_int_ge(outcome.flats.count, 4);
    ck_assert_int_lt(mp_rgb_distance(outcome.flats.flats[0].source, SKY), 12);
    ck_assert(is_regular(&picture, in_sky) && is_regular(&picture, in_sand) &&
              is_regular(&picture, in_ball));
    mp_target_set_from_picture(shows, &picture, &options.look, 0, MP_HEIGHT);
    for (int y = 66; y < 126; y++) {
        int x = lround(280 - sqrt(80.5 * 80.5 - pow(2 * y + 1 - 192, 2))), dark = 0;

        for (int i = x - 3; i <= x + 3; i++)
            dark += shows->light[0][y][i] + 3 * shows->light[1][y][i] < 0.3;
        require(dark > 0, "the outline breaks in row %d", y);
    }
}

TEST(art_keeps_its_colors_and_its_thin_lines)
{
    MpConvertOptions options;
    g_autoptr(MpSource) source = make_beach(FALSE, MP_MODE_COLOR, &options);
    MpPicture picture;

    options.look.display = MP_DISPLAY_RGB;
    mp_source_convert(source, &options, NULL, &picture);
    for (int c = 0; c < 3; c++) {
        ck_assert_double_eq_tol(measure(&picture, MP_DISPLAY_RGB, in_sky, c),
                                mp_rgb_channel(SKY, c), 40);
        ck_assert_double_eq_tol(measure(&picture, MP_DISPLAY_RGB, in_sand, c),
                                mp_rgb_channel(SAND, c), 40);
    }
    for (int y = 0; y < MP_HEIGHT; y++) {
        int color = shown(&picture, MP_DISPLAY_RGB, 161, y);

        require(color == 4 || color == 12, "the wire has color %d in row %d", color, y);
    }
}

TEST(lettering_goes_to_mono_in_mixed_mode)
{
    write_image("beach.png", draw_beach(FALSE));
    cli("convert", "beach.png", "a.dhgr", "--mode", "mixed", "--fit", "stretch");
    MpPicture picture = read_screen("a.dhgr", MP_MODE_MIXED);

    for (int x = 427; x < 497; x++)
        ck_assert_int_eq(shown(&picture, MP_DISPLAY_MIXED, x, 40), x % 7 < 2 ? MP_BLACK : MP_WHITE);
    ck_assert_double_gt(measure(&picture, MP_DISPLAY_MIXED, in_ball, 0),
                        measure(&picture, MP_DISPLAY_MIXED, in_ball, 2) + 60);
}

TEST(a_flat_color_takes_another_fill)
{
    MpConvertOptions options;
    g_autoptr(MpSource) source = make_beach(FALSE, MP_MODE_COLOR, &options);
    MpPicture before, after, again;

    options.look.display = MP_DISPLAY_RGB;
    mp_source_convert(source, &options, NULL, &before);
    mp_set_refill(&options, mp_rgb(0x78, 0xB4, 0xE6), mp_rgb(0, 0, 0));
    mp_source_convert(source, &options, NULL, &after);
    ck_assert_double_lt(measure(&after, MP_DISPLAY_RGB, in_sky, 2), 10);
    ck_assert_double_gt(measure(&after, MP_DISPLAY_RGB, in_sand, 0), 180);
    mp_set_refill(&options, mp_rgb(0x78, 0xB4, 0xE6), 0);
    mp_source_convert(source, &options, NULL, &again);
    assert_same_picture(&before, &again);
}

TESTS(a_drawing_is_laid_over_a_picture_and_changes_nothing_around_it, 3)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_HGR};
    MpConvertOptions options;
    g_autoptr(MpSource) source = make_beach(TRUE, modes[round], &options);
    g_autofree MpMask *area = g_new0(MpMask, 1);
    MpPicture before = random_picture(options.mode), after = before;

    ck_assert_int_eq(mp_source_overlay(source, &options, MP_SCREEN_RECT, NULL, &after, area).style,
                     MP_STYLE_ART);
    ck_assert(is_regular(&after, in_ball));
    ck_assert(area->dots[96][280] && !area->dots[96][190]);
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow was, is;

        mp_picture_get_row(&before, y, &was);
        mp_picture_get_row(&after, y, &is);
        for (int x = 0; x < MP_WIDTH; x++)
            require(area->dots[y][x] || was.dots[x] == is.dots[x], "dot %d,%d changed", x, y);
    }
}

TEST(auto_says_what_it_chose)
{
    write_image("beach.png", draw_beach(FALSE));
    write_image("smooth.png", draw_gradient(1));
    write_image("grainy.png", draw_gradient(50));
    cli("convert", "smooth.png", "a.dhgr", "--quality", "draft");
    assert_contains(complained, "--style photo");
    cli("convert", "grainy.png", "a.dhgr", "--quality", "draft");
    assert_contains(complained, "--style photo");
    cli("convert", "beach.png", "auto.dhgr");
    assert_contains(complained, "--style art");
    cli("convert", "beach.png", "art.dhgr", "--style", "art");
    ck_assert_str_eq(complained, "");
    cli("convert", "beach.png", "photo.dhgr", "--style", "photo");
    cli("convert", "beach.png", "search.dhgr", "--dither", "search");
    ck_assert(same_files("auto.dhgr", "art.dhgr") && same_files("photo.dhgr", "search.dhgr"));
    ck_assert(!same_files("art.dhgr", "photo.dhgr"));
}

TEST(options_that_contradict_the_style_are_a_wrong_call)
{
    write_image("a.png", draw_gradient(1));
    ck_assert_int_eq(run((CLI), "convert", "a.png", "a.dhgr", "--style", "art", "--dither", "none"),
                     2);
    ck_assert_int_eq(run((CLI), "convert", "a.png", "a.dhgr", "--also-for", "mono"), 2);
    ck_assert_int_eq(run((CLI), "convert", "a.png", "a.dhgr", "--also-for", "composite"), 2);
    ck_assert(!exists("a.dhgr"));
}

/* How far the blocks of a picture are from draw_gradient()'s, on average. */
static double measure_error(const char *path, MpDisplay display)
{
    MpPicture picture = read_screen(path, MP_MODE_COLOR);
    double sum = 0;

    for (int y = 0; y < MP_HEIGHT; y += 16) {
        for (int x = 0; x < MP_WIDTH; x += 40) {
            double across = (x + 20) * 500.0 / MP_WIDTH / 3, down = (y + 8) * 350.0 / MP_HEIGHT / 2;
            double wanted[] = {20 + across, 20 + down, 200 - across};

            for (int c = 0; c < 3; c++)
                sum += fabs(measure(&picture, display, (MpRect){x, y, 40, 16}, c) - wanted[c]);
        }
    }
    return sum / (12 * 14 * 3);
}

TEST(a_photo_is_solved_for_two_displays)
{
    write_image("a.png", draw_gradient(1));
    cli("convert", "a.png", "one.dhgr", "--fit", "stretch");
    cli("convert", "a.png", "two.dhgr", "--fit", "stretch", "--also-for", "rgb");
    double other = measure_error("one.dhgr", MP_DISPLAY_RGB);

    ck_assert_double_lt(measure_error("two.dhgr", MP_DISPLAY_RGB), 0.75 * other);
    ck_assert_double_lt(measure_error("two.dhgr", MP_DISPLAY_COMPOSITE), 0.75 * other);
}

static double read_figure(const char *name)
{
    const char *at = strstr(printed, name);

    return at ? g_ascii_strtod(at + strcspn(at, "0123456789"), NULL) : -1;
}

SHARED_TESTS(the_quality_of_art_holds, 9)
{
    static const char *const drawings[] = {"cartoon", "lettering", "lineart"}, *const displays[] = {
                                                                                   "composite",
                                                                                   "rgb", "mixed"};
    static const struct {
        const char *name;
        double most;
    } aims[] = {{"gaps", 3},    {"irregular", 1}, {"grain", 3.7},
                {"flat_de", 7}, {"stray", 0},     {"patchwork", 1}};
    const char *source = text(SHARED "drawn/%s.png", drawings[round / 3]),
               *display = displays[round % 3];

    cli("convert", source, "a.dhgr", "--fit", "stretch", "--display", display);
    require(run("/usr/bin/python3", text(SHARED "score-art"), source, "a.dhgr", display) == 0, "%s",
            complained);
    ck_assert_double_ge(read_figure("gaps"), 0);
    for (gsize i = 0; i < G_N_ELEMENTS(aims); i++)
        require(read_figure(aims[i].name) <= aims[i].most, "%s: %s", aims[i].name, printed);
}

/* On paper that is a little gray, a black square, and a slanting line too thin to cover any dot. */
static MpPicture convert_sketch(void)
{
    g_autoptr(MpImage) image = mp_image_new(1680, 1152);
    MpConvertOptions options;
    MpPicture picture;

    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            guint8 level = x == 900 + y / 4 || (x < 300 && y < 300) ? 0 : 240;

            memcpy(mp_image_at(image, x, y), (guint8[]){level, level, level, 255}, 4);
        }
    }
    g_autoptr(MpSource) source = mp_source_new(image);

    mp_convert_options_init(&options, MP_MODE_MONO);
    options.fitting.fit = MP_FIT_STRETCH;
    options.style = MP_STYLE_ART;
    mp_source_convert(source, &options, NULL, &picture);
    return picture;
}

TEST(paper_comes_out_white_and_a_hairline_on_it_has_no_gaps)
{
    MpPicture picture = convert_sketch();

    for (int y = 0; y < MP_HEIGHT; y++) {
        int on_line = 0, on_paper = 0;

        for (int x = 120; x < MP_WIDTH; x++)
            if (shown(&picture, MP_DISPLAY_MONO, x, y) == MP_BLACK)
                (*(ABS(x - 300 - y / 2) <= 2 ? &on_line : &on_paper))++;
        require(on_line > 0 && on_paper == 0, "row %d has %d and %d black dots", y, on_line,
                on_paper);
    }
}
