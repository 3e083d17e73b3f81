#include "audit.h"
#include "disk-kit.h"
#include "floppy.h"

#include "base/error.h"
#include "storage/open.h"

static GBytes *random_bytes(int most)
{
    int size = g_random_int_range(0, most);
    guint8 *data = g_malloc(size);

    for (int i = 0; i < size; i++)
        data[i] = g_random_int();
    return g_bytes_new_take(data, size);
}

TESTS(random_changes_keep_contents_counts_and_bitmaps_right, 18)
{
    gboolean dos = round % 3 == 0;
    const char *path = dos ? "d.do" : "d.po";
    g_autoptr(GHashTable) expected =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_bytes_unref);
    int done = 0;

    cli("disk", "new", path, "--fs", dos ? "dos33" : "prodos", "--size",
        round % 3 == 2 ? "800k" : "140k");
    if (!dos)
        add_folder(path);
    g_autoptr(MpDisk) disk = mp_disk_load(path, NULL);

    for (int step = 0; step < 250; step++) {
        const char *name = text("%sF%d", !dos && g_random_int_range(0, 3) == 0 ? "SUB/" : "",
                                g_random_int_range(0, round % 2 ? 130 : 20));
        g_auto(MpFile) file = {NULL, random_bytes(round % 2 ? 1100 : 40000), 6, 0x2000};
        g_autoptr(GBytes) before = mp_disk_to_bytes(disk);
        g_autoptr(GError) error = NULL;
        gboolean removes = g_random_int_range(0, 4) == 0;

        if (removes)
            ck_assert_int_eq(mp_disk_remove(disk, name, &error),
                             g_hash_table_remove(expected, name));
        else if (mp_disk_put(disk, name, &file, &error) && ++done)
            g_hash_table_insert(expected, (char *)name, g_bytes_ref(file.data));
        g_autoptr(GBytes) after = mp_disk_to_bytes(disk);
        g_autoptr(GHashTable) found = (dos ? audit_dos33 : audit_prodos)(after);
        g_autoptr(GList) names = g_hash_table_get_keys(expected);

        require(!error ||
                    (g_bytes_equal(before, after) && (removes || error->code == MP_ERROR_LIMIT)),
                "%s", error->message);
        require(g_hash_table_size(found) == g_hash_table_size(expected), "a file came or went");
        for (GList *link = names; link; link = link->next)
            require(g_bytes_equal(g_hash_table_lookup(found, link->data),
                                  g_hash_table_lookup(expected, link->data)),
                    "%s differs", (char *)link->data);
    }
    ck_assert_int_gt(done, 40);
}

TESTS(pictures_go_on_and_come_off_every_kind_of_image, 14)
{
    static const char *const names[] = {"d.dsk", "d.do",     "d.po",    "d.hdv",
                                        "d.2mg", "d.dsk.gz", "D.2MG.GZ"};
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("Été 86.dhgr", &picture);
    cli("disk", "new", names[round / 2], "--fs", round % 2 ? "dos33" : "prodos");
    ck_assert_int_eq(g_rename(names[round / 2], "nameless"), 0);
    cli("disk", "put", "nameless", "Été 86.dhgr");
    ck_assert_str_eq(printed, round % 2 ? "ETE 86\n" : "ETE.86\n");
    cli("disk", "put", "nameless", "Été 86.dhgr", "--name", "two", "--format", "pair");
    cli("disk", "get", "nameless", "two.aux", "back.dhgr");
    ck_assert(same_files("Été 86.dhgr", "back.dhgr"));
    cli("disk", "remove", "nameless", "TWO");
    cli("disk", "list", "nameless");
    ck_assert(g_str_has_prefix(printed, round % 2 ? "ETE 86\tB\t$2000\t16384\traw\t-\nDOS"
                                                  : "ETE.86\t$06\t$2000\t16384\traw\t-\nProDOS"));
}

TESTS(nibble_and_woz_images_are_read, 6)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("A", &picture);
    cli("disk", "new", "d.do", "--fs", round % 2 ? "dos33" : "prodos");
    cli("disk", "put", "d.do", "A");
    g_autoptr(GBytes) image = round < 2 ? floppy_to_nibbles(read_file("d.do"))
                                        : floppy_to_woz(read_file("d.do"), round / 2);

    write_file("image", g_bytes_get_data(image, NULL), g_bytes_get_size(image));
    cli("disk", "get", "image", "A", "back.dhgr");
    ck_assert(same_files("A", "back.dhgr"));
}

