#include "audit.h"
#include "film-kit.h"

/* Checks each frame of two rounds, and gives the video frames for which each was shown. */
static void play(const MpFilm *film, Model model, MpMedium medium, double *shown)
{
    GBytes *image = record_disk(film, (MpPlaying){medium});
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
    play(film, cases[round].model, cases[round].medium, shown);
    for (int i = 0; i < film->count; i++)
        ck_assert_double_eq_tol(shown[i], 2, cases[round].model < IIE ? 0.13 : 0.02);
}

TESTS(lo_res_plays_at_30_frames_a_second_on_each_machine, 4)
{
    static const Model models[] = {II_PLUS_48K, IIE, IIC, IIE};
    g_autoptr(MpFilm) film = make_film(round < 2 ? MP_MODE_GR : MP_MODE_DGR, 40, 200, 1, TRUE);
    double shown[40];

    play(film, models[round], round % 2 ? MP_MEDIUM_140K : MP_MEDIUM_800K, shown);
    for (int i = 0; i < film->count; i++)
        ck_assert_double_eq_tol(shown[i], 2, round ? 0.02 : 0.13);
}

TESTS(the_frames_that_come_late_are_those_that_were_counted_late, 6)
{
    g_autoptr(MpFilm) film =
        make_film(round % 2 ? MP_MODE_HGR : MP_MODE_COLOR, 9, 30 + 12 * round, 160, FALSE);

    for (int i = 0; i < film->count; i++)
        film->stills[i].duration = i % 3 ? 1000 : 50;

    g_autoptr(MpReel) reel = mp_reel_new(film);
    g_autofree Machine *machine =
        machine_boot(round < 4 ? IIE : IIC, 6, record_disk(film, (MpPlaying){MP_MEDIUM_800K}));
    double last = machine_await_picture(machine, 30);

    ck_assert_int_gt(reel->n_late, 0);
    for (int i = 1; i < film->count; i++) {
        double now = machine_await_picture(machine, 10);

        if (i % 3 == 1)
            ck_assert_double_eq_tol((now - last) * CYCLES_PER_SECOND / VIDEO_FRAME,
                                    3 + reel->delays[i], 0.02);
        last = now;
    }
}

/* A II Plus has only the counted cycles to go by. */
TEST(the_counted_cycles_are_those_of_the_processor)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_HGR, 8, 120, 40, FALSE);
    double shown[8];

    for (int i = 0; i < film->count; i++)
        film->stills[i].duration = 501;

    play(film, II_PLUS, MP_MEDIUM_800K, shown);
    for (int i = 0; i < film->count; i++)
        ck_assert_double_eq_tol(shown[i] * VIDEO_FRAME, 30 * VIDEO_FRAME, 3000);
}

/* The times are the imitated machine's. */
TESTS(every_rate_is_kept_at_50_and_60_hz_and_at_any_speed, 8)
{
    static const struct {
        Model model;
        gboolean is_pal;
        int speed;
    } cases[] = {{IIE, TRUE, 1},  {IIC, FALSE, 4}, {IIE, FALSE, 1}, {IIC, TRUE, 1},
                 {IIGS, TRUE, 1}, {IIE, TRUE, 8},  {IIC, TRUE, 4},  {II_PLUS, FALSE, 1}};
    static const int rates[] = {1, 7, 10, 12, 15, 20, 24, 25, 29, 30, 37, 48, 50, 53, 57, 60};

    for (const int *rate = rates; rate < rates + G_N_ELEMENTS(rates); rate++) {
        /* The slow ones have work that takes several video frames. */
        g_autoptr(MpFilm) film = make_film(MP_MODE_HGR, 6, *rate < 13 ? 500 : 20, 1, TRUE);
        int count = MAX(2 * *rate, 2);
        double first, last = 0;

        set_rate(film, *rate);

        g_autofree Machine *machine =
            machine_boot(cases[round].model, 7, record_disk(film, (MpPlaying){MP_MEDIUM_800K}));

        machine->is_pal = cases[round].is_pal;
        machine->speed = cases[round].speed;
        first = machine_await_picture(machine, 30);
        for (int i = 0; i < count; i++)
            last = machine_await_picture(machine, 5);
        if (*rate <= 50 || !machine->is_pal)
            ck_assert_double_eq_tol(count / (last - first), *rate, 0.03 * *rate);
    }
}

