#include "chat-mauve.h"
#include "harness.h"

#include "display/quirks.h"
#include "display/screen.h"
#include "image/image.h"

static MpPicture from_bytes(MpMode mode, guint32 four)
{
    return (MpPicture){{{four >> 24, four >> 16, four >> 8, four}}, .mode = mode};
}

/* Dots from `x` on, a hexadecimal digit each. */
static const char *spell(const MpPicture *picture, MpDisplay display, int x, int count)
{
    const char *digits = "";

    for (int i = x; i < x + count; i++)
        digits = text("%s%X", digits, shown(picture, display, i, 0));
    return digits;
}

TESTS(table_2_gives_the_sixteen_colors, MP_N_COLORS)
{
    MpPicture color = solid_picture(MP_MODE_COLOR, round),
              mixed = solid_picture(MP_MODE_MIXED, round);

    ck_assert_int_eq(count_shown(&color, MP_DISPLAY_RGB, round), MP_WIDTH * MP_HEIGHT);
    ck_assert_int_eq(count_shown(&mixed, MP_DISPLAY_MIXED, round), MP_WIDTH * MP_HEIGHT);
    ck_assert_int_eq(count_shown(&mixed, MP_DISPLAY_MIXED_IIC, round), MP_WIDTH * MP_HEIGHT);
    ck_assert_int_eq(shown(&color, MP_DISPLAY_FRINGE, 101, 7), round);
}

/* The technical note's example: $66 in main memory, then $33 in aux. */
TEST(orange_beside_medium_blue_has_a_white_fringe)
{
    MpPicture picture = {{{0x4C, 0x19, 0x33, 0x66, 0x33, 0x66, 0x4C, 0x19}}};
    guint8 marks[MP_WIDTH];
    MpRow row;

    ck_assert_str_eq(spell(&picture, MP_DISPLAY_RGB, 24, 8), "99996666");
    ck_assert_str_eq(spell(&picture, MP_DISPLAY_FRINGE, 24, 8), "99BF7666");
    mp_picture_get_row(&picture, 0, &row);
    mp_mark_fringes(&row, MP_MODE_COLOR, marks);
    ck_assert_mem_eq(marks + 24, "\0\0\1\1\1\0\0\0", 8);
}

/* One byte of a cell has bit 7 clear. Bits 6 to 0 of each: N is mono, C is color. */
TESTS(the_bit_7_table_of_the_article, 4)
{
    static const char *const table[4][4] = {{"NNNNNNN", "CCCCCCN", "CCCCCCC", "CCCCCCC"},
                                            {"CCCCCCC", "NNNNNNC", "CCCCCNN", "CCCCCCC"},
                                            {"CCCCCCC", "CCCCCCC", "NNNNNCC", "CCCCNNN"},
                                            {"CCCCCCC", "CCCCCCC", "CCCCCCC", "NNNNCCC"}};
    MpPicture picture = solid_picture(MP_MODE_MIXED, 9);

    picture.bytes[0][round] &= 0x7F;
    for (int x = 0; x < MP_CELL_DOTS; x++)
        ck_assert_int_eq(shown(&picture, MP_DISPLAY_MIXED, x, 0) == 9 ? 'C' : 'N',
                         table[round][x / 7][6 - x % 7]);
}

TESTS(the_two_mixed_rules_differ_at_seams, 4)
{
    static const struct {
        guint32 bytes;
        int x;
        const char *mixed, *iic;
        int seams;
    } cases[] = {{0x80E00080, 12, "6666", "6600", 2},
                 {0x8080C003, 20, "EEEE", "EFF0", 3},
                 {0x00004080, 20, "F000", "FFFF", 3},
                 {0x000000FF, 20, "0FFF", "0000", 3}};
    MpPicture picture = from_bytes(MP_MODE_MIXED, cases[round].bytes);
    MpPoint at = {300, 100};

    ck_assert_str_eq(spell(&picture, MP_DISPLAY_MIXED, cases[round].x, 4), cases[round].mixed);
    ck_assert_str_eq(spell(&picture, MP_DISPLAY_MIXED_IIC, cases[round].x, 4), cases[round].iic);
    ck_assert_int_eq(mp_count_seams(&picture), cases[round].seams);
    ck_assert_int_eq(count_seams(&picture), cases[round].seams);
    ck_assert(mp_find_seam(&picture, &at, round % 2));
    ck_assert(at.y == 0 && at.x / 4 * 4 == cases[round].x);
}

