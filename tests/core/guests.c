/* Pictures of other cards, machines and programs. */
#include "harness.h"
#include "image-kit.h"

static void write_eve_pair(int mode, guint8 aux, guint8 main)
{
    guint8 memory[2][MP_BANK_SIZE];

    for (int i = 0; i < MP_BANK_SIZE; i++) {
        memory[0][i] = aux;
        memory[1][i] = main;
    }
    memcpy(memory[0] + 0x79, (guint8[]){mode, 'S'}, 2);
    write_file("p.foto1", memory[0], MP_BANK_SIZE);
    write_file("p.foto2", memory[1], MP_BANK_SIZE);
}

static const struct {
    MpDisplay display;
    guint8 aux, main;
    int color;
} fields[] = {{MP_DISPLAY_COL280A, 0x55, 0x2A, 9},  {MP_DISPLAY_COL280A, 0x2A, 0x55, 12},
              {MP_DISPLAY_COL280B, 0x55, 0x2A, 7},  {MP_DISPLAY_COL280B, 0x2A, 0x55, 11},
              {MP_DISPLAY_COL280B, 0x7F, 0x7F, 13}, {MP_DISPLAY_CP280, 0xD2, 0x7F, 2},
              {MP_DISPLAY_CP280, 0xD2, 0x00, 13}};

TESTS(an_eve_picture_is_shown_exported_and_adapted_in_its_colors, G_N_ELEMENTS(fields))
{
    write_eve_pair(6 + fields[round].display - MP_DISPLAY_COL280A, fields[round].aux,
                   fields[round].main);
    cli("convert", "p.foto1", "same.dhgr");
    cli("convert", "p.foto1", "adapted.dhgr", "--adapt-to", "rgb");

    MpPicture same = read_screen("same.dhgr", MP_MODE_MONO),
              adapted = read_screen("adapted.dhgr", MP_MODE_COLOR),
              wanted = solid_picture(MP_MODE_COLOR, fields[round].color);

    ck_assert_int_eq(count_shown(&same, fields[round].display, fields[round].color),
                     MP_WIDTH * MP_HEIGHT);
    ck_assert_mem_eq(adapted.bytes, wanted.bytes, sizeof wanted.bytes);
    cli("convert", "p.foto1", "eve.png");
    cli("convert", "adapted.dhgr", "ours.png", "--mode", "color", "--display", "rgb");
    pillow("assert Image.open('eve.png').tobytes() == Image.open('ours.png').tobytes()");
}

TESTS(super_hi_res_is_named_for_what_it_is, 3)
{
    static const char *const names[] = {"picture", "picture#c10000", "picture#c00002"};
    g_autofree guint8 *data = g_malloc0(32768);

    memset(data + 1000, 0x11, 1000);
    write_file(names[round], data, round < 2 ? 32768 : 9000);
    ck_assert_int_eq(run((CLI), "info", names[round]), 1);
    assert_contains(complained, "super hi-res");
}

/* A black square of 8 by 8 pixels, one byte in from the left. */
TESTS(clip_art_opens_from_the_host_or_a_disk, 3)
{
    guint8 art[572] = {0};

    for (int y = 2; y < 10; y++)
        art[11 * y + 1] = 0xFF;
    write_file("ART", art, sizeof art);
    write_file("ART#065800", art, sizeof art);
    cli("disk", "new", "d.dsk", "--fs", "dos33");
    cli("disk", "add", "d.dsk", "ART", "--address", "$7800");
    if (round == 2)
        cli("disk", "get", "d.dsk", "ART", "a.dhgr");
    else
        cli("convert", round ? "ART#065800" : "ART", "a.dhgr");

    MpPicture picture = read_screen("a.dhgr", MP_MODE_COLOR);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_MONO, 15), 12L * (88 * 52 - 64));
    ck_assert(!shown(&picture, MP_DISPLAY_MONO, 32, 6) && shown(&picture, MP_DISPLAY_MONO, 31, 6) &&
              shown(&picture, MP_DISPLAY_MONO, 32, 5));
}

TEST(other_data_of_that_size_is_no_clip_art)
{
    write_file("ART", g_bytes_get_data(read_file(SOURCE_DIR "/README.md"), NULL), 572);
    ck_assert_int_eq(run((CLI), "info", "ART"), 1);
    assert_contains(complained, "not a picture");
}