TESTS(locks_loops_and_wild_pointers_stop_a_write, 8)
{
    static const struct {
        gboolean dos;
        int offset;
        const char *bytes, *cause;
    } cases[] = {{FALSE, FIRST_RECORD + 0x1E, "\1", "locked"},
                 {FALSE, 3 * 512 + 2, "\2", "loop"},
                 {FALSE, 3 * 512 + 2, "\xFF\x7F", "outside"},
                 {FALSE, 7 * 512 + 256, "\x40", "outside"},
                 {TRUE, CATALOG + 13, "\x84", "locked"},
                 {TRUE, (18 * 16 + 15) * 256 + 20, "\x11\x0F", "overlaps the catalog"},
                 {TRUE, (18 * 16 + 15) * 256 + 20, "\x60", "outside"},
                 {TRUE, CATALOG + 11, "\x60", "outside"}};
    const char *path = make_disk(cases[round].dos);

    patch(path, cases[round].offset, cases[round].bytes, strlen(cases[round].bytes));
    assert_refused(path, "A", cases[round].cause);
}

TEST(a_wrong_bitmap_does_not_give_a_file_away)
{
    const char *path = make_disk(FALSE);
    MpPicture noise = random_picture(MP_MODE_COLOR);

    PATCH(path, 6 * 512, "\xFF\xFF\xFF\xFF\xFF");
    write_screen("B", &noise);
    cli("disk", "put", path, "B");
    cli("disk", "get", path, "A", "back.dhgr");
    ck_assert(same_files("A", "back.dhgr"));
}

TEST(a_full_disk_is_refused_and_replacing_is_asked_for)
{
    const char *path = make_disk(FALSE);

    ck_assert_int_eq(run((CLI), "disk", "put", path, "A"), 1);
    assert_contains(complained, "--replace");
    for (int i = 0; i < 7; i++)
        cli("disk", "put", path, "A", "--name", text("B%d", i));
    assert_refused(path, "C", "the disk is full");
}

TEST(a_container_keeps_its_header_and_comment)
{
    enum {
        END = 64 + 143360
    };

    write_screen("A", &(MpPicture){0});
    cli("disk", "new", "d.2mg");
    PATCH("d.2mg", 4, "TEST");
    PATCH("d.2mg", 32, "\x40\x30\x02\0\5");
    PATCH("d.2mg", 64, "boot code");
    PATCH("d.2mg", END, "hello");
    const guint8 *before = g_bytes_get_data(read_file("d.2mg"), NULL);

    cli("disk", "put", "d.2mg", "A");
    const guint8 *after = g_bytes_get_data(read_file("d.2mg"), NULL);

    ck_assert(memcmp(before, after, 64 + 1024) == 0 && memcmp(after + END, "hello", 5) == 0);
}

TEST(saving_back_keeps_the_address_and_what_an_emulator_added)
{
    const char *path = make_disk(FALSE);
    g_auto(MpOpened) opened = {0};

    PATCH(path, FIRST_RECORD + 0x20, "\x40");
    g_autoptr(MpDisk) disk = mp_disk_load(path, NULL);

    ck_assert(mp_open_on_disk(path, disk, "a", &opened, NULL));
    cli("disk", "put", path, "A", "--name", "LATER", "--format", "packbytes");
    ck_assert(!mp_place_is_taken(opened.place));
    opened.picture.bytes[0][0] = 9;
    ck_assert(mp_place_save(opened.place, &opened.picture, &(MpOutput){0}, NULL));
    cli("disk", "list", path);
    assert_contains(printed, "A\t$06\t$4000\t16384\traw\t-\nLATER\t$08\t$4001\t");
    cli("disk", "get", path, "A", "back.dhgr");
    ck_assert_int_eq(read_screen("back.dhgr", MP_MODE_COLOR).bytes[0][0], 9);
}

TEST(names_from_a_disk_stay_text)
{
    const char *path = make_disk(TRUE);

    PATCH(path, CATALOG + 14, "../\x1B[2J\n");
    cli("disk", "list", path);
    ck_assert(g_str_has_prefix(printed, "../^[[2J^J\tB"));
}

TEST(a_gzip_that_unpacks_past_the_limit_is_refused)
{
    ck_assert_int_eq(run("sh", "-c", "head -c 70000000 /dev/zero | gzip -1 > big.dsk.gz"), 0);
    ck_assert_int_eq(run((CLI), "disk", "list", "big.dsk.gz"), 1);
    assert_contains(complained, "64 MB");
}
