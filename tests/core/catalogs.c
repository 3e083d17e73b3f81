/* Locking and renaming, what a put carries over, and how far a catalog is read. */
#include "audit.h"
#include "disk-kit.h"

enum {
    LIST = (18 * 16 + 15) * 256, /* Of the first file on a new DOS disk. */
    DOS_RECORD = CATALOG + 11,
};

static guint8 peek(const char *path, int offset)
{
    return ((const guint8 *)g_bytes_get_data(read_file(path), NULL))[offset];
}

static void assert_holds(const char *path, const char *name, const char *file)
{
    cli("disk", "get", path, name, "back.bin");
    ck_assert(same_files(file, "back.bin"));
}

TESTS(a_file_is_locked_and_unlocked_as_its_system_does_it, 2)
{
    const char *path = make_disk(round);
    int at = round ? DOS_RECORD + 2 : FIRST_RECORD + 0x1E;

    cli("disk", "lock", path, "a");
    ck_assert_int_eq(peek(path, at), round ? 0x84 : 0x21);
    assert_refused(path, "A", "locked");
    ck_assert_int_eq(run((CLI), "disk", "rename", path, "A", "B"), 1);
    cli("disk", "unlock", path, "A");
    ck_assert_int_eq(peek(path, at), round ? 0x04 : 0xE3);
    cli("disk", "remove", path, "A");
    ck_assert_int_eq(run((CLI), "disk", "lock", path, "A"), 1);
}

TESTS(a_pair_is_renamed_and_locked_as_one_and_nothing_is_replaced, 2)
{
    const char *path = make_disk(round);

    cli("disk", "put", path, "A", "--name", "P", "--format", "pair");
    cli("disk", "put", path, "A", "--name", "Q.AUX", "--format", "packbytes");
    GBytes *before = read_file(path);

    ck_assert_int_eq(run((CLI), "disk", "rename", path, "P", "a"), 1);
    ck_assert_int_eq(run((CLI), "disk", "rename", path, "P", "q"), 1);
    assert_contains(complained, "Q.AUX already");
    ck_assert(g_bytes_equal(before, read_file(path)));
    cli("disk", "rename", path, "p.aux", "1 été");
    ck_assert_str_eq(printed, round ? "P1 ETE\n" : "P1.ETE\n");

    g_autoptr(GHashTable) files = (round ? audit_dos33 : audit_prodos)(read_file(path));
    const char *name = round ? "P1 ETE" : "P1.ETE";

    ck_assert(g_hash_table_contains(files, name) &&
              g_hash_table_contains(files, text("%s.AUX", name)));
    cli("disk", "lock", path, name);
    cli("disk", "list", path);
    assert_contains(strstr(printed, "pair\tlocked\n") + 1, "pair\tlocked\n");
    assert_holds(path, name, "A");
}

TEST(a_folder_and_a_file_in_it_are_renamed)
{
    write_screen("A", &(MpPicture){{{1}}});
    cli("disk", "new", "d.po");
    add_folder("d.po");
    PATCH("d.po", FIRST_RECORD + 0x1C, "\0\xB0\xC3");
    cli("disk", "put", "d.po", "A", "--name", "SUB/A");
    cli("disk", "rename", "d.po", "SUB/A", "SUB/B");
    ck_assert_int_eq(run((CLI), "disk", "rename", "d.po", "SUB/B", "ELSE/B"), 1);
    cli("disk", "rename", "d.po", "SUB", "X");
    assert_holds("d.po", "X/B", "A");
    ck_assert(peek("d.po", 7 * 512 + 4) == 0xE1 && peek("d.po", 7 * 512 + 5) == 'X');
    ck_assert_int_eq(peek("d.po", FIRST_RECORD + 0x1D), 0);
}

TEST(a_replaced_file_is_due_for_backup)
{
    const char *path = make_disk(FALSE);

    PATCH(path, FIRST_RECORD + 0x1E, "\xC3");
    cli("disk", "put", path, "A", "--replace", "--swap-banks");
    ck_assert_int_eq(peek(path, FIRST_RECORD + 0x1E), 0xE3);
}

TEST(a_put_keeps_the_name_and_types_that_its_input_carries)
{
    write_screen("MY.HGR#064000", &(MpPicture){.mode = MP_MODE_HGR});
    PATCH("host.as", 0, "\0\5\x16\0\0\2\0\0");
    PATCH("host.as", 24,
          "\0\3"
          "\0\0\0\3\0\0\0\x3E\0\0\0\5"
          "\0\0\0\x0B\0\0\0\x43\0\0\0\x08"
          "\0\0\0\1\0\0\0\x4B\0\0\x20\0"
          "MYPIC"
          "\0\xC3\0\6\0\0\x60\0");
    PATCH("host.as", 0x4B + 8191, "\0");
    PATCH("dos", 0, "\0\x40\0\x20");
    PATCH("dos", 4 + 8191, "\0");
    write_screen("wide", &(MpPicture){0});
    cli("convert", "wide", "E#F21234");
    cli("disk", "new", "d.po");
    for (const char **name = (const char *[]){"MY.HGR#064000", "host.as", "dos", "E#F21234", NULL};
         *name; name++)
        cli("disk", "put", "d.po", *name);
    cli("disk", "put", "d.po", "MY.HGR#064000", "--format", "lz4fh");
    cli("disk", "list", "d.po");
    assert_contains(printed, "MY.HGR\t$06\t$4000\t8192\traw\t-\nMYPIC\t$06\t$6000\t8192\traw\t-\n"
                             "DOS\t$06\t$4000\t8192\traw\t-\nE\t$F2\t$1234\t");
    assert_contains(printed, "\nMY\t$08\t$8066\t");
}