TEST(seams_are_marked_and_counted_wherever_the_two_rules_differ)
{
    MpPicture picture = random_picture(MP_MODE_MIXED);
    guint8 marks[MP_WIDTH];
    MpRow row;

    for (int y = 0; y < MP_HEIGHT; y++) {
        mp_picture_get_row(&picture, y, &row);
        mp_mark_seams(&row, marks);
        for (int x = 0; x < MP_WIDTH; x++)
            require(marks[x] == (color_by_article(&picture, x, y) != color_on_iic(&picture, x, y)),
                    "dot %d, %d", x, y);
    }
    ck_assert_int_eq(mp_count_seams(&picture), count_seams(&picture));
}

TESTS(bit_7_delays_a_hi_res_byte, 3)
{
    static const guint32 bytes[] = {0x40800000, 0xC0000000, 0xC0800000};
    static const char *const dots[] = {"0FFF0", "00F00", "00FF0"};
    MpPicture picture = from_bytes(MP_MODE_HGR, bytes[round]);

    ck_assert_str_eq(spell(&picture, MP_DISPLAY_MONO, 11, 5), dots[round]);
}

/* Bits 2, 3 and 4 of a byte are an even, an odd and an even column. */
TESTS(the_hi_res_table_of_neighboring_bits, 16)
{
    static const int middle[2][8] = {{0, 0, 12, 15, 0, 3, 15, 15}, {0, 0, 9, 15, 0, 6, 15, 15}};
    MpPicture picture = {{{round % 8 << 2 | round / 8 << 7}}, .mode = MP_MODE_HGR};

    ck_assert_int_eq(shown(&picture, MP_DISPLAY_RGB, 6, 0), middle[round / 8][round % 8]);
}

TESTS(the_hi_res_byte_patterns_give_six_colors, 8)
{
    static const guint8 cases[][3] = {{0x00, 0x00, 0},  {0x2A, 0x55, 12}, {0x55, 0x2A, 3},
                                      {0x7F, 0x7F, 15}, {0x80, 0x80, 0},  {0xAA, 0xD5, 9},
                                      {0xD5, 0xAA, 6},  {0xFF, 0xFF, 15}};
    MpPicture picture = {.mode = MP_MODE_HGR};

    for (int i = 0; i < MP_BANK_COLUMNS; i++)
        picture.bytes[0][i] = cases[round][i % 2];
    for (int x = 4; x < 100; x++) {
        require(shown(&picture, MP_DISPLAY_RGB, x, 0) == cases[round][2], "rgb, dot %d", x);
        require(shown(&picture, MP_DISPLAY_FRINGE, x, 0) == cases[round][2], "fringe, dot %d", x);
    }
}

TEST(an_edit_renders_only_its_rows)
{
    g_autoptr(MpScreen) screen = mp_screen_new(), fresh = mp_screen_new();
    MpPicture picture = random_picture(MP_MODE_COLOR);
    MpLook look = {MP_DISPLAY_COMPOSITE};

    ck_assert_int_eq(mp_screen_update(screen, &picture, &look), MP_HEIGHT);
    picture.bytes[5][9] ^= 1;
    picture.bytes[80][0] ^= 2;
    ck_assert_int_eq(mp_screen_update(screen, &picture, &look), 2);
    mp_screen_update(fresh, &picture, &look);
    ck_assert(memcmp(screen->rgb, fresh->rgb, sizeof fresh->rgb) == 0);
}

static MpRgb show_solid(int color, MpLook look)
{
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpPicture picture = solid_picture(MP_MODE_COLOR, color);

    mp_screen_update(screen, &picture, &look);
    return screen->rgb[9][281];
}

