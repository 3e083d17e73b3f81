#include "harness.h"

#include "storage/modes.h"
#include "storage/open.h"
#include "storage/recovery.h"

#define RECOVERY "home/.local/state/mauvepaint/recovery"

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
    ck_assert(mp_place_save(opened.place, &opened.picture, &(MpOutput){0}, NULL));
    for (int half = 0; half < 2; half++)
        ck_assert_int_eq(read_screen(names[round / 2][half], MP_MODE_HGR).bytes[0][0], 1 + half);
}

TESTS(the_mode_last_chosen_counts_unless_the_name_says_one, 2)
{
    const char *path = round ? "a.a2fc" : "a.dhgr";
    g_auto(MpOpened) opened = {0};

    write_screen(path, &(MpPicture){0});
    ck_assert(mp_open(path, &opened, NULL));
    mp_remember_mode(opened.place, MP_MODE_MIXED, MP_DISPLAY_MIXED);
    cli("info", path);
    assert_contains(printed, round ? "mode: color" : "mode: mixed");
}

TEST(only_the_work_of_a_program_that_has_ended_is_recovered)
{
    g_autoptr(MpPlace) place = mp_place_new(NULL, "/nowhere/\xE9t\xE9 #1.f2", MP_FORMAT_EXTASIE);
    g_autoptr(GString) complaints = g_string_new(NULL);
    MpPicture picture = random_picture(MP_MODE_MIXED);
    g_autoptr(MpProject) project = mp_project_new(&picture);
    MpRecovery *running = mp_recovery_new();

    ck_assert(mp_recovery_write(running, &(MpProjectFile){project, {MP_DISPLAY_COMPOSITE}}, place,
                                "été", NULL));
    while (mp_recovery_poll(running, NULL))
        g_usleep(1000);
    g_autoptr(GPtrArray) early = mp_recovery_claim_all(complaints);

    mp_recovery_free(running);
    g_autoptr(GPtrArray) found = mp_recovery_claim_all(complaints),
                         second = mp_recovery_claim_all(complaints);

    ck_assert(early->len == 0 && found->len == 1 && second->len == 0 && complaints->len == 0);
    const MpRecovered *work = found->pdata[0];

    assert_same_picture(mp_project_get_cel(work->project, 0, 0)->picture, &picture);
    ck_assert(work->project->mode == MP_MODE_MIXED && work->look.display == MP_DISPLAY_COMPOSITE &&
              g_str_equal(work->title, "été") && mp_place_equal(work->place, place));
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
        ck_assert_int_eq(mp_project_get_cel(((MpRecovered *)found->pdata[0])->project, 0, 0)
                             ->picture->bytes[0][0],
                         7);
}

TEST(a_photo_remembers_the_display_that_it_was_solved_for)
{
    static const guint8 bmp[58] = {'B',      'M',      58,        [10] = 54, [14] = 40, [18] = 1,
                                   [22] = 1, [26] = 1, [28] = 24, [54] = 50, 90,        200};
    g_auto(MpOpened) opened = {0};

    write_file("photo.bmp", bmp, sizeof bmp);
    cli("convert", "photo.bmp", "a.dhgr");
    cli("info", "a.dhgr");
    assert_contains(printed, "display: composite\n");
    cli("disk", "new", "d.po");
    cli("disk", "put", "d.po", "a.dhgr");
    cli("disk", "rename", "d.po", "a", "b");
    g_autoptr(MpDisk) disk = mp_disk_load("d.po", NULL);

    ck_assert(mp_open_on_disk("d.po", disk, "B", &opened, NULL));
    ck_assert_int_eq(opened.display, MP_DISPLAY_COMPOSITE);
    cli("convert", "photo.bmp", "a.dhgr", "--display", "rgb");
    cli("info", "a.dhgr");
    assert_contains(printed, "display: rgb\n");
}

/* Version 1, spelled out: every later release must still read this, and keep what it says. */
TEST(modes_of_version_1_are_kept)
{
    g_autofree char *here = g_get_current_dir(),
                    *key =
                        g_compute_checksum_for_string(G_CHECKSUM_SHA256, text("%s/a\n", here), -1);
    const char *file = text("[Mauve Paint]\nversion=1\n\n[Modes]\n%s=mono\n", key);

    g_mkdir_with_parents("home/.local/state/mauvepaint", 0700);
    write_file("home/.local/state/mauvepaint/modes.ini", file, strlen(file));
    write_screen("a", &(MpPicture){0});
    cli("convert", "a", "b.dhgr", "--mode", "mixed");
    cli("info", "a");
    assert_contains(printed, "mode: mono\nbytes: 16384\ndisplay: mono\n");
}
