/* Palettes from files, and the files that keep them. */
#include "harness.h"

#include "formats/palette.h"
#include "image/image.h"
#include "project-kit.h"

/* Every channel is a doubled digit, so that three digits can spell it too. */
static guint32 get_digits(int color)
{
    return color << 8 | (15 - color) << 4 | (color * 7 & 15);
}

static int get_level(int color, int channel)
{
    return (get_digits(color) >> (8 - 4 * channel) & 15) * 17;
}

/* In `each`, {H} stands for six digits, {T} for three, {D} for three numbers and {N} for the index.
 */
static const char *spell(const char *start, const char *each, const char *end, int count)
{
    g_autoptr(GString) list = g_string_new(start);

    for (int i = 0; i < count; i++) {
        int red = get_level(i % 16, 0), green = get_level(i % 16, 1), blue = get_level(i % 16, 2);

        g_string_append(list, each);
        g_string_replace(list, "{H}", text("%02x%02X%02x", red, green, blue), 0);
        g_string_replace(list, "{T}", text("%03X", get_digits(i % 16)), 0);
        g_string_replace(list, "{D}", text("%3d %3d\t%3d", red, green, blue), 0);
        g_string_replace(list, "{N}", text("%d", i), 0);
    }
    return text("%s%s", list->str, end);
}

static void write_text(const char *path, const char *words)
{
    write_file(path, words, strlen(words));
}

static void assert_reads(gconstpointer data, gsize size)
{
    g_autoptr(GBytes) file = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    int palette = mp_palette_from_file(file, &error);

    ck_assert_msg(palette >= 0, "%s", error->message);
    for (int i = 0; i < MP_N_COLORS; i++)
        ck_assert_uint_eq(mp_palette_color(palette, i),
                          mp_rgb(get_level(i, 0), get_level(i, 1), get_level(i, 2)));
}

static const char *const spellings[][3] = {
    {"", "{H}\n", ""},
    {"\xEF\xBB\xBF", "#{H}\r\n", "\r\n\r\n"},
    {"", "${H}\r", "\x1A"},
    {"", "{T} ", ""},
    {"# Sixteen colors, was #123456\n", "#{T}, ", ""},
    {"/* Not\n 0x123456 */\nuint32_t colors[16] = {\n", "    0x{H}, // color {N}\n", "};\n"},
    {"[", "\"#{H}\",", "]"},
    {";paint.net Palette File\n;Colors: 16\n", "FF{H}\n", ""},
    {":root {\n", "  --color{N}: #{H}ff;\n", "}"},
    {"Mes couleurs pr\xE9\x66\xE9r\xE9\x65s\nn;nom;hex\n", "{N};Bleu;#{H}\n", ";;\n"},
    {"", "{N}\t{H}\xC2\xA0 ; not 123456\n", ""},
    {"", " dw $0{T}\n", ""},
    {"", "rgb({D})\n", ""},
    {"JASC-PAL\r\n0100\r\n16\r\n", "{D}\r\n", ""},
    {"\xEF\xBB\xBFGIMP Palette\r\nName: 123456\r\nColumns: 4\r\n#111\r\n", "{D}\t#ABCDEF\r\n", ""},
    {"GIMP Palette\nChannels: RGBA\n#\n", "{D} 255\tUntitled\n\n", ""},
    {"", "#FF{H}\n", ""},
    {"", "0x{H}FF,\n", ""},
    {"JASC-PAL\n0100\n16\n", "{D} 255\n", ""},
    {"index r g b\n", "{N} {D}\n", ""},
    {"", "Gray {N}: {D}\n", ""},
};

TESTS(palettes_are_read_as_people_write_them, G_N_ELEMENTS(spellings))
{
    const char *list = spell(spellings[round][0], spellings[round][1], spellings[round][2], 16);

    assert_reads(list, strlen(list));
}

TEST(palettes_follow_their_headers_and_their_numbers)
{
    g_autoptr(GString) table = g_string_new("Name,Blue,Green,Red,Index\n");

    for (int i = 15; i >= 0; i--)
        g_string_append_printf(table, "\"Gray 1, or so\",%d,%d,%d,%d\n", get_level(i, 2),
                               get_level(i, 1), get_level(i, 0), i);
    assert_reads(table->str, table->len);
}

TESTS(palettes_that_are_padded_give_their_first_colors, 2)
{
    g_autoptr(GString) list =
        g_string_new(round ? spell("JASC-PAL\r\n0100\r\n256\r\n", "{D}\r\n", "", 16)
                           : spell("", "FF{H}\n", "", 16));

    for (int i = 16; i < (round ? 256 : 96); i++)
        g_string_append(list, round ? "0 0 0\r\n" : "FFFFFFFF\n");
    assert_reads(list->str, list->len);
}

TESTS(palettes_are_read_from_photoshops_tables, 2)
{
    guint8 table[772] = {[769] = 16, 0xFF, 0xFF};

    for (int i = 0; i < 3 * MP_N_COLORS; i++)
        table[i] = get_level(i / 3, i % 3);
    assert_reads(table, round ? 772 : 768);
}

