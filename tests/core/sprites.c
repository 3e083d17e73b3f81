#include "harness.h"

#include "code/monitor-commands.h"
#include "code/sprite.h"

#define OPTIONS                                                                                    \
    "--rect", "8,3,24,4", "--shifts", "--mask", "--frames", "2,1", "--name", "9 \"é*/\n;"

static void assert_starts_with_bytes(const char *path, const char *start)
{
    gsize size;
    gconstpointer expected = g_bytes_get_data(read_file(start), &size);

    ck_assert_int_gt(size, 100);
    ck_assert_int_ge(g_bytes_get_size(read_file(path)), size);
    ck_assert(memcmp(g_bytes_get_data(read_file(path), NULL), expected, size) == 0);
}

TESTS(ca65_assembles_the_source_to_the_plain_bytes, 3)
{
    MpPicture picture = random_picture(round == 2 ? MP_MODE_HGR : MP_MODE_COLOR);

    write_screen("in", &picture);
    cli("sprite", "in", "plain.bin", OPTIONS, round ? "--apart" : NULL);
    cli("sprite", "in", "out.s", OPTIONS, round ? "--apart" : NULL);
    ck_assert_msg(run("ca65", "out.s") == 0 && run("ld65", "-t", "none", "-o", "out", "out.o") == 0,
                  "%s", complained);
    assert_starts_with_bytes("out", "plain.bin");
}

TEST(the_c_source_compiles_to_the_plain_bytes)
{
    static const char program[] =
        "#include <stdio.h>\n#include \"out.c\"\n"
        "int main(void) { for (int i = 0; i < SHIP_FRAMES * SHIP_SHIFTS; i++) {"
        "fwrite(ship_data_table[i], SHIP_WIDTH, SHIP_HEIGHT, stdout);"
        "fwrite(ship_mask_table[i], SHIP_WIDTH, SHIP_HEIGHT, stdout); } }\n";
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("in", &picture);
    write_file("main.c", program, strlen(program));
    cli("sprite", "in", "plain.bin", OPTIONS);
    cli("sprite", "in", "odd.c", OPTIONS);
    cli("sprite", "in", "out.c", OPTIONS, "--name", "ship");
    ck_assert_msg(run("sh", "-c", "cc -Wall -Werror main.c odd.c && ./a.out > out") == 0, "%s",
                  complained);
    assert_starts_with_bytes("out", "plain.bin");
}

TEST(merlin_source_has_short_labels_and_rows_in_order_or_apart)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);

    write_screen("in", &picture);
    cli("sprite", "in", "a long name.S", "--rect", "0,0,28,1", "--syntax", "merlin");
    assert_contains((char *)g_bytes_get_data(read_file("a long name.S"), NULL),
                    "A_LONG__W EQU 4\nA_LONG__H EQU 1\n\nA_LONG__D\n HEX 4C193366\n");
    cli("sprite", "in", "out.bin", "--rect", "0,0,28,1", "--apart");
    ck_assert_mem_eq(g_bytes_get_data(read_file("out.bin"), NULL), "\x4C\x33\x19\x66", 4);
}

static void blit(const MpSprite *sprite, const MpPicture *art, int shift, MpPicture *screen)
{
    guint8 data[1000], mask[1000];
    int width = mp_sprite_get_width(sprite, art->mode);

    mp_sprite_cut(sprite, art, 0, shift, data, mask);
    for (int i = 0; i < width * sprite->rect.height; i++)
        screen->bytes[i / width][i % width] =
            (screen->bytes[i / width][i % width] & mask[i]) | data[i];
}

TESTS(each_shift_keeps_its_colors_and_the_background, 2 * MP_SPRITE_SHIFTS)
{
    MpMode mode = round % 2 ? MP_MODE_MIXED : MP_MODE_COLOR;
    MpPicture art = random_picture(mode), screen = solid_picture(mode, 6);
    MpSprite sprite = {{36, 10, 44, 12}, .shifts = TRUE, .mask = TRUE,
                       .transparent = 3, .across = 1,    .down = 1};

    mp_picture_mark_color(&art);
    blit(&sprite, &art, round / 2, &screen);
    for (int y = 0; y < 13; y++) {
        for (int x = 0; x < 100; x++) {
            int inset = x - 4 * (round / 2),
                color = inset >= 0 && inset < 44 && y < 12
                            ? shown(&art, MP_DISPLAY_RGB, 36 + inset, 10 + y)
                            : 3;

            require(shown(&screen, mp_display_for_mode(mode), x, y) == (color == 3 ? 6 : color),
                    "dot %d, %d", x, y);
        }
    }
}

TESTS(each_hi_res_shift_keeps_its_color_and_the_background, MP_SPRITE_SHIFTS)
{
    MpPicture art = {{{0x80, 0xAA, 0x80}}, .mode = MP_MODE_HGR}, screen = {.mode = MP_MODE_HGR};
    MpSprite sprite = {{12, 0, 24, 2}, .shifts = TRUE, .mask = TRUE, .across = 1, .down = 1};

    memset(screen.bytes[1], 0x7F, MP_BANK_COLUMNS);
    blit(&sprite, &art, round, &screen);
    ck_assert_int_eq(count_shown(&screen, MP_DISPLAY_RGB, 6), 10);
    ck_assert_int_eq(shown(&screen, MP_DISPLAY_RGB, 4 + 4 * round, 0), 6);
    ck_assert_mem_eq(screen.bytes[1], "\x7F\x7F\x7F\x7F", 4);
}

TEST(monitor_commands_store_each_row_at_its_address)
{
    MpPicture picture = {{{0, 0xD5, 0xAA}, {0, 1, 2}}, .mode = MP_MODE_HGR};
    g_autofree char *lines = mp_monitor_commands(&picture, (MpRect){14, 0, 16, 2});

    ck_assert_str_eq(lines, "2001:D5 AA\n2401:01 02\n");
}

TEST(merlin_8_takes_every_line)
{
    write_screen("a", &(MpPicture){0});
    cli("sprite", "a", "/dev/stdout", "--rect", "0,0,560,2", "--syntax", "merlin", "--mask");
    g_auto(GStrv) lines = g_strsplit(printed, "\n", -1);

    ck_assert_int_eq(lines[0][0], '*');
    for (char **line = lines; *line; line++)
        ck_assert_int_le(strlen(*line), 64);
}
