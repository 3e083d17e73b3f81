#include "chat-mauve.h"
#include "harness.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "formats/format.h"
#include "storage/open.h"

static void forget_holes(MpPicture *picture)
{
    memset(picture->holes, 0, sizeof picture->holes);
}

/* Runs, repeats and noise, so that every kind of record is needed. */
static MpPicture varied_picture(MpMode mode)
{
    guint8 memory[MP_SCREEN_SIZE + 600];
    MpPicture picture;

    for (int at = 0; at < MP_SCREEN_SIZE;)
        for (int i = 0, period = 1 << g_random_int_range(0, 10), count = g_random_int_range(1, 600);
             i < count; i++, at++)
            memory[at] = i < period ? g_random_int() : memory[at - period];
    mp_picture_from_memory(&picture, mode, memory);
    return picture;
}

static gboolean decode(const char *name, gconstpointer data, gsize size, MpDecoded *decoded,
                       GError **error)
{
    g_auto(MpFile) file = {.data = g_bytes_new(data, size)};

    mp_file_name_from_path(&file, name);
    return mp_decode((MpFile[2]){file}, decoded, error);
}

TESTS(every_written_format_reads_back, 40)
{
    static const struct {
        MpFormat format;
        MpMode mode;
        int type, aux;
    } cases[] = {{MP_FORMAT_RAW, MP_MODE_COLOR, 0x06, 0x2000},
                 {MP_FORMAT_RAW, MP_MODE_HGR, 0x06, 0x2000},
                 {MP_FORMAT_EXTASIE, MP_MODE_MIXED, 0xF2, 0x2000},
                 {MP_FORMAT_PAIR, MP_MODE_COLOR, 0x06, 0x2000},
                 {MP_FORMAT_PACKBYTES, MP_MODE_COLOR, 0x08, 0x4001},
                 {MP_FORMAT_PACKBYTES, MP_MODE_HGR, 0x08, 0x4000},
                 {MP_FORMAT_LZ4FH, MP_MODE_HGR, 0x08, 0x8066},
                 {MP_FORMAT_APPLESINGLE, MP_MODE_COLOR, -1, 0}};
    MpPicture picture = (round < 8 ? random_picture : varied_picture)(cases[round % 8].mode);
    MpFile files[2] = {{g_strdup("A")}, {g_strdup("A.AUX")}};
    g_auto(MpDecoded) decoded = {0};
    MpEncoding encoding;

    mp_encoding_init(&encoding, cases[round % 8].format, NULL);
    ck_assert(mp_encode(&picture, &encoding, files, NULL));
    ck_assert(files->type == cases[round % 8].type && files->aux == cases[round % 8].aux);
    ck_assert(mp_decode(files, &decoded, NULL));
    ck_assert_int_eq(decoded.encoding.format, encoding.format);
    if (encoding.format == MP_FORMAT_EXTASIE)
        forget_holes(&picture);
    assert_same_picture(&decoded.picture, &picture);
    mp_file_clear(files);
    mp_file_clear(files + 1);
}

TESTS(raw_screens_keep_their_spelling, 2 * 2 * 9)
{
    int header = round % 2 * 4, size = 8192 * (1 + round / 2 % 2) - round / 4;
    guint8 data[4 + MP_SCREEN_SIZE] = {0x00, 0x40, size & 0xFF, size >> 8, 0x12};
    g_auto(MpDecoded) decoded = {0};
    MpFile files[2] = {0};

    ck_assert(decode("any name", data + 4 - header, size + header, &decoded, NULL));
    ck_assert_int_eq(decoded.picture.bytes[0][0], 0x12);
    ck_assert_int_eq(mp_mode_has_pairs(decoded.picture.mode), size <= 8192);
    mp_encode(&decoded.picture, &decoded.encoding, files, NULL);
    ck_assert_int_eq(g_bytes_get_size(files->data), size + header);
    ck_assert(memcmp(g_bytes_get_data(files->data, NULL), data + 4 - header, size + header) == 0);
    mp_file_clear(files);
}

TEST(the_mode_comes_from_the_type_or_the_name)
{
    static const struct {
        const char *name;
        int size, mode_byte;
        MpMode mode;
    } cases[] = {{"A#082000", 16384, 2, MP_MODE_MONO},        {"A#082000", 16384, 7, MP_MODE_COLOR},
                 {"A#082000", 8192, 0, MP_MODE_HGR_MONO},     {"A#062000", 8192, 0, MP_MODE_HGR},
                 {"A#062000", 16384, 2, MP_MODE_COLOR},       {"a.A2fm", 16384, 0, MP_MODE_MONO},
                 {"A.A2HR#062000", 8192, 0, MP_MODE_HGR_MONO}};

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        guint8 data[MP_SCREEN_SIZE] = {[0x78] = cases[i].mode_byte};
        g_auto(MpDecoded) decoded = {0};

        ck_assert(decode(cases[i].name, data, cases[i].size, &decoded, NULL));
        ck_assert_int_eq(decoded.picture.mode, cases[i].mode);
    }
}

