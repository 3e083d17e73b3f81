/* Real files, against the answers that come with them. */
#include "harness.h"

#include "disk/open.h"
#include "storage/open.h"

#define SAMPLES SHARED "samples/"

/* Calls `check` with the fields of each line after the first, and returns the sum of its results.
 */
static int check_table(const char *path, int (*check)(char **fields))
{
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(read_file(path), NULL), "\n", -1);
    int count = 0;

    for (char **line = lines + 1; *line && **line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, "\t", -1);

        count += check(fields);
    }
    return count;
}

static int check_picture(char **fields)
{
    g_auto(MpOpened) opened = {0};
    g_autoptr(GError) error = NULL;
    guint8 memory[MP_SCREEN_SIZE];

    if (!*fields[2])
        return 0;
    require(mp_open(text(SAMPLES "%s", fields[0]), &opened, &error), "%s", error->message);
    if (g_str_has_suffix(fields[0], "MAINFIRST"))
        mp_picture_swap_banks(&opened.picture);
    memset(opened.picture.holes, 0, sizeof opened.picture.holes);
    mp_picture_to_memory(&opened.picture, memory);
    g_autofree char *digest = g_compute_checksum_for_data(G_CHECKSUM_SHA256, memory,
                                                          mp_picture_memory_size(&opened.picture));

    require(g_str_equal(digest, fields[2]), "%s has another screen", fields[0]);
    return 1;
}

SHARED_TEST(every_sample_picture_gives_its_screen)
{
    ck_assert_int_ge(check_table(SAMPLES "FILES.tsv", check_picture), 34);
}

static int check_entry(char **fields)
{
    const char *path = text(SAMPLES "disks/%s", fields[0]);
    g_autoptr(MpDisk) disk = mp_disk_load(path, NULL);
    const MpEntry *entry = mp_disk_find(disk, fields[1]);
    g_auto(MpOpened) opened = {0};
    g_auto(MpFile) file = {0};
    gsize size = g_ascii_strtoull(fields[4], NULL, 10);

    require(entry, "%s lacks %s", fields[0], fields[1]);
    if (size > MP_PICTURE_FILE_LIMIT || (mp_disk_get_fs(disk) == MP_FS_DOS33 && *fields[2] != 'B'))
        return 0;
    require(mp_disk_read(disk, entry, &file, NULL), "%s of %s cannot be read", fields[1],
            fields[0]);
    /* The table takes the first four dots of Video-7's pictures for a header. */
    int skipped = g_str_equal(fields[0], "video7-demo.dsk") && size == 16380 ? 4 : 0;
    g_autoptr(GBytes) data = g_bytes_new_from_bytes(file.data, skipped, entry->size - skipped);
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, data);

    require(g_str_equal(digest, fields[5]), "%s of %s differs", fields[1], fields[0]);
    if ((size >= 8184 && size <= 8192) || (size >= 16376 && size <= 16384) ||
        g_str_equal(fields[2], "08"))
        require(mp_open_on_disk(path, disk, fields[1], &opened, NULL), "%s of %s does not open",
                fields[1], fields[0]);
    return 1;
}

SHARED_TEST(every_file_of_every_sample_disk_reads_and_each_picture_opens)
{
    ck_assert_int_ge(check_table(SAMPLES "CATALOGS.tsv", check_entry), 300);
}

SHARED_TESTS(extasie_pictures_come_back_byte_for_byte, 5)
{
    static const char *const names[] = {"EXTASIE", "ELEPHANT", "BASTILLE", "TROMPE", "PORTRAIT"};
    const char *path = text(SAMPLES "extasie/%s#F22000", names[round]);

    cli("convert", path, "raw.dhgr");
    cli("convert", "raw.dhgr", "again.f2");
    ck_assert(same_files(path, "again.f2"));
}

/* The second picture is too rough for Extasie's own way of packing. */
SHARED_TESTS(extasie_itself_unpacks_what_we_write, 2)
{
    MpPicture picture = random_picture(MP_MODE_MIXED);

    memset(picture.bytes[30], 0x55, (round ? 9 : 140) * sizeof picture.bytes[0]);
    for (int y = 0; round && y < MP_HEIGHT; y += 3)
        memcpy(picture.bytes[y + 1], picture.bytes[y], MP_ROW_BYTES);
    write_screen("in", &picture);
    cli("convert", "in", "out.f2");
    ck_assert_msg(run("/usr/bin/python3", text(SHARED "extasie-unpack"), "out.f2", "back") == 0,
                  "%s", complained);
    ck_assert(
        memcmp(read_screen("back", MP_MODE_MIXED).bytes, picture.bytes, sizeof picture.bytes) == 0);
}

