/* The files that disks come in. */
#include "audit.h"
#include "disk-kit.h"
#include "floppy.h"

static const guint8 *read_bytes(const char *path)
{
    return g_bytes_get_data(read_file(path), NULL);
}

static void assert_holds(const char *path, const char *name)
{
    cli("disk", "get", path, name, "back.dhgr");
    ck_assert(same_files("A", "back.dhgr"));
}

static void zip(const char *name, const char *files)
{
    ck_assert_int_eq(run("sh", "-c", text("/usr/bin/python3 -m zipfile -c %s %s", name, files)), 0);
}

TESTS(a_macbinary_wrapper_is_kept, 2)
{
    const char *plain = make_disk(round);

    PATCH("mac", 0, "\0\1D");
    PATCH("mac", 83, "\0\2\x30\0\0\0\0\4");
    patch("mac", 128, read_bytes(plain), 143360);
    PATCH("mac", 128 + 143360, "fork");
    const guint8 *before = read_bytes("mac");

    assert_holds("mac", "A");
    g_setenv("SOURCE_DATE_EPOCH", "0", TRUE);
    cli("disk", "put", "mac", "A", "--name", "B");
    cli("disk", "put", plain, "A", "--name", "B");
    ck_assert(memcmp(read_bytes("mac"), before, 128) == 0 &&
              memcmp(read_bytes("mac") + 128, read_bytes(plain), 143360) == 0);
    ck_assert_str_eq((const char *)read_bytes("mac") + 128 + 143360, "fork");
}

TEST(a_diskcopy_image_gets_a_new_checksum_and_keeps_its_tags)
{
    guint32 sum = 0;

    write_screen("A", &(MpPicture){{{1}}});
    cli("disk", "new", "d.po", "--size", "800k");
    PATCH("dc", 0, "\1D");
    PATCH("dc", 64, "\0\x0C\x80\0\0\0\0\4\0\0\0\0\0\0\0\0\1\x24\1\0");
    patch("dc", 84, read_bytes("d.po"), 819200);
    PATCH("dc", 84 + 819200, "tags");
    cli("disk", "put", "dc", "A");

    const guint8 *image = read_bytes("dc");
    g_autoptr(GBytes) volume = g_bytes_new(image + 84, 819200);
    g_autoptr(GHashTable) files = audit_prodos(volume);

    ck_assert(g_bytes_equal(g_hash_table_lookup(files, "A"), read_file("A")));
    for (int i = 84; i < 84 + 819200; i += 2) {
        sum += image[i] * 256 + image[i + 1];
        sum = sum / 2 + (sum % 2) * 0x80000000U;
    }
    sum = GUINT32_TO_BE(sum);
    ck_assert_mem_eq(image + 72, &sum, 4);
    ck_assert_str_eq((const char *)image + 84 + 819200, "tags");
}

TEST(a_zip_with_one_disk_is_that_disk_read_only)
{
    write_file("readme", "hello", 5);
    zip("a.zip", text("readme %s", make_disk(TRUE)));
    assert_holds("a.zip", "A");
    assert_refused("a.zip", "B", "read-only");
}

TEST(a_zip_with_more_offers_all_that_it_holds)
{
    g_mkdir("été", 0755);
    make_disk(TRUE);
    g_rename(make_disk(FALSE), "été/d.po");
    cli("convert", "A", "P.AUX");
    cli("convert", "A", "E#F22000");
    zip("a.zip", "d.do été P.BIN P.AUX E#F22000");
    g_setenv("LC_ALL", "C", TRUE);
    cli("disk", "list", "a.zip");
    assert_contains(
        printed, "d.do/A\tB\t$2000\t16384\traw\t-\nété/d.po/A\t$06\t$2000\t16384\traw\t-\nP.BIN\t");
    for (const char **name = (const char *[]){"d.do/A", "été/d.po/A", "P.AUX", "E", NULL}; *name;
         name++)
        assert_holds("a.zip", *name);
    assert_refused("a.zip", "B", "read-only");
}

TESTS(a_zip_with_nothing_to_offer_says_why, 4)
{
    static const char *const cases[][2] = {
        {"echo hello > x", "holds no disk"},
        {"printf 'N\\365F\\351l\\345' > x", "x: this is a ShrinkIt"},
        {"truncate -s 70M x", "limit of 64 MB"},
        {"head -c 9000 /dev/urandom > x", "damaged"}};

    ck_assert_int_eq(run("sh", "-c", cases[round][0]), 0);
    zip("a.zip", "x");
    ck_assert(round < 3 || truncate("a.zip", 5000) == 0);
    ck_assert_int_eq(run((CLI), "info", "a.zip"), 1);
    assert_contains(complained, cases[round][1]);
}

