/* The mode of a raw screen, guessed from its dots. The pictures are dithered here, by the methods
 * of other programs, so that the guess is not tried on our own converter alone. */
#include "harness.h"

#include <math.h>

#include "formats/format.h"
#include "formats/guess.h"

enum {
    FLOYD_STEINBERG,
    ATKINSON,
    BAYER_4,
    BAYER_8,
    RANDOM,
    N_DITHERS,
    ORANGE = 9,
    N_PHOTOS = 8,
};

#define assert_guess(picture, mode)                                                                \
    ck_assert_str_eq(mp_modes[mp_guess_mode(picture)].name, mp_modes[mode].name)

static void put_dot(MpPicture *picture, int x, int y, gboolean lit)
{
    guint8 *byte = &picture->bytes[y][x / MP_BYTE_DOTS], bit = 1 << x % MP_BYTE_DOTS;

    *byte = lit ? *byte | bit : *byte & ~bit;
}

static void fill(MpPicture *picture, MpRect area, int color)
{
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            put_dot(picture, x, y, mp_color_dot(color, x));
}

/* Gives every byte that the area touches that bit 7. */
static void mark(MpPicture *picture, MpRect area, int bit7)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            guint8 *byte = &picture->bytes[y][x / MP_BYTE_DOTS];

            *byte = (*byte & 0x7F) | bit7 << 7;
        }
    }
}

/* From 0 to 1: a bright ball before rolling hills. */
static double scene(int x, int y)
{
    double radius = hypot(x - 300, 2 * (y - 90)) / 110;

    return radius < 1 ? 0.95 - 0.5 * radius : 0.35 + 0.3 * sin(x / 47.0 + 2 * cos(y / 31.0));
}

static double threshold(int dither, int x, int y)
{
    int bits = dither == BAYER_4 ? 2 : 3, rank = 0;

    if (dither == FLOYD_STEINBERG || dither == ATKINSON)
        return 0.5;
    if (dither == RANDOM)
        return g_random_double();
    for (int i = 0; i < bits; i++)
        rank = rank * 4 + ((x ^ y) >> i & 1) * 2 + (y >> i & 1);
    return (rank + 0.5) / (1 << 2 * bits);
}

/* The scene, dot by dot. A tint is a wave with the period of a pixel. */
static MpPicture dithered(int dither, double tint)
{
    /* Sixteenths of the error, from one dot to the left and for three rows. */
    static const int shares[N_DITHERS][3][4] = {
        [FLOYD_STEINBERG] = {{0, 0, 7}, {3, 5, 1}},
        [ATKINSON] = {{0, 0, 2, 2}, {2, 2, 2}, {0, 2}},
    };
    float errors[MP_HEIGHT + 2][MP_WIDTH + 3] = {0};
    MpPicture picture = {0};

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            double wanted = scene(x, y) + tint * cos(x * G_PI_2 + 1) + errors[y][x + 1];
            gboolean lit = wanted > threshold(dither, x, y);

            put_dot(&picture, x, y, lit);
            for (int down = 0; down < 3; down++)
                for (int i = 0; i < 4; i++)
                    errors[y + down][x + i] += (wanted - lit) * shares[dither][down][i] / 16;
        }
    }
    return picture;
}

TESTS(a_dithered_photo_is_guessed_mono, N_DITHERS)
{
    MpPicture picture = dithered(round, 0);

    assert_guess(&picture, MP_MODE_MONO);
    mp_picture_mark_color(&picture);
    assert_guess(&picture, MP_MODE_MONO);
}

TESTS(margins_do_not_hide_a_mono_photo, 2 * N_DITHERS)
{
    MpPicture picture = dithered(round / 2, 0);
    int color = round % 2 ? MP_WHITE : 0;

    fill(&picture, (MpRect){0, 0, 170, MP_HEIGHT}, color);
    fill(&picture, (MpRect){390, 0, 170, MP_HEIGHT}, color);
    fill(&picture, (MpRect){0, 0, MP_WIDTH, 30}, color);
    assert_guess(&picture, MP_MODE_MONO);
}

TESTS(a_tinted_photo_is_guessed_color_whichever_bank_is_first, N_DITHERS)
{
    MpPicture picture = dithered(round, 0.25);

    assert_guess(&picture, MP_MODE_COLOR);
    mp_picture_swap_banks(&picture);
    assert_guess(&picture, MP_MODE_COLOR);
}

TEST(a_gray_photo_dithered_for_a_color_monitor_is_guessed_color)
{
    MpPicture picture = {0};

    /* Each dot is chosen to keep down the errors in both lightness and hue. */
    for (int y = 0; y < MP_HEIGHT; y++) {
        double lightness = g_random_double() - 0.5, hue[2] = {0};

        for (int x = 0; x < MP_WIDTH; x++) {
            double sign = x & 2 ? -1 : 1, gray = scene(x, y);
            gboolean lit = gray + (lightness + sign * hue[x & 1]) / 2 > 0.5;

            put_dot(&picture, x, y, lit);
            lightness += gray - lit;
            hue[x & 1] += sign * (gray - lit);
        }
    }
    assert_guess(&picture, MP_MODE_COLOR);
}