TEST(type_08_gets_its_mode_byte)
{
    write_screen("in", &(MpPicture){0});
    cli("convert", "in", "OUT#082000", "--mode", "mono");
    ck_assert_int_eq(((const guint8 *)g_bytes_get_data(read_file("OUT#082000"), NULL))[0x78], 2);
}

TEST(purplesoft_pairs_open_from_either_half)
{
    guint8 aux[8192] = {0x11, [0x79] = 9, 'S'}, main[8192] = {0x22};

    write_file("X.FOTO1", aux, sizeof aux);
    write_file("X.FOTO2", main, sizeof main);
    cli("info", "X.FOTO1");
    assert_contains(printed, "format: purplesoft\nmode: mono");
    cli("convert", "X.FOTO2", "out.dhgr");
    ck_assert_mem_eq(read_screen("out.dhgr", MP_MODE_MONO).bytes[0], "\x11\x22", 2);
}

TEST(an_extasie_count_of_zero_is_256)
{
    guint8 data[2 + 2 * 60 + 50] = {0};
    g_auto(MpDecoded) decoded = {0};

    for (int i = 0; i < 60; i++) {
        data[2 + 2 * i] = 0x80;
        data[3 + 2 * i] = i;
    }
    ck_assert(decode("padded, with no length.f2", data, sizeof data, &decoded, NULL));
    ck_assert_mem_eq(decoded.picture.bytes[64], "\0\x1E\1\x1F", 4);
}

/* Runs of two between single bytes are the worst case for Extasie's own packing: 20,482 bytes. */
TEST(every_screen_fits_in_what_extasie_loads)
{
    MpPicture picture = solid_picture(MP_MODE_MIXED, 9);

    for (int y = 2; y < MP_HEIGHT; y += 3)
        memset(picture.bytes[y], 0xFF, MP_ROW_BYTES);
    write_screen("in", &picture);
    cli("convert", "in", "a.f2", "--mode", "mixed");
    ck_assert_str_eq(complained, "");
    ck_assert_int_le(g_bytes_get_size(read_file("a.f2")), 15484);
    cli("convert", "a.f2", "back.dhgr");
    ck_assert(same_files("in", "back.dhgr"));
}

TESTS(whole_sectors_and_a_byte_too_many_are_read_and_kept, 8)
{
    static const struct {
        int length, size; /* A length of 0 stands for no header. */
    } cases[] = {{0x1FF8, 8192},  {0x2000, 8448},  {0x2001, 8448}, {0x2001, 8197},
                 {0x3FF8, 16384}, {0x4000, 16640}, {0, 8193},      {0, 16385}};
    int length = cases[round].length, size = cases[round].size, start = length ? 4 : 0;
    guint8 file[16640] = {0x00, 0x40, length & 0xFF, length >> 8};

    for (int i = start; i < size; i++)
        file[i] = g_random_int();
    write_file("in", file, size);
    cli("convert", "in", "out.bin");
    GBytes *screen = read_file("out.bin");

    ck_assert_int_eq(g_bytes_get_size(screen), size < 16000 ? 8192 : 16384);
    ck_assert_mem_eq(g_bytes_get_data(screen, NULL), file + start, g_bytes_get_size(screen) - 8);

    g_auto(MpOpened) opened = {0};

    ck_assert(mp_open("in", &opened, NULL));
    opened.picture.bytes[0][0] = ++file[start];
    ck_assert(mp_place_save(opened.place, &opened.picture, &(MpOutput){0}, NULL));
    write_file("expected", file, size);
    ck_assert(same_files("in", "expected"));
}

TESTS(other_files_say_what_they_are_whatever_their_size, 9)
{
    static const struct {
        char start[16];
        int size;
        const char *words;
    } cases[] = {{"", 1024, "zeros"},
                 {"", 32768, "zeros"},
                 {"", 143360, "unformatted disk"},
                 {"RIFF\xF2\x1F\0\0WEBPVP8 ", 8186, "WebP"},
                 {"%PDF-1.4", 16384, "PDF"},
                 {"\0\x20\0\0\xE0\xA5", 8192, "Aseprite format; save it as PNG or GIF"},
                 {"N\xF5"
                  "F\xE9l\xE5",
                  8192, "ShrinkIt archive; unpack it with NuLib2"},
                 {"N\xF5"
                  "F\xE9l\xE5",
                  90000, "ShrinkIt"},
                 {"A2R3\xFF\n\r\n", 2000000, "flux"}};
    g_autofree char *data = g_malloc0(cases[round].size);

    memcpy(data, cases[round].start, sizeof cases[round].start);
    write_file("a", data, cases[round].size);
    ck_assert_int_eq(run((CLI), "info", "a"), 1);
    assert_contains(complained, cases[round].words);
}