TESTS(keys_pause_step_and_leave_an_animation, 3)
{
    g_autoptr(MpFilm) film = make_film(round == 2 ? MP_MODE_HGR : MP_MODE_MIXED, 5, 40, 9, FALSE);
    g_autofree Machine *machine = machine_boot((Model[]){IIE, IIC, II_PLUS_48K}[round], 6,
                                               record_disk(film, (MpPlaying){MP_MEDIUM_140K}));

    machine_await_picture(machine, 30);
    machine_await_picture(machine, 1);
    machine->key = ' ';
    ck_assert(machine_await_picture(machine, 2) < 0);
    for (int i = 0; i < 5; i++) {
        machine->key = i < 3 ? KEY_LEFT : KEY_RIGHT;
        machine_run(machine, 1);
        assert_showing(machine, &film->stills[(int[]){0, 4, 3, 4, 0}[i]].picture);
    }
    machine->key = 'p';
    ck_assert(machine_await_picture(machine, 1) > 0 && machine_await_picture(machine, 1) > 0);
    assert_showing(machine, &film->stills[2].picture);
    machine->key = KEY_ESCAPE;
    machine_run(machine, 1);
    ck_assert(machine->end == IN_BASIC && machine->text && machine->an3 && !machine->columns80);
}

/* The largest fills the memory that ProDOS is in, and so cannot go back to it. */
TESTS(prodos_can_start_an_animation, 3)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, (int[]){4, 70, 96}[round], 307, 1, TRUE);
    GBytes *image = record_disk(film, (MpPlaying){MP_MEDIUM_800K});
    g_autoptr(GHashTable) files = audit_prodos(image);
    g_autofree Machine *machine =
        machine_launch(IIE, image, g_hash_table_lookup(files, "PLAY.SYSTEM"));

    for (int i = 0; i <= film->count; i++) {
        ck_assert(machine_await_picture(machine, 10) > 0);
        assert_showing(machine, &film->stills[i % film->count].picture);
    }
    machine->key = KEY_ESCAPE;
    machine_run(machine, 1);
    ck_assert_int_eq(machine->end, round < 2 ? IN_LAUNCHER : IN_BASIC);
}

TEST(a_floppy_image_plays_from_a_hard_disk_card_too)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 2, 9, 9, FALSE);

    write_screen("a.dhgr", &film->stills->picture);
    cli("animate", "film.po", "a.dhgr", "a.dhgr", "--mode", "color");
    cli("slideshow", "show.po", "a.dhgr", "--mode", "color");
    for (int i = 0; i < 2; i++) {
        GBytes *image = read_file(i ? "film.po" : "show.po");
        g_autofree Machine *machine = machine_boot_device(IIE, 7, image);

        ck_assert_int_eq(g_bytes_get_size(image), 143360);
        ck_assert(machine_await_picture(machine, 9) > 0);
        assert_showing(machine, &film->stills->picture);
    }
}

TESTS(a_machine_with_too_little_memory_says_so, 2)
{
    g_autoptr(MpFilm) film =
        make_film(round ? MP_MODE_COLOR : MP_MODE_HGR, round ? 2 : 94, 153, 1, TRUE);
    GBytes *image = record_disk(film, (MpPlaying){MP_MEDIUM_140K});
    g_autofree Machine *machine = machine_boot(round ? II_PLUS : II_PLUS_48K, 6, image);

    ck_assert(machine_await_picture(machine, 5) < 0 && !machine->motor);
    ck_assert(machine_says(machine, round ? "NEEDS 128K" : "NEEDS 64K"));
}

TEST(a_film_too_large_for_the_machine_is_refused_and_one_that_fits_is_a_sound_volume)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 120, 307, 1, TRUE);
    g_autoptr(MpFilm) fitting = make_film(MP_MODE_COLOR, 96, 307, 1, TRUE);
    g_autoptr(MpRecording) recording =
        mp_film_record(film, &(MpPlaying){MP_MEDIUM_800K}, FALSE, NULL, NULL);
    GBytes *image = record_disk(fitting, (MpPlaying){MP_MEDIUM_800K});
    g_autoptr(GHashTable) files = audit_prodos(image);
    GError *error = NULL;

    ck_assert(g_hash_table_contains(files, "ANIMATION"));
    ck_assert_ptr_null(mp_player_disk_new(recording, "film.po", &error));
    assert_error(error, "K more than the machine has");
}

TEST(a_frame_can_stay_for_longer_than_one_count_lasts)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 2, 5, 5, FALSE);

    film->stills[0].duration = 40000;

    GBytes *image = record_disk(film, (MpPlaying){MP_MEDIUM_800K});
    g_autofree Machine *machine = machine_boot(IIE, 6, image);
    double start = machine_await_picture(machine, 30);

    ck_assert_double_eq_tol(machine_await_picture(machine, 50) - start, 40, 0.2);
}
