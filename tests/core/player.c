#include "audit.h"
#include "machine.h"

#include "machine/player.h"

/* Each still differs from the one before in `runs` runs of up to `longest` bytes. With `returns`,
 * the second half undoes the first, so that the loop closes with such a change too. */
static MpFilm *make_film(MpMode mode, int count, int runs, int longest, gboolean returns)
{
    MpFilm *film = mp_film_new(count);
    int width = mp_mode_is_hgr(mode) ? 40 : 80;

    for (int i = 0; i < count; i++) {
        MpPicture *picture = &film->stills[i].picture;

        film->stills[i].duration = 33;
        *picture = i == 0 ? random_picture(mode) : film->stills[i - 1].picture;
        if (returns && 2 * i > count) {
            *picture = film->stills[count - i].picture;
            continue;
        }
        for (int run = 0; run < runs; run++) {
            int y = g_random_int_range(0, 192), x = g_random_int_range(0, width);

            for (int left = g_random_int_range(0, longest); left >= 0 && x < width; left--)
                picture->bytes[y][x++] ^= g_random_int_range(1, 256);
        }
    }
    return film;
}

static GBytes *make_disk(const MpFilm *film, const MpReel *reel, MpMedium medium)
{
    g_autoptr(MpDisk) disk = mp_player_disk_new(
        film, reel, medium, medium == MP_MEDIUM_140K ? "film.dsk" : "film.po", NULL);

    ck_assert_ptr_nonnull(disk);
    return mp_disk_to_bytes(disk);
}

/* Checks each frame of two rounds, and gives the video frames for which each was shown. */
static void play(const MpFilm *film, const MpReel *reel, Model model, MpMedium medium,
                 double *shown)
{
    g_autoptr(GBytes) image = make_disk(film, reel, medium);
    g_autofree Machine *machine = machine_boot(model, 6, image);
    double last = machine_await_picture(machine, 30);

    ck_assert(last > 0 && !machine->motor);
    for (int i = 0; i <= 2 * film->count; i++) {
        assert_showing(machine, &film->stills[i % film->count].picture);

        double now = machine_await_picture(machine, 10);

        require(now > 0, "it stopped at frame %d", i);
        shown[i % film->count] = (now - last) * CYCLES_PER_SECOND / VIDEO_FRAME;
        last = now;
    }
}

/* A clip with 2% of its bytes changed, wherever they lie, is the hardest for the player. */
TESTS(small_changes_play_at_30_frames_a_second_on_each_machine, 8)
{
    static const struct {
        Model model;
        MpMode mode;
        int count, runs;
        MpMedium medium;
        int kilobytes;
    } cases[] = {{IIE, MP_MODE_COLOR, 96, 307, MP_MEDIUM_140K, 128},
                 {IIC, MP_MODE_MONO, 31, 307, MP_MEDIUM_800K, 128},
                 {IIGS, MP_MODE_MIXED, 2, 307, MP_MEDIUM_32M, 128},
                 {IIE, MP_MODE_COLOR, 1, 0, MP_MEDIUM_800K, 128},
                 {II_PLUS_48K, MP_MODE_HGR, 56, 153, MP_MEDIUM_140K, 48},
                 {II_PLUS, MP_MODE_HGR_MONO, 94, 153, MP_MEDIUM_800K, 64},
                 {IIGS, MP_MODE_HGR_MONO, 150, 153, MP_MEDIUM_140K, 128},
                 {IIE, MP_MODE_COLOR, 1000, 10, MP_MEDIUM_800K, 128}};
    g_autoptr(MpFilm) film =
        make_film(cases[round].mode, cases[round].count, cases[round].runs, 1, TRUE);
    g_autoptr(MpReel) reel = mp_reel_new(film);
    g_autofree double *shown = g_new(double, film->count);

    ck_assert_int_eq(reel->n_late, 0);
    ck_assert_int_eq(reel->kilobytes, cases[round].kilobytes);
    play(film, reel, cases[round].model, cases[round].medium, shown);
    for (int i = 0; i < film->count; i++)
        ck_assert_double_eq_tol(shown[i], 2, 0.02);
}

