/* Extasie's sections, Arlequin, Purplesoft and a reversed bit 7. */
#include "harness.h"

#define SECTIONS SHARED "samples/sections/"

static const MpRect cuts[] = {
    {88, 50, 196, 101}, {120, 66, 56, 15}, {112, 60, 56, 41}, {121, 66, 50, 15}};

SHARED_TESTS(sections_are_read_and_cut_as_extasie_cuts_them, G_N_ELEMENTS(cuts))
{
    const char *real = text(SECTIONS "EXTASIE.S%d#F12000", round + 1);
    MpPicture screen = read_screen(SECTIONS "SCREEN.dhgr", MP_MODE_MIXED);
    MpRect cut = cuts[round];
    gsize size;
    const guint8 *theirs = g_bytes_get_data(read_file(real), &size);

    cli("convert", real, "read.dhgr");
    MpPicture read = read_screen("read.dhgr", MP_MODE_MONO);

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            require(shown(&read, MP_DISPLAY_MONO, x, y) ==
                        (x < cut.width && y < cut.height
                             ? shown(&screen, MP_DISPLAY_MONO, cut.x + x, cut.y + y)
                             : 0),
                    "dot %d, %d", x, y);
    cli("convert", text(SECTIONS "SCREEN.dhgr"), "cut.f1", "--rect",
        text("%d,%d,%d,%d", cut.x, cut.y, cut.width, cut.height));
    cli("convert", real, "again.f1");
    ck_assert(same_files("cut.f1", "again.f1"));
    ck_assert_int_eq(g_bytes_get_size(read_file("cut.f1")), size);
    const guint8 *ours = g_bytes_get_data(read_file("cut.f1"), NULL);

    /* Dots past the width are junk. */
    for (gsize i = 0; i < size; i++)
        require(ours[i] == (i >= 4 && (i - 3) % theirs[1] == 0
                                ? theirs[i] & (0x80 | ((2 << theirs[3]) - 1))
                                : theirs[i]),
                "byte %zu", i);
}

TEST(a_section_keeps_bit_7_only_from_the_start_of_a_byte)
{
    write_screen("in", &(MpPicture){{{0}, {0, 0x81, 0xFF}}});
    cli("convert", "in", "a.f1", "--rect", "7,1,9,1", "--mode", "mono");
    ck_assert_str_eq(complained, "");
    ck_assert_mem_eq(g_bytes_get_data(read_file("a.f1"), NULL), "\1\2\0\1\x81\x83", 6);
    cli("convert", "in", "b.f1", "--rect", "8,1,8,1", "--mode", "mixed");
    assert_contains(complained, "keeps bit 7");
    ck_assert_mem_eq(g_bytes_get_data(read_file("b.f1"), NULL), "\1\2\1\0\x40\1", 6);
    cli("info", "a.f1");
    assert_contains(printed, "format: section\nmode: mixed\nsize: 9x1\n");
}

TESTS(a_section_goes_on_a_disk_and_comes_back, 2)
{
    MpPicture picture = random_picture(MP_MODE_MIXED);

    write_screen("in", &picture);
    cli("convert", "in", "a.f1", "--rect", "28,9,56,20");
    cli("disk", "new", "d.dsk", "--fs", round ? "dos33" : "prodos");
    cli("disk", "put", "d.dsk", "a.f1");
    cli("disk", "list", "d.dsk");
    assert_contains(printed, round ? "A\tB\t$2000\t164\tsection" : "A\t$F1\t$2000\t164\tsection");
    cli("disk", "get", "d.dsk", "A", "b.f1");
    ck_assert(same_files("a.f1", "b.f1"));
}

TEST(a_section_as_a_layer_covers_only_its_own_size)
{
    MpPicture orange = solid_picture(MP_MODE_MIXED, 9), blue = solid_picture(MP_MODE_MIXED, 6);

    write_screen("orange", &orange);
    write_screen("blue", &blue);
    cli("convert", "orange", "a.f1", "--rect", "28,9,56,20");
    cli("convert", "blue", "p.mauve", "--mode", "mixed");
    cli("layer", "add", "p.mauve", "a.f1");
    cli("convert", "p.mauve", "out.dhgr");
    MpPicture out = read_screen("out.dhgr", MP_MODE_MIXED);

    ck_assert_int_eq(count_shown(&out, MP_DISPLAY_MIXED, 9), 56 * 20);
    ck_assert_int_eq(count_shown(&out, MP_DISPLAY_MIXED, 6), 560 * 192 - 56 * 20);
}