TESTS(a_packed_file_that_is_cut_anywhere_is_refused, 4)
{
    static const char *const names[] = {"A#F22000", "A#084001", "A#088066", "a.as"};
    MpPicture picture = varied_picture(round == 2 ? MP_MODE_HGR : MP_MODE_COLOR);
    gsize size;

    write_screen("in", &picture);
    cli("convert", "in", names[round]);
    const guint8 *data = g_bytes_get_data(read_file(names[round]), &size);

    for (gsize cut = 0; cut + 10 < size; cut += 1 + cut / 20) {
        g_auto(MpDecoded) decoded = {0};
        g_autoptr(GError) error = NULL;

        ck_assert(!decode(names[round], data, cut, &decoded, &error) && error);
    }
}

TESTS(our_png_reopens_as_the_same_bytes_and_mode, MP_N_MODES)
{
    MpPicture picture = random_picture(round);

    write_screen("in#060400", &picture);
    write_screen("in", &picture);
    cli("convert", mp_mode_has_blocks(round) ? "in#060400" : "in", "out.png", "--mode",
        mp_modes[round].name, "--display", "composite", round % 2 ? "--native" : NULL);
    cli("info", "out.png");
    assert_contains(printed, text("mode: %s\n", mp_modes[round].name));
    cli("convert", "out.png", "back#060400", "--format", "raw");
    ck_assert(same_files("in", "back#060400"));
}

TEST(the_palette_is_written_for_gimp)
{
    cli("palette", "p.gpl", "--palette", "iigs");
    const char *lines = g_bytes_get_data(read_file("p.gpl"), NULL);

    ck_assert(g_str_has_prefix(lines, "GIMP Palette\n"));
    assert_contains(lines, "\n221   0  51\tMagenta\n");
}

TEST(dots_that_spell_a_length_are_no_dos_header)
{
    guint8 data[MP_SCREEN_SIZE] = {0x80, 0x80, 0xFC, 0x3F};
    g_auto(MpDecoded) decoded = {0};

    ck_assert(decode("a", data, sizeof data, &decoded, NULL));
    ck_assert_int_eq(decoded.picture.bytes[0][4], 0xFC);
}

TEST(the_sample_picture_is_mixed_and_layered_and_has_no_seams)
{
    cli("info", (SOURCE_DIR "/data/sample.mauve"));
    assert_contains(printed, "mode: mixed\n");
    assert_contains(printed, "layers: 4\n");
    assert_contains(printed, "seam dots: 0\n");
    cli("convert", (SOURCE_DIR "/data/sample.mauve"), "sample.dhr");
    MpPicture picture = read_screen("sample.dhr", MP_MODE_MIXED);

    ck_assert_int_eq(count_seams(&picture), 0);
}

TESTS(a_larger_png_has_whole_dots_and_still_opens_as_its_picture, 6)
{
    int scale = (int[]){1, 3, 8}[round / 2], lines = round % 2;
    MpPicture picture = solid_picture(MP_MODE_COLOR, MP_WHITE);

    picture.bytes[0][0] = 0x7E;
    write_screen("a.dhgr", &picture);
    cli("convert", "a.dhgr", "a.png", "--display", "mono", "--scale", text("%d", scale),
        lines ? "--scan-lines" : NULL);

    g_autoptr(GdkPixbuf) pixels = gdk_pixbuf_new_from_file("a.png", NULL);
    guint8 *top = gdk_pixbuf_get_pixels(pixels);
    int stride = gdk_pixbuf_get_rowstride(pixels);

    ck_assert(gdk_pixbuf_get_width(pixels) == 560 * scale &&
              gdk_pixbuf_get_height(pixels) == 384 * scale);
    ck_assert(top[3 * scale - 1] == 0 && top[3 * scale] == 255);
    ck_assert_int_eq(top[(2 * scale - 1) * stride + 3 * scale], lines ? 127 : 255);
    ck_assert_int_eq(top[2 * scale * stride], 255);
    cli("convert", "a.png", "b.dhgr");
    ck_assert(same_files("a.dhgr", "b.dhgr"));
    ck_assert_int_eq(run((CLI), "convert", "a.dhgr", "c.dhgr", "--scan-lines"), 2);
    ck_assert_int_eq(run((CLI), "convert", "a.dhgr", "c.png", "--scale", "9"), 2);
}