TESTS(a_screen_of_one_color_is_guessed_color, 16)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, round);

    assert_guess(&picture, MP_MODE_COLOR);
}

TESTS(thin_colored_lines_are_guessed_color, 3)
{
    MpPicture picture = {0};
    int run = (int[]){4, 24, MP_WIDTH}[round];

    for (int top = 0; top < 50; top += 7)
        for (int x = 0; x + run <= MP_WIDTH; x += run)
            fill(&picture, (MpRect){x, top + x / run, run, 1}, 1 + top / 7);
    assert_guess(&picture, MP_MODE_COLOR);
}

TEST(color_marked_beside_a_mono_photo_is_guessed_mixed)
{
    MpPicture picture = dithered(FLOYD_STEINBERG, 0);
    MpRect area = {28, 20, 140, 100};

    fill(&picture, area, ORANGE);
    mark(&picture, area, 1);
    assert_guess(&picture, MP_MODE_MIXED);
}

TEST(bit_7_on_black_is_guessed_mixed_only_where_a_brush_left_it)
{
    MpPicture plain = {0};

    fill(&plain, (MpRect){196, 40, 168, 110}, ORANGE);
    MpPicture brushed = plain, boxed = plain, spelled = plain;

    for (int y = 0; y < 170; y++)
        mark(&brushed, (MpRect){y * 3 / 4, y, 40, 8}, 1);
    assert_guess(&brushed, MP_MODE_MIXED);

    mark(&boxed, (MpRect){0, 20, 140, 100}, 1);
    assert_guess(&boxed, MP_MODE_COLOR);

    for (int y = 0; y < MP_HEIGHT; y++) {
        fill(&spelled, (MpRect){0, y, 2 * y, 1}, ORANGE);
        for (int i = 0; i < MP_ROW_BYTES; i++)
            spelled.bytes[y][i] |= spelled.bytes[y][i] ? 0 : 0x80;
    }
    assert_guess(&spelled, MP_MODE_COLOR);
}

/* Reads the bytes alone, since a mode that was chosen is remembered by the path. */
static void assert_file_guess(const char *path, MpMode mode)
{
    MpPicture picture = read_screen(path, MP_MODE_COLOR);
    MpMode guess = mp_guess_mode(&picture);

    ck_assert_msg(guess == mode, "%s is guessed %s", path, mp_modes[guess].name);
}

SHARED_TESTS(converted_photos_are_guessed_right, N_PHOTOS)
{
    static const char *const names[N_PHOTOS] = {"astronaut", "camera", "chelsea", "coffee",
                                                "hubble",    "ihc",    "retina",  "rocket"};
    const char *photo = text(SHARED "photos/%s.png", names[round]);

    cli("convert", photo, "mono.dhgr", "--mode=mono");
    assert_file_guess("mono.dhgr", MP_MODE_MONO);
    cli("convert", photo, "ordered.dhgr", "--mode=mono", "--dither=ordered");
    assert_file_guess("ordered.dhgr", MP_MODE_MONO);
    cli("convert", photo, "composite.dhgr", "--mode=color", "--display=composite",
        "--quality=draft");
    assert_file_guess("composite.dhgr", MP_MODE_COLOR);
    cli("convert", photo, "rgb.dhgr", "--mode=color", "--display=rgb", "--quality=draft");
    assert_file_guess("rgb.dhgr", MP_MODE_COLOR);
    assert_file_guess(text(SHARED "photos/ii-pix/%s.dhgr", names[round]), MP_MODE_COLOR);
    assert_file_guess(text(SHARED "photos/b2d/%s.dhgr", names[round]), MP_MODE_COLOR);
}

SHARED_TEST(a_gray_photo_converted_for_chat_mauve_is_guessed_mixed)
{
    cli("convert", (SHARED "photos/camera.png"), "mixed.dhgr", "--mode=mixed");
    assert_file_guess("mixed.dhgr", MP_MODE_MIXED);
}

SHARED_TESTS(unpacked_extasie_pictures_are_guessed_mixed, 5)
{
    static const char *const names[] = {"EXTASIE", "ELEPHANT", "BASTILLE", "TROMPE", "PORTRAIT"};
    const char *raw = text("%s.dhgr", names[round]);

    cli("convert", text(SHARED "samples/extasie/%s#F22000", names[round]), raw);
    assert_file_guess(raw, MP_MODE_MIXED);
}

SHARED_TEST(awkward_screens_are_guessed_right)
{
    cli("info", (SHARED "awkward/dithered-mono.bin"));
    assert_contains(printed, "mode: mono\n");
    cli("info", (SHARED "awkward/bastille-unpacked.bin"));
    assert_contains(printed, "mode: mixed\n");
}