TEST(the_knobs_turn_hue_and_saturation)
{
    MpRgb gray = show_solid(9, (MpLook){MP_DISPLAY_COMPOSITE, .saturation = -100});

    ck_assert(mp_rgb_channel(gray, 0) == mp_rgb_channel(gray, 1) &&
              mp_rgb_channel(gray, 1) == mp_rgb_channel(gray, 2));
    /* Medium blue is orange half a color cycle later. */
    ck_assert_int_lt(
        mp_rgb_distance(show_solid(9, (MpLook){MP_DISPLAY_COMPOSITE, .tv = MP_TV_MAME, .hue = 180}),
                        show_solid(6, (MpLook){MP_DISPLAY_COMPOSITE, .tv = MP_TV_MAME})),
        4);
}

TESTS(the_mame_preset_shows_near_the_colors_of_mame, MP_N_COLORS)
{
    MpRgb rgb = show_solid(round, (MpLook){MP_DISPLAY_COMPOSITE, .tv = MP_TV_MAME});

    ck_assert_int_lt(mp_rgb_distance(rgb, mp_palette_color(MP_PALETTE_MAME, round)), 24 * 24);
}

SHARED_TESTS(the_palettes_are_those_of_the_hardware_notes, MP_N_PALETTES)
{
    const char *notes = g_bytes_get_data(read_file(SHARED "HARDWARE.md"), NULL), *values = "|";
    const char *line =
        strstr(strstr(notes, "## Palettes"), text("| `%s`", mp_palettes[round].name));

    for (int color = 0; color < MP_N_COLORS; color++)
        values =
            text("%s %06X", values, show_solid(color, (MpLook){MP_DISPLAY_RGB, round}) & 0xFFFFFF);
    ck_assert(g_str_has_prefix(strchr(line + 1, '|'), values));
}

/* Returns the mean difference from an image file, and gives the largest. */
static double compare(const MpPicture *picture, MpLook look, const char *path, int *largest)
{
    g_autoptr(MpImage) theirs = mp_image_from_bytes(read_file(path), NULL);
    g_autoptr(MpImage) ours = mp_image_from_picture(picture, &look, theirs->height / MP_HEIGHT);
    double sum = 0;

    ck_assert_int_eq(theirs->width, MP_WIDTH);
    *largest = 0;
    for (int i = 0; i < ours->width * ours->height * 4; i++) {
        sum += ABS(ours->rgba[i] - theirs->rgba[i]);
        *largest = MAX(*largest, ABS(ours->rgba[i] - theirs->rgba[i]));
    }
    return sum / (ours->width * ours->height * 3);
}

SHARED_TESTS(displays_agree_with_the_reference_renderer, 2 * MP_DISPLAY_COL280A)
{
    MpPicture picture = random_picture(round < MP_DISPLAY_COL280A ? MP_MODE_COLOR : MP_MODE_HGR);
    MpDisplay display = round % MP_DISPLAY_COL280A;
    int largest;

    if (!mp_display_exists(display, picture.mode))
        display = MP_DISPLAY_COMPOSITE;
    write_screen("noise", &picture);
    ck_assert_msg(run("/usr/bin/python3", text(SHARED "reference-render"),
                      mp_displays[display].name, "noise", "out.png") == 0,
                  "%s", complained);
    compare(&picture, (MpLook){display}, "out.png", &largest);
    ck_assert_int_le(largest, display == MP_DISPLAY_COMPOSITE ? 2 : 0);
}

SHARED_TEST(the_applewin_preset_is_near_its_screenshot)
{
    MpPicture picture = read_screen(SHARED "samples/applewin/noise.dhgr", MP_MODE_COLOR);
    int largest;

    ck_assert_double_lt(compare(&picture, (MpLook){MP_DISPLAY_COMPOSITE, .tv = MP_TV_APPLEWIN},
                                SHARED "samples/applewin/noise.png", &largest),
                        5);
}