TEST(a_block_count_of_0_stands_for_the_whole_image)
{
    const char *path = make_disk(FALSE);

    PATCH(path, HEADER + 0x25, "\0\0");
    cli("disk", "put", path, "A", "--name", "B");
    assert_holds(path, "A");
    assert_holds(path, "B");
}

TEST(a_short_hard_disk_grows_as_it_is_written_but_a_cut_one_is_refused)
{
    write_screen("A", &(MpPicture){{{1}}});
    cli("disk", "new", "d.hdv", "--size", "800k");
    ck_assert_int_eq(truncate("d.hdv", 8 * 512), 0);
    cli("disk", "put", "d.hdv", "A");
    ck_assert_int_eq(g_bytes_get_size(read_file("d.hdv")), (7 + 33) * 512);
    ck_assert_int_eq(truncate("d.hdv", 819200), 0);

    g_autoptr(GHashTable) files = audit_prodos(read_file("d.hdv"));

    ck_assert(g_bytes_equal(g_hash_table_lookup(files, "A"), read_file("A")));
    ck_assert_int_eq(truncate("d.hdv", 30 * 512), 0);
    assert_refused("d.hdv", "B", "outside the disk");
    ck_assert_int_eq(truncate(make_disk(FALSE), 100 * 512), 0);
    assert_refused("d.po", "B", "cut short");
}

/* Each track of bits becomes the times between its ones, at the end of the file. */
TEST(flux_tracks_in_a_woz_are_read)
{
    g_autoptr(GBytes) woz = floppy_to_woz(read_file(make_disk(TRUE)), 2);
    const guint8 *old = g_bytes_get_data(woz, NULL);
    g_autoptr(GByteArray) image = g_bytes_unref_to_array(g_bytes_ref(woz));
    guint8 block[512] = "FLUX\xA0";
    gsize chunk = image->len;

    memcpy(block + 8, old + 88, 160);
    memset(image->data + 88, 0xFF, 160);
    g_byte_array_append(image, block, sizeof block);
    for (int track = 0; track < 35; track++) {
        const guint8 *entry = old + 256 + 8 * block[8 + 4 * track],
                     *bits = old + 512 * (entry[0] | entry[1] << 8);
        guint start = g_byte_array_set_size(image, (image->len + 511) / 512 * 512)->len;

        for (int bit = 0, ticks = 0; bit < (entry[4] | entry[5] << 8); bit++) {
            ticks += g_random_int_range(30, 34);
            if (bits[bit / 8] << bit % 8 & 0x80) {
                g_byte_array_append(image, &(guint8){ticks}, 1);
                ticks = 0;
            }
        }
        guint count = image->len - start;

        memcpy(image->data + (entry - old),
               (guint8[]){start >> 9, start >> 17, 0, 0, count, count >> 8}, 6);
    }
    ck_assert_int_eq(chunk % 512, 0);
    write_file("flux.woz", image->data, image->len);
    assert_holds("flux.woz", "A");
}

TESTS(disks_of_other_systems_are_named, 4)
{
    static guint8 nibbles[232960];

    memset(nibbles, 0xFF, sizeof nibbles);
    memcpy(nibbles + 50, "\xD5\xAA\xB5", round == 2 ? 3 : 0);
    if (round >= 2)
        write_file("d", nibbles, sizeof nibbles);
    else if (round == 1)
        PATCH("d", 17 * 13 * 256 + 0x34, "\x23\x0D");
    else
        PATCH("d", 11 * 256, "\0\0\6\0\0\0\1P");
    ck_assert(round >= 2 || truncate("d", round ? 116480 : 143360) == 0);
    ck_assert_int_eq(run((CLI), "info", "d"), 1);
    assert_contains(complained,
                    ((const char *[]){"Pascal", "DOS 3.2", "DOS 3.2", "unformatted"}[round]));
}

TEST(a_zips_names_are_in_code_page_437_unless_it_says_otherwise)
{
    write_screen("a", &(MpPicture){0});
    ck_assert_int_eq(run("python3", "-c",
                         "import zipfile\n"
                         "with zipfile.ZipFile('a.zip', 'w') as z: z.write('a', 'QtQ.dhgr')\n"
                         "data = open('a.zip', 'rb').read().replace(b'QtQ', b'\\x82t\\x8a')\n"
                         "open('a.zip', 'wb').write(data)"),
                     0);
    cli("disk", "list", "a.zip");
    assert_contains(printed, "étè.dhgr");
}
