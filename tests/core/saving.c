/* What a save does to the file of the host. */
#include "harness.h"

#include <sys/file.h>
#include <sys/resource.h>
#include <sys/xattr.h>

#include "host/host.h"
#include "host/replace.h"
#include "storage/open.h"

static int count_files(const char *folder)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    int count = 0;

    while (g_dir_read_name(listing))
        count++;
    return count;
}

/* Root may write anywhere. */
static void act_as_a_user(gboolean user)
{
    ck_assert(getuid() != 0 || seteuid(user ? 65534 : 0) == 0);
}

static const char *read_text(const char *path)
{
    return g_bytes_get_data(read_file(path), NULL);
}

TESTS(a_failed_save_leaves_the_old_file_whole, 2)
{
    g_autoptr(MpPlace) place = mp_place_new(NULL, "folder/a.dhgr", MP_FORMAT_RAW);
    MpPicture picture = random_picture(MP_MODE_COLOR);
    g_auto(MpOutput) output = {0};
    GError *error = NULL;

    g_mkdir("folder", 0755);
    write_file("folder/a.dhgr", "old", 3);
    ck_assert(round == 0 || link("folder/a.dhgr", "twin") == 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){9000, 9000});
    ck_assert(!mp_place_save(place, &picture, &output, &error));
    assert_error(error, "a.dhgr: File too large");
    ck_assert_str_eq(read_text("folder/a.dhgr"), "old");
    ck_assert_int_eq(count_files("folder"), 1);
}

TEST(a_pair_written_in_place_is_taken_back_whole)
{
    g_autoptr(GBytes) small = g_bytes_new("new", 3),
                      large = g_bytes_new_take(g_malloc0(9999), 9999);

    write_file("a", "one", 3);
    write_file("b", "two", 3);
    ck_assert(link("a", "a2") == 0 && link("b", "b2") == 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){9000, 9000});
    ck_assert(!mp_host_write_all((MpHostFile[]){{"a", small}, {"b", large}}, 2, NULL));
    ck_assert(!mp_host_write_all((MpHostFile[]){{"a", large}, {"b", small}}, 2, NULL));
    ck_assert_str_eq(text("%s %s", read_text("a"), read_text("b")), "one two");
}

TEST(saving_keeps_a_link_and_the_permissions_and_sees_other_changes)
{
    g_auto(MpOpened) opened = {0};
    struct stat status;

    write_screen("real", &(MpPicture){0});
    ck_assert(g_chmod("real", 0640) == 0 && symlink("real", "link") == 0 &&
              mp_open("link", &opened, NULL));
    opened.picture.bytes[0][0] = 5;
    ck_assert(mp_place_save(opened.place, &opened.picture, &(MpOutput){0}, NULL) &&
              !mp_place_is_taken(opened.place));
    ck_assert(g_file_test("link", G_FILE_TEST_IS_SYMLINK) && stat("real", &status) == 0);
    ck_assert_int_eq(status.st_mode & 0777, 0640);
    ck_assert_int_eq(read_screen("real", MP_MODE_COLOR).bytes[0][0], 5);
    write_screen("real", &(MpPicture){0});
    ck_assert(mp_place_is_taken(opened.place));
}

TEST(hard_links_stay_one_file)
{
    write_screen("in", &(MpPicture){{{7}}, .mode = MP_MODE_HGR});
    g_mkdir("folder", 0755);
    write_screen("folder/a.hgr", &(MpPicture){0});
    ck_assert_int_eq(link("folder/a.hgr", "twin"), 0);
    cli("convert", "in", "folder/a.hgr");
    ck_assert(same_files("in", "twin") && same_files("in", "folder/a.hgr"));
    ck_assert_int_eq(count_files("folder"), 1);
}