TESTS(the_frames_that_come_late_are_those_that_were_counted_late, 6)
{
    g_autoptr(MpFilm) film =
        make_film(round % 2 ? MP_MODE_HGR : MP_MODE_COLOR, 9, 30 + 12 * round, 160, FALSE);
    double shown[9];

    for (int i = 0; i < film->count; i++)
        film->stills[i].duration = (i + 1) * 50;

    g_autoptr(MpReel) reel = mp_reel_new(film);

    ck_assert(reel->n_late > 0 && reel->n_late < film->count);
    play(film, reel, round < 4 ? IIE : IIC, MP_MEDIUM_800K, shown);
    for (int i = 0; i < film->count; i++)
        ck_assert_double_eq_tol(shown[i], 3 * (i + 1) + reel->delays[(i + 1) % film->count], 0.02);
}

/* A II Plus has only the counted cycles to go by. */
TEST(the_counted_cycles_are_those_of_the_processor)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_HGR, 8, 120, 40, FALSE);
    double shown[8];

    for (int i = 0; i < film->count; i++)
        film->stills[i].duration = 501;

    g_autoptr(MpReel) reel = mp_reel_new(film);

    play(film, reel, II_PLUS, MP_MEDIUM_800K, shown);
    for (int i = 0; i < film->count; i++)
        ck_assert_double_eq_tol(shown[i] * VIDEO_FRAME, 30 * VIDEO_FRAME, 140);
}

TEST(a_duration_between_two_video_frames_is_right_on_average)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 50, 5, 5, TRUE);
    double shown[50], total = 0;

    for (int i = 0; i < film->count; i++)
        film->stills[i].duration = 40;

    g_autoptr(MpReel) reel = mp_reel_new(film);

    play(film, reel, IIE, MP_MEDIUM_800K, shown);
    for (int i = 0; i < film->count; i++)
        total += shown[i] * VIDEO_FRAME / CYCLES_PER_SECOND;
    ck_assert_double_eq_tol(total, 2, 0.01);
}

TESTS(a_machine_with_too_little_memory_says_so, 2)
{
    g_autoptr(MpFilm) film =
        make_film(round ? MP_MODE_COLOR : MP_MODE_HGR, round ? 2 : 94, 153, 1, TRUE);
    g_autoptr(MpReel) reel = mp_reel_new(film);
    g_autoptr(GBytes) image = make_disk(film, reel, MP_MEDIUM_140K);
    g_autofree Machine *machine = machine_boot(round ? II_PLUS : II_PLUS_48K, 6, image);

    ck_assert(machine_await_picture(machine, 5) < 0 && !machine->motor);
    ck_assert(machine_says(machine, round ? "NEEDS 128K" : "NEEDS 64K"));
}

TEST(a_film_too_large_for_the_machine_is_refused_and_one_that_fits_is_a_sound_volume)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 120, 307, 1, TRUE);
    g_autoptr(MpFilm) fitting = make_film(MP_MODE_COLOR, 96, 307, 1, TRUE);
    g_autoptr(MpReel) reel = mp_reel_new(film), fitting_reel = mp_reel_new(fitting);
    g_autoptr(GBytes) image = make_disk(fitting, fitting_reel, MP_MEDIUM_800K);
    g_autoptr(GHashTable) files = audit_prodos(image);
    GError *error = NULL;

    ck_assert(g_hash_table_contains(files, "ANIMATION"));
    ck_assert_ptr_null(mp_player_disk_new(film, reel, MP_MEDIUM_32M, "film.hdv", &error));
    assert_error(error, "K more than the machine has");
}

TEST(a_frame_can_stay_for_longer_than_one_count_lasts)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 2, 5, 5, FALSE);

    film->stills[0].duration = 20000;

    g_autoptr(MpReel) reel = mp_reel_new(film);
    g_autoptr(GBytes) image = make_disk(film, reel, MP_MEDIUM_800K);
    g_autofree Machine *machine = machine_boot(IIE, 6, image);
    double start = machine_await_picture(machine, 30);

    ck_assert_double_eq_tol(machine_await_picture(machine, 30) - start, 20, 0.05);
}
