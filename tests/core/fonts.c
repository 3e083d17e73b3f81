/* Our fonts, the machine's, and the shelf that keeps them. */
#include "hand.h"

#include "storage/disk-file.h"
#include "storage/font-files.h"
#include "storage/shelf.h"

static MpPlate *set_words(const char *words, const MpFont *font, int unit)
{
    MpPlate *plate = g_new0(MpPlate, 1);

    mp_lettering_free(mp_lettering_new(words,
                                       &(MpTextStyle){font, font->height ? font->height : 18},
                                       (MpPoint){0}, (MpPoint){unit, 1}, plate));
    return plate;
}

/* The first dots of a row, as "#" and ".". */
static const char *spell(const char *words, const MpFont *font, int unit, int y, int count)
{
    g_autofree MpPlate *plate = set_words(words, font, unit);
    char dots[MP_WIDTH + 1] = {0};

    for (int x = 0; x < count; x++)
        dots[x] = plate->inks[y][x] ? '#' : '.';
    return text("%s", dots);
}

/* Its "A" has two rows: $05, and the same with the hi-res delay. */
static GBytes *make_toolkit_font(int codes)
{
    guint8 *data = g_malloc0(8 * codes);

    memcpy(data + 8 * ('A' - (128 - codes)), (guint8[]){0x05, 0x85}, 2);
    return g_bytes_new_take(data, 8 * codes);
}

/* Two rows tall and two bytes wide. Its "A" is ten dots wide. */
static GBytes *make_mouse_font(void)
{
    enum {
        SIZE = 3 + 128 + 128 * 2 * 2
    };
    guint8 *data = g_malloc0(SIZE);

    memcpy(data, (guint8[]){0x80, 127, 2}, 3);
    data[3 + 'A'] = 10;
    for (int i = 0; i < 4; i++)
        data[3 + 128 * (1 + i) + 'A'] = "\x41\x01\x02\x02"[i];
    return g_bytes_new_take(data, SIZE);
}

TESTS(fonts_tell_all_french_letters_apart, 3)
{
    const MpFont *fonts[] = {&mp_small_font, &mp_80_font, mp_font_get("Sans")};
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);

    for (const char *at = round == 2 ? "?eéèêEÉ"
                                     : "?aàâæcçeéèêëiîïoôœuùûüyÿAÀÂÆCÇEÉÈÊËIÎÏOÔŒUÙÛÜYŸ«»€";
         *at; at = g_utf8_next_char(at)) {
        MpPlate *plate =
            set_words(text("%.*s", (int)(g_utf8_next_char(at) - at), at), fonts[round], 4);

        require(g_hash_table_add(seen, g_bytes_new_take(plate, sizeof plate->inks)),
                "%.2s looks like another", at);
    }
    ck_assert_int_ge(g_hash_table_size(seen), 7);
}

TEST(mauve_80_has_80_columns_of_eight_rows)
{
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);

    for (int letter = ' '; letter <= '~'; letter++) {
        g_autofree char *line = g_strnfill(80, letter);
        MpPlate *plate = g_new0(MpPlate, 1);
        g_autoptr(MpLettering) lettering = mp_lettering_new(line, &(MpTextStyle){&mp_80_font, 8},
                                                            (MpPoint){0}, (MpPoint){1, 1}, plate);

        assert_rect(lettering->rect, "0,0 560x8");
        ck_assert(g_hash_table_add(seen, g_bytes_new_take(plate, sizeof plate->inks)));
    }
    g_autofree MpPlate *accented = set_words("ÉÇçÿ", &mp_80_font, 1);

    ck_assert(accented->top == 0 && accented->bottom == 8);
}

TESTS(a_toolkit_font_is_read_with_its_delay, 2)
{
    g_autoptr(GBytes) file = make_toolkit_font(round ? 128 : 96);
    const MpFont *font = mp_font_from_file("T", file);

    ck_assert_str_eq(spell("AÀ", font, 1, 0, 21), "##..##........##..##.");
    ck_assert_str_eq(spell("A", font, 1, 1, 8), ".##..##.");
    ck_assert_str_eq(spell("A", font, 4, 0, 13), "####....####.");
}

TEST(a_mousegraphics_font_is_read_with_its_widths)
{
    g_autoptr(GBytes) file = make_mouse_font(), cut = g_bytes_new_from_bytes(file, 0, 600);
    const MpFont *font = mp_font_from_file("M", file);

    ck_assert_str_eq(spell("AA", font, 1, 0, 20), "#.....##..#.....##..");
    ck_assert_str_eq(spell("A", font, 1, 1, 10), ".#......#.");
    ck_assert_ptr_null(mp_font_from_file("M", cut));
}