/* Each is kept where the file system has it at all. */
TESTS(extended_attributes_and_access_lists_are_kept, 2)
{
    /* The owner, user 1234, the group, the mask and others, as Linux stores a list. */
    static const char list[] =
        "\2\0\0\0\1\0\6\0\xFF\xFF\xFF\xFF\2\0\6\0\xD2\4\0\0\4\0\4\0\xFF\xFF\xFF\xFF"
        "\x10\0\6\0\xFF\xFF\xFF\xFF\x20\0\0\0\xFF\xFF\xFF\xFF";
    const char *name = round ? "system.posix_acl_access" : "user.note";
    char found[sizeof list] = {0};

    write_screen("in", &(MpPicture){{{7}}});
    write_file("a.dhgr", "old", 3);
    gboolean supported = setxattr("a.dhgr", name, list, sizeof list - 1, 0) == 0;

    cli("convert", "in", "a.dhgr");
    ck_assert(same_files("in", "a.dhgr"));
    getxattr("a.dhgr", name, found, sizeof found);
    ck_assert_int_eq(memcmp(found, list, sizeof list) == 0, supported);
}

/* In a folder that takes no new files; and in one that does, for someone else's file. */
TESTS(a_writable_file_is_saved_wherever_it_is_and_keeps_its_owner, 2)
{
    g_autoptr(GBytes) data = g_bytes_new("new", 3);
    GError *error = NULL;
    struct stat status;

    g_mkdir("folder", 0755);
    write_file("folder/a", "longer", 6);
    ck_assert(g_chmod("folder/a", 0666) == 0 && g_chmod("folder", round ? 0777 : 0555) == 0);
    act_as_a_user(TRUE);
    ck_assert(mp_host_write("folder/a", data, NULL));
    ck_assert(round || !mp_host_write("folder/b", data, &error));
    act_as_a_user(FALSE);
    ck_assert(g_chmod("folder", 0755) == 0 && stat("folder/a", &status) == 0);
    ck_assert(status.st_uid == getuid() && count_files("folder") == 1);
    ck_assert_str_eq(read_text("folder/a"), "new");
    if (!round)
        assert_error(error, "b: Permission denied");
}

TESTS(descriptors_and_pipes_are_written_through, 6)
{
    static const char *const scripts[] = {
        "echo a > all; out /dev/stdout >> all; echo z >> all",
        "{ echo a; out /dev/stdout; echo z; } > all",
        "{ echo a; out /dev/stdout; echo z; } | cat > all",
        "echo a > all; out /dev/fd/3 3>> all; echo z >> all",
        "ln -s /proc/self/fd/2 link; { echo a; out link 2>&1; echo z; } > all",
        "mkfifo pipe; out pipe & { echo a; cat pipe; echo z; } > all"};

    write_screen("p", &(MpPicture){{{'D', 'H', 'G', 'R'}}});
    ck_assert_int_eq(run("sh", "-ec",
                         text("out() { \"$0\" sprite p \"$1\" --rect 0,0,28,1 --syntax bin; }; %s",
                              scripts[round]),
                         (CLI)),
                     0);
    ck_assert_str_eq(read_text("all"), "a\nDHGRz\n");
}

TEST(a_sprite_does_not_replace_its_picture_under_another_name)
{
    write_screen("p", &(MpPicture){0});
    ck_assert_int_eq(run((CLI), "sprite", "p", "./p", "--rect", "0,0,28,1"), 2);
    ck_assert_int_eq(g_bytes_get_size(read_file("p")), 16384);
}

TEST(a_disk_that_stays_locked_is_not_written)
{
    write_screen("a", &(MpPicture){0});
    cli("disk", "new", "d.po");
    GBytes *before = read_file("d.po");
    g_autoptr(FILE) holder = fopen("d.po", "re");

    ck_assert_int_eq(flock(fileno(holder), LOCK_EX), 0);
    run("sh", "-c", "{ \"$0\" disk put d.po a; echo $?; } & \"$0\" slideshow d.po a; echo $?; wait",
        (CLI));
    ck_assert_str_eq(printed, "1\n1\n");
    assert_contains(complained, "d.po: another program has it locked");
    ck_assert(g_bytes_equal(before, read_file("d.po")));
}