TEST(bad_sections_are_refused)
{
    write_screen("in", &(MpPicture){0});
    write_file("short.f1", "\2\2\0\6\1\2\3", 7);
    ck_assert_int_eq(run((CLI), "convert", "short.f1", "out.dhgr"), 1);
    assert_contains(complained, "short.f1: not an Extasie section");
    ck_assert_int_eq(run((CLI), "convert", "in", "out.f1", "--rect", "550,0,11,1"), 1);
    assert_contains(complained, "within the picture");
    ck_assert_int_eq(run((CLI), "convert", "in", "out.f1", "--mode", "hgr"), 1);
    ck_assert_int_eq(run((CLI), "convert", "in", "out.dhgr", "--rect", "0,0,1,1"), 2);
    ck_assert(!exists("out.f1") && !exists("out.dhgr"));
}

TEST(an_arlequin_window_rotates_its_runs_and_flips_bit_7)
{
    write_file("w", "\1\2gs\x88\x43\0\x81\3", 9);
    cli("convert", "w", "out.dhgr");
    MpPicture picture = read_screen("out.dhgr", MP_MODE_MIXED);

    ck_assert_mem_eq(picture.bytes[0], "\x88\x91\xA2\xC4\0", 5);
    ck_assert_mem_eq(picture.bytes[1], "\1\2\4\x08\0", 5);
    cli("info", "w");
    assert_contains(printed, "format: arlequin\nmode: mixed\nsize: 28x2\n");
    write_file("short#F80000", "\1\2gs\x88\x43", 6);
    ck_assert_int_eq(run((CLI), "info", "short#F80000"), 1);
    assert_contains(complained, "cut short");
}

TEST(an_arlequin_screen_has_runs_of_256_across_its_rows)
{
    guint8 data[65] = {20, 192, 'g', 's', 0xFF};

    memset(data + 5, 0x40, 60);
    write_file("s#F80385", data, sizeof data);
    cli("convert", "s#F80385", "out.dhgr");
    MpPicture picture = read_screen("out.dhgr", MP_MODE_MIXED),
              white = solid_picture(MP_MODE_MIXED, 15);

    assert_same_picture(&picture, &white);
}

static void write_purplesoft(int mode)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpPicture picture = random_picture(MP_MODE_COLOR);

    mp_picture_to_memory(&picture, memory);
    memcpy(memory + 0x79, (guint8[]){mode, 'S'}, 2);
    write_file("p.foto1", memory, MP_BANK_SIZE);
    write_file("p.foto2", memory + MP_BANK_SIZE, MP_BANK_SIZE);
}

TESTS(a_purplesoft_pair_names_its_mode_and_is_saved_back, 10)
{
    static const char *const says[] = {"hgr\n",
                                       "hgr\n",
                                       "hgr\n",
                                       "hgr\n",
                                       "hgr-mono\n",
                                       "color\n",
                                       "mono\neve mode: COL280A",
                                       "mono\neve mode: COL280B",
                                       "mono\neve mode: CP280",
                                       "mono\n"};

    write_purplesoft(round);
    cli("info", "p.foto1");
    assert_contains(printed, text("mode: %s", says[round]));
    cli("convert", "p.foto2", "q.foto2");
    ck_assert((strstr(complained, "only the Eve") != NULL) == (round > 5 && round < 9));
    ck_assert(same_files("p.foto1", "q.foto1") && same_files("p.foto2", "q.foto2"));
}

TEST(an_edited_hi_res_pair_keeps_its_aux_half)
{
    write_purplesoft(2);
    run("cp", "p.foto1", "aux");
    guint8 first = *(const guint8 *)g_bytes_get_data(read_file("p.foto2"), NULL);

    cli("convert", "p.foto2", "p.foto2", "--invert-bit7");
    ck_assert(same_files("p.foto1", "aux"));
    ck_assert_int_eq(*(const guint8 *)g_bytes_get_data(read_file("p.foto2"), NULL), first ^ 0x80);
}

TESTS(inverting_bit_7_changes_nothing_else, 2)
{
    MpPicture picture = random_picture(round ? MP_MODE_HGR : MP_MODE_MIXED);
    gsize size;

    write_screen("in", &picture);
    cli("convert", "in", "out.bin", "--invert-bit7");
    const guint8 *in = g_bytes_get_data(read_file("in"), &size),
                 *out = g_bytes_get_data(read_file("out.bin"), NULL);

    for (gsize i = 0; i < size; i++)
        require((in[i] ^ out[i]) == (i % 128 < 120 ? 0x80 : 0), "byte %zu", i);
}