SHARED_TESTS(real_fonts_are_read, 5)
{
    static const struct {
        const char *file, *label;
        int height;
    } fonts[] = {{"ATHENS#070000", "ATHENS", 12},
                 {"COLOSSAL.SET#0674FD", "COLOSSAL.SET", 8},
                 {"MINI#070000", "MINI", 8},
                 {"MP.FONT#060000", "MP.FONT", 9},
                 {"STANDARD#070000", "STANDARD", 8}};
    g_autoptr(GPtrArray) found =
        mp_read_fonts(text(SHARED "samples/fonts/%s", fonts[round].file), NULL);
    const MpFont *font = found->pdata[0];

    ck_assert_str_eq(font->label, fonts[round].label);
    ck_assert_int_eq(font->height, fonts[round].height);
    ck_assert_ptr_nonnull(strchr(spell("H", font, 1, 4, 14), '#'));
    ck_assert_ptr_null(strchr(spell(" ", font, 1, 4, 14), '#'));
}

TESTS(fonts_are_found_on_a_disk_among_other_files, 2)
{
    g_autoptr(MpDisk) disk = mp_disk_new(round, MP_BLOCKS_140K, "d.dsk", NULL);
    g_autoptr(GBytes) toolkit = make_toolkit_font(96), mouse = make_mouse_font(),
                      code = g_bytes_new_take(g_strnfill(768, '\xEA'), 768);
    g_autoptr(GError) error = NULL;

    ck_assert(mp_disk_put(disk, "CODE", &(MpFile){.data = code, .type = 6}, NULL) &&
              mp_disk_save(disk, "d.dsk", &(MpOutput){0}, NULL));
    ck_assert_ptr_null(mp_read_fonts("d.dsk", &error));
    assert_error(error, "d.dsk: this disk has no");
    ck_assert(mp_disk_put(disk, "ONE", &(MpFile){.data = toolkit, .type = 6}, NULL) &&
              mp_disk_put(disk, "TWO", &(MpFile){.data = mouse, .type = 6}, NULL) &&
              g_unlink("d.dsk") == 0 && mp_disk_save(disk, "d.dsk", &(MpOutput){0}, NULL));

    g_autoptr(GPtrArray) fonts = mp_read_fonts("d.dsk", NULL);

    ck_assert(fonts->len == 2 && fonts->pdata[0] == mp_font_from_file("ONE", toolkit) &&
              fonts->pdata[1] == mp_font_from_file("TWO", mouse));
    write_file("notes", "text", 4);
    ck_assert_ptr_null(mp_read_fonts("notes", &error));
    assert_error(error, "notes: neither");
}

TEST(the_shelf_keeps_two_fonts_of_one_name_apart)
{
    g_autoptr(GBytes) toolkit = make_toolkit_font(96), mouse = make_mouse_font();
    const MpFont *first = mp_shelf_keep_font(mp_font_from_file("A/B", toolkit), NULL),
                 *second = mp_shelf_keep_font(mp_font_from_file("A/B", mouse), NULL);

    ck_assert_str_eq(second->label, "A-B 2");
    ck_assert_ptr_eq(mp_shelf_keep_font(first, NULL), first);
    ck_assert_ptr_eq(mp_shelf_find_font(second->name), second);
    mp_shelf_forget_font(first);

    g_autoptr(GPtrArray) kept = mp_shelf_list_fonts();

    ck_assert(kept->len == 1 && kept->pdata[0] == second);
    ck_assert_ptr_eq(mp_shelf_find_font(first->name), &mp_small_font);
}

TEST(the_kit_has_only_sizes_that_exist)
{
    static const int asked[] = {6, 12, 17, 34, 96}, small[] = {12, 12, 12, 36, 96},
                     eighty[] = {8, 16, 16, 32, 96};
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    for (guint i = 0; i < G_N_ELEMENTS(asked); i++) {
        WITH(kit.text = (MpTextStyle){&mp_small_font, asked[i]});
        ck_assert_int_eq(mp_editor_get_kit(editor)->text.size, small[i]);
        WITH(kit.text = (MpTextStyle){&mp_80_font, asked[i]});
        ck_assert_int_eq(mp_editor_get_kit(editor)->text.size, eighty[i]);
    }
}