TESTS(palettes_are_read_from_images_of_swatches, 3)
{
    int across = 16 >> round, side = 1 + 4 * round;
    g_autoptr(MpImage) image = mp_image_new(across * side, 16 / across * side);

    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            for (int c = 0; c < 4; c++)
                mp_image_at(image, x, y)[c] =
                    c < 3 ? get_level(y / side * across + x / side, c) : 255;

    g_autoptr(GBytes) png = mp_image_to_file(image);

    assert_reads(g_bytes_get_data(png, NULL), g_bytes_get_size(png));
}

TEST(palettes_are_read_from_utf16)
{
    gsize size;
    g_autofree char *wide = g_convert(spell("\xEF\xBB\xBF", "#{H}\r\n", "", 16), -1, "UTF-16LE",
                                      "UTF-8", NULL, &size, NULL);

    assert_reads(wide, size);
}

TEST(bad_palettes_are_refused_by_file_line_and_cause)
{
    const char *const cases[][2] = {
        {spell("", "{H}\n", "", 15), "p.txt: line 15: the colors end here, after 15"},
        {spell("\n", "{H}\r\n", "", 17), "p.txt: line 18: this is a 17th color"},
        {spell("", "{H}\n", "#12345\n", 3), "p.txt: line 4: “#12345” is not a color"},
        {spell("", "{H}\n", "12345G\n", 15), "p.txt: line 16: “12345G” is not a color"},
        {spell("GIMP Palette\n", "{D}\n", "0 256 0\n", 2), "p.txt: line 4: “0 256 0” is not"},
        {"", "p.txt: not a GIMP palette"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_text("p.txt", cases[i][0]);
        ck_assert_int_eq(run((CLI), "palette", "out.gpl", "--palette", "p.txt"), 1);
        assert_contains(complained, cases[i][1]);
        ck_assert(!exists("out.gpl"));
    }
    ck_assert_int_eq(run((CLI), "palette", "out.gpl", "--palette", "missing.gpl"), 1);
    assert_contains(complained, "missing.gpl: ");
    ck_assert_int_eq(run((CLI), "palette", "out.gpl", "--palette", "applewim"), 2);
    assert_contains(complained, "applewin|");
}

TEST(palettes_that_we_write_read_back_and_names_win_over_files)
{
    write_text("iigs", spell("", "{H}\n", "", 16));
    for (int i = 0; i < 2; i++) {
        cli("palette", "a.gpl", "--palette", i ? "./iigs" : "iigs");
        cli("palette", "b.gpl", "--palette", "a.gpl");
        ck_assert(same_files("a.gpl", "b.gpl"));
        ck_assert_int_eq(run("cat", "b.gpl"), 0);
        assert_contains(printed, i ? " 17 238 119\tMagenta" : "221   0  51\tMagenta");
    }
}

static void assert_png(const char *path, int version, MpRgb rgb)
{
    g_autoptr(MpImage) image = mp_image_from_bytes(read_file(path), NULL);

    ck_assert_int_eq(*(const guint8 *)g_bytes_get_data(image->chunk, NULL), version);
    ck_assert_uint_eq(mp_rgb(image->rgba[0], image->rgba[1], image->rgba[2]), rgb);
}

TEST(palettes_are_kept_by_projects_and_pngs)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 1);

    write_screen("a.dhgr", &picture);
    write_text("p.txt", spell("", "{H}\n", "", 16));
    cli("convert", "a.dhgr", "a.mauve", "--mode", "color", "--palette", "p.txt");
    ck_assert_int_eq(g_unlink("p.txt"), 0);
    cli("convert", "a.mauve", "b.png", "--scan-lines");
    ck_assert_str_eq(complained, "");
    assert_png("b.png", 4, 0xFF11EE77);
    cli("convert", "b.png", "c.png");
    assert_png("c.png", 3, 0xFF11EE77);
    cli("convert", "c.png", "d.png", "--palette", "iigs");
    assert_png("d.png", 1, 0xFFDD0033);
    cli("convert", "c.png", "b.dhgr");
    ck_assert(same_files("a.dhgr", "b.dhgr"));
}

TEST(palettes_are_kept_by_the_recovery_file)
{
    g_autoptr(MpDocument) document = mp_document_new(MP_MODE_COLOR),
                          heir = mp_document_new(MP_MODE_COLOR);
    g_autoptr(GString) complaints = g_string_new(NULL);
    MpRgb rgb[MP_N_COLORS] = {[9] = 0x123456};

    mp_editor_set_look(document->editor, &(MpLook){MP_DISPLAY_RGB, mp_palette_from_colors(rgb)});
    mp_editor_mark_modified(document->editor);
    mp_document_preserve(document);

    g_autoptr(GPtrArray) found = mp_recovery_claim_all(complaints);

    ck_assert_uint_eq(found->len, 1);
    mp_document_recover(heir, found->pdata[0]);
    ck_assert_uint_eq(mp_palette_color(mp_editor_get_look(heir->editor)->palette, 9), 0xFF123456);
}