/* Junk follows the end in its own sector, and fills the next. */
TEST(a_dos_catalog_ends_at_the_first_record_never_used)
{
    const char *path = make_disk(TRUE);
    guint8 junk[256];

    memset(junk, 0x77, sizeof junk);
    patch(path, DOS_RECORD + 2 * 35, junk, 5 * 35);
    patch(path, CATALOG - 256, junk, sizeof junk);
    for (int count = 1; count < 7; count++) {
        cli("disk", "put", path, "A", "--name", text("B%d", count), "--format", "packbytes");
        cli("info", path);
        assert_contains(printed, text("entries: %d\n", count + 1));
    }
    assert_refused(path, "C", "the catalog is full");
    assert_holds(path, "A", "A");
}

TEST(a_full_dos_catalog_that_loops_is_not_written)
{
    const char *path = make_disk(TRUE);

    for (int i = 1; i < 7; i++)
        PATCH(path, DOS_RECORD + 35 * i, "\xFF");
    PATCH(path, CATALOG + 1, "\x11\x0F");
    assert_refused(path, "A", "loop");
}

/* A wild pair, a pair that names the catalog, one that names a used sector, and a looping link. */
TESTS(junk_past_the_end_of_a_sector_list_is_ignored, 4)
{
    const char *path = make_disk(TRUE);

    PATCH(path, 17 * 16 * 256 + 0x38 + 4, "\0\0");
    patch(path, round < 3 ? LIST + 12 + 2 * 65 : LIST + 1,
          &"\x77\x77\x11\x0F\1\1\x12\x0F"[2 * round], 2);
    assert_holds(path, "A", "A");
    cli("disk", "remove", path, "A");
    ck_assert_int_eq(peek(path, 17 * 16 * 256 + 0x38 + 5), 0);
    cli("info", path);
    assert_contains(printed, text("free bytes: %d\n", 32 * 16 * 256));
}

static void write_in_prodos_order(const char *from, const char *to)
{
    const guint8 *data = g_bytes_get_data(read_file(from), NULL);
    static guint8 image[143360];

    for (int unit = 0; unit < 560; unit++)
        memcpy(image + 256 * (unit % 16 % 15 ? unit ^ 15 : unit), data + 256 * unit, 256);
    write_file(to, image, sizeof image);
}

/* With one catalog sector and one list, both in sector 15, the catalog fits either order. */
TESTS(the_files_settle_the_sector_order_whatever_the_name, 6)
{
    const char *path = (const char *[]){"x.dsk", "x.do", "x.po"}[round / 2];
    MpPicture picture = random_picture(MP_MODE_HGR);

    write_screen("A", &picture);
    cli("disk", "new", "d.do", "--fs", "dos33");
    cli("disk", "put", "d.do", "A");
    PATCH("d.do", CATALOG + 1, "\0\0");
    if (round % 2)
        write_in_prodos_order("d.do", path);
    else
        g_rename("d.do", path);
    cli("disk", "put", path, "A", "--name", "B");
    if (round % 2)
        write_in_prodos_order(path, path);
    for (int i = 0; i < 2; i++)
        ck_assert_int_eq(peek(path, (18 * 16 + 14) * 256 + 4 + i), picture.bytes[0][i]);
    assert_holds(path, "A", "A");
    assert_holds(path, "B", "A");
}

TEST(a_disk_whose_order_only_a_name_could_tell_needs_that_name)
{
    write_screen("A", &(MpPicture){{{1}}});
    cli("disk", "new", "d.dsk", "--fs", "dos33");
    PATCH("d.dsk", CATALOG + 1, "\0\0");
    assert_refused("d.dsk", "A", "sector order is in doubt");
    g_rename("d.dsk", "d.po");
    cli("disk", "put", "d.po", "A");
    ck_assert_int_eq(peek("d.po", (18 * 16 + 1) * 256 + 3), 0x40);
}

TEST(folders_past_the_limit_are_named_as_that)
{
    cli("disk", "new", "d.po");
    for (int depth = 0, block = 2; depth < 33; block = 7 + depth++) {
        PATCH("d.po", block * 512 + 43,
              "\xD1"
              "D");
        patch("d.po", block * 512 + 43 + 0x11, &(guint8){7 + depth}, 1);
        PATCH("d.po", (7 + depth) * 512 + 4,
              "\xE1"
              "D");
    }
    ck_assert_int_eq(run((CLI), "disk", "list", "d.po"), 1);
    assert_contains(complained, "limit of 32");
    ck_assert(!strstr(complained, "damaged"));
}
