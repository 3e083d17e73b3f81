#include "harness.h"

#include <locale.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "storage/open.h"
#include "storage/recovery.h"

#define RECOVERY "home/.local/state/mauvepaint/recovery"

static int count_files(const char *folder)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    int count = 0;

    while (g_dir_read_name(listing))
        count++;
    return count;
}

TESTS(a_failed_save_leaves_the_old_file_whole, 2)
{
    g_autoptr(MpPlace) place = mp_place_new(NULL, "folder/a.dhgr", MP_FORMAT_RAW);
    MpPicture picture = random_picture(MP_MODE_COLOR);
    GError *error = NULL;

    g_mkdir("folder", 0755);
    write_file("folder/a.dhgr", "old", 3);
    g_chmod("folder/a.dhgr", 0666);
    signal(SIGXFSZ, SIG_IGN);
    if (round == 0)
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){9000, 9000});
    else
        ck_assert(getuid() == 0 ? seteuid(65534) == 0 : g_chmod("folder", 0555) == 0);
    ck_assert(!mp_place_save(place, &picture, &error));
    ck_assert(seteuid(getuid()) == 0 && g_chmod("folder", 0755) == 0);
    assert_error(error, round ? "a.dhgr: Permission denied" : "a.dhgr: File too large");
    ck_assert_str_eq(g_bytes_get_data(read_file("folder/a.dhgr"), NULL), "old");
    ck_assert_int_eq(count_files("folder"), 1);
}

TEST(saving_keeps_a_link_and_the_permissions_and_sees_other_changes)
{
    g_auto(MpOpened) opened = {0};
    struct stat status;

    write_screen("real", &(MpPicture){0});
    ck_assert(g_chmod("real", 0640) == 0 && symlink("real", "link") == 0 &&
              mp_open("link", &opened, NULL));
    opened.picture.bytes[0][0] = 5;
    ck_assert(mp_place_save(opened.place, &opened.picture, NULL) &&
              !mp_place_is_taken(opened.place));
    ck_assert(g_file_test("link", G_FILE_TEST_IS_SYMLINK) && stat("real", &status) == 0);
    ck_assert_int_eq(status.st_mode & 0777, 0640);
    ck_assert_int_eq(read_screen("real", MP_MODE_COLOR).bytes[0][0], 5);
    write_screen("real", &(MpPicture){0});
    ck_assert(mp_place_is_taken(opened.place));
}

TESTS(a_pair_opens_from_either_half_and_saves_to_both, 8)
{
    static const char *const names[][2] = {
        {"A", "A.AUX"}, {"a.bin", "a.aux"}, {"A.MAIN", "A.AUX"}, {"A#062000", "A.AUX#062000"}};
    g_auto(MpOpened) opened = {0};

    write_screen(names[round / 2][0], &(MpPicture){{{2}}, .mode = MP_MODE_HGR});
    write_screen(names[round / 2][1], &(MpPicture){{{1}}, .mode = MP_MODE_HGR});
    ck_assert(mp_open(names[round / 2][round % 2], &opened, NULL));
    ck_assert_mem_eq(opened.picture.bytes[0], "\1\2", 2);
    mp_picture_swap_banks(&opened.picture);
    ck_assert(mp_place_save(opened.place, &opened.picture, NULL));
    for (int half = 0; half < 2; half++)
        ck_assert_int_eq(read_screen(names[round / 2][half], MP_MODE_HGR).bytes[0][0], 1 + half);
}

TESTS(the_mode_last_chosen_counts_unless_the_name_says_one, 2)
{
    const char *path = round ? "a.a2fc" : "a.dhgr";
    g_auto(MpOpened) opened = {0};

    write_screen(path, &(MpPicture){0});
    ck_assert(mp_open(path, &opened, NULL));
    mp_remember_mode(opened.place, MP_MODE_MIXED);
    cli("info", path);
    assert_contains(printed, round ? "mode: color" : "mode: mixed");
}

TEST(only_the_work_of_a_program_that_has_ended_is_recovered)
{
    g_autoptr(MpPlace) place = mp_place_new(NULL, "/nowhere/\xE9t\xE9 #1.f2", MP_FORMAT_EXTASIE);
    g_autoptr(GString) complaints = g_string_new(NULL);
    MpPicture picture = random_picture(MP_MODE_MIXED);
    MpRecovery *running = mp_recovery_new();

    ck_assert(mp_recovery_write(running, &picture, place, "été", NULL) &&
              mp_recovery_write(running, &picture, place, "été", NULL));
    g_autoptr(GPtrArray) early = mp_recovery_claim_all(complaints);

    mp_recovery_free(running);
    g_autoptr(GPtrArray) found = mp_recovery_claim_all(complaints),
                         second = mp_recovery_claim_all(complaints);

    ck_assert(early->len == 0 && found->len == 1 && second->len == 0 && complaints->len == 0);
    const MpRecovered *work = found->pdata[0];

    assert_same_picture(&work->picture, &picture);
    ck_assert(work->picture.mode == MP_MODE_MIXED && g_str_equal(work->title, "été") &&
              mp_place_equal(work->place, place));
}

/* Version 1, spelled out: every later release must still read this. */
TESTS(a_recovery_file_is_read_or_set_aside, 2)
{
    guint8 memory[MP_BANK_SIZE] = {7};
    g_autofree char *coded = g_base64_encode(memory, sizeof memory),
                    *digest = g_compute_checksum_for_data(G_CHECKSUM_SHA256, memory, sizeof memory);
    const char *file = text(
        "[Mauve Paint Recovery]\nversion=1\ntitle=a%%20b\nmode=hgr-mono\nsha256=%s\nmemory=%s\n",
        digest, coded);
    g_autoptr(GString) complaints = g_string_new(NULL);

    g_mkdir_with_parents(RECOVERY, 0700);
    write_file(RECOVERY "/x.recovery", file, strlen(file) - 100 * round);
    g_autoptr(GPtrArray) found = mp_recovery_claim_all(complaints);

    ck_assert_int_eq(found->len, !round);
    ck_assert_int_eq(exists(RECOVERY "/x.recovery.damaged"), round);
    if (round)
        assert_contains(complaints->str, "x.recovery.damaged: the recovery file is damaged");
    else
        ck_assert_int_eq(((MpRecovered *)found->pdata[0])->picture.bytes[0][0], 7);
}