SHARED_TEST(modes_are_guessed_from_the_content)
{
    static const char *const cases[][2] = {{"PIE", "mixed"},
                                           {"THEXDER.A2FC#062000", "color"},
                                           {"MONARCH#062000", "color"},
                                           {"LAKESHORE", "color"},
                                           {"venice.dhgr", "color"}};

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        cli("convert", text(SAMPLES "dhgr/%s", cases[i][0]), "nameless.bin");
        cli("info", "nameless.bin");
        assert_contains(printed, text("mode: %s\n", cases[i][1]));
    }
}

SHARED_TEST(a_file_of_type_f2_that_is_no_picture_is_refused)
{
    ck_assert_int_eq(run((CLI), "info", (SAMPLES "extasie/SCHEMA#F22000")), 1);
    assert_contains(complained, "SCHEMA#F22000: not an Extasie picture");
}

SHARED_TESTS(lz4fh_packs_as_well_as_the_samples, 3)
{
    static const char *const names[] = {"DIP.CHIPS", "CIRCLEPACK", "NOMATCH"};
    const char *path = text(SAMPLES "hgr/%s#088066", names[round]);

    cli("convert", path, "out.lz4fh");
    ck_assert_double_le(g_bytes_get_size(read_file("out.lz4fh")),
                        1.02 * g_bytes_get_size(read_file(path)));
}

/* Removing ARCHI2 must not free the blocks that FICHIER1 shares with it. */
SHARED_TESTS(writing_to_a_real_disk_harms_no_other_file, 6)
{
    static const char *const names[] = {"extasie1.dsk",        "plasma-dhgr-tk.po",
                                        "a2desktop-1.5.2mg",   "cp2-dos33.2mg",
                                        "cp2-dos33-master.po", "cp2-dos-files.do.gz"};
    GBytes *image = read_file(text(SAMPLES "disks/%s", names[round]));
    g_autoptr(MpDisk) before = mp_disk_open(g_bytes_ref(image), "", NULL);
    MpPicture picture = random_picture(MP_MODE_HGR);
    const GPtrArray *entries = mp_disk_get_entries(before);
    int added = 0;

    write_file("disk", g_bytes_get_data(image, NULL), g_bytes_get_size(image));
    write_screen("new.hgr", &picture);
    if (round == 0)
        cli("disk", "remove", "disk", "ARCHI2");
    while (run((CLI), "disk", "put", "disk", "new.hgr", "--name", text("NEW%d", added)) == 0)
        added++;
    assert_contains(complained, "is full");
    ck_assert_int_gt(added, 0);
    g_autoptr(MpDisk) after = mp_disk_load("disk", NULL);

    for (guint i = 0; i < entries->len; i++) {
        const MpEntry *entry = entries->pdata[i];
        g_auto(MpFile) old = {0}, new = {0};

        if (!g_str_has_prefix(entry->path, "ARCHI2") && mp_disk_read(before, entry, &old, NULL))
            require(mp_disk_read(after, mp_disk_find(after, entry->path), &new, NULL) &&
                        g_bytes_equal(old.data, new.data),
                    "%s changed", entry->path);
    }
    if (!g_str_has_suffix(names[round], ".gz"))
        ck_assert_mem_eq(g_bytes_get_data(read_file("disk"), NULL), g_bytes_get_data(image, NULL),
                         round == 0 ? 256 : 1024);
}

SHARED_TESTS(read_only_images_are_refused_with_a_way_out, 3)
{
    static const char *const names[] = {"heavybarrel.woz", "take1-b.nib", "cp2-prodos-locked.2mg"};
    const char *path = text(SAMPLES "disks/%s", names[round]);

    ck_assert_int_eq(run("cp", "--no-preserve=mode", path, "disk"), 0);
    write_screen("new", &(MpPicture){0});
    ck_assert_int_eq(run((CLI), "disk", "put", "disk", "new"), 1);
    assert_contains(complained, "another disk");
    ck_assert(same_files(path, "disk"));
}
