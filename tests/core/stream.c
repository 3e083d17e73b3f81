#include "audit.h"
#include "film-kit.h"

#include "machine/glance.h"

static gboolean shows(const Machine *machine, const MpPicture *picture)
{
    MpPicture page = machine_get_page(machine, 1 + machine->page2, picture->mode);

    return memcmp(page.bytes, picture->bytes, sizeof page.bytes) == 0;
}

/* The times are the imitated machine's, whose drive takes 7,000 cycles a block. */
TESTS(a_stream_that_the_drive_can_keep_up_with_is_exact_and_on_time, 6)
{
    static const struct {
        Model model;
        gboolean is_pal;
        int speed, block_cycles;
        MpDevice device;
        MpMode mode;
        int runs;
    } cases[] = {{IIE, FALSE, 1, 7000, MP_DEVICE_AUTO, MP_MODE_COLOR, 250},
                 {IIE, TRUE, 1, 7000, MP_DEVICE_CARD, MP_MODE_MIXED, 250},
                 {IIC, TRUE, 1, 23000, MP_DEVICE_CABLE, MP_MODE_MONO, 60},
                 {IIC, FALSE, 4, 770, MP_DEVICE_35_INCH, MP_MODE_HGR, 90},
                 {IIGS, FALSE, 1, 770, MP_DEVICE_EMULATOR, MP_MODE_COLOR, 400},
                 {II_PLUS_48K, FALSE, 1, 7000, MP_DEVICE_CARD, MP_MODE_HGR, 200}};
    g_autoptr(MpFilm) film = make_film(cases[round].mode, 400, cases[round].runs, 2, TRUE);

    set_rate(film, cases[round].device == MP_DEVICE_35_INCH ? 10 : 20);

    GBytes *image = record_disk(film, (MpPlaying){MP_MEDIUM_32M, .device = cases[round].device});
    g_autofree Machine *machine = machine_boot(cases[round].model, 7, image);

    machine->is_pal = cases[round].is_pal;
    machine->speed = cases[round].speed;
    machine->block_cycles = cases[round].block_cycles;
    for (int lap = 0; lap < 2; lap++) {
        double first = machine_await_picture(machine, 9), last = 0;

        for (int i = 1; i <= film->count; i++) {
            last = machine_await_picture(machine, 1);
            require(shows(machine, &film->stills[i % film->count].picture), "frame %d of round %d",
                    i, round);
        }
        ck_assert_double_eq_tol(last - first, 0.4 * film->stills->duration,
                                cases[round].model < IIE ? 1.5 : 0.2);
    }
    ck_assert_int_gt(machine->reads, 600);
}

/* The text screen is one of its pages, so the first frame is drawn in view. */
TESTS(a_stream_in_lo_res_is_exact, 2)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_GR + round, 400, 250, 2, TRUE);

    set_rate(film, 20);

    g_autofree Machine *machine = machine_boot(
        IIE, 7, record_disk(film, (MpPlaying){MP_MEDIUM_32M, .device = MP_DEVICE_CARD}));

    machine->careless = TRUE;
    for (int i = 0; i < 4 && !shows(machine, &film->stills[1].picture); i++)
        machine_await_picture(machine, 9);
    machine->careless = FALSE;
    for (int i = 1; i <= film->count; i++) {
        assert_showing(machine, &film->stills[i % film->count].picture);
        machine_await_picture(machine, 1);
    }
    ck_assert_int_gt(machine->reads, 600);
}

TEST(a_stream_that_is_too_much_for_the_drive_shows_whole_frames_on_time_and_as_previewed)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 60, 3000, 3, FALSE);
    const MpPlaying playing = {MP_MEDIUM_800K, .device = MP_DEVICE_CARD};

    set_rate(film, 15);
    film->stills[59].duration = 2000;

    g_autoptr(MpRecording) recording = mp_film_record(film, &playing, TRUE, NULL, NULL);
    g_autofree Machine *machine = machine_boot(IIE, 5, record_disk(film, playing));
    double due = machine_await_picture(machine, 9), now = due;

    ck_assert(recording->film.count > 5 && recording->film.count < 30);
    for (int i = 0; i < recording->film.count; i++) {
        if (i > 0)
            now = machine_await_picture(machine, 3);
        assert_showing(machine, &recording->film.stills[i].picture);
        ck_assert_double_eq_tol(now, due, 0.07);
        due += recording->film.stills[i].duration / 1000.0;
    }
    ck_assert_msg(shows(machine, &film->stills[59].picture), "what stays long becomes exact");
}

/* Two dithers of one gray, under a caption that changes by a dot. */
TEST(only_a_dither_may_stay_for_a_like_one)
{
    g_autofree MpGlance *glances = g_new(MpGlance, 2);
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpChanges changes;

    for (int i = 0; i < 2; i++) {
        MpPicture picture = {.mode = MP_MODE_MONO};

        for (int y = 0; y < 100; y++)
            for (int x = 0; x < MP_ROW_BYTES; x++)
                picture.bytes[y][x] = (x + y + i) % 2 ? 0x55 : 0x2A;
        picture.bytes[150][40] = i;
        for (int y = 40; y < 46; y++)
            picture.bytes[y][8] = i ? 0x7F - y % 2 : picture.bytes[y][8];
        mp_glance_take(glances + i, &picture, screen);
    }
    mp_glance_compare(glances, glances + 1, changes);
    ck_assert(changes[20][10] > 0 && changes[20][10] < MP_PLAIN_CHANGE);
    ck_assert_int_eq(changes[43][2], MP_PLAIN_CHANGE);
    ck_assert_int_eq(changes[150][10], MP_PLAIN_CHANGE);
    ck_assert_int_eq(changes[170][10], 0);
}

/* It takes over 16 MB, which is more than one file holds. */
TEST(a_stream_goes_on_in_a_second_file_and_a_full_disk_is_told)
{
    g_autoptr(MpFilm) film = make_film(MP_MODE_COLOR, 3, 15000, 9, FALSE);
    g_autoptr(MpRecording) recording =
        mp_recording_new(&(MpPlaying){MP_MEDIUM_32M, .device = MP_DEVICE_EMULATOR}, FALSE);
    GError *error = NULL;

    set_rate(film, 1);
    for (int i = 0; i < 2100; i++)
        if (!mp_recording_add(film->stills + i % 3, recording, &error))
            break;
    assert_error(error, "the disk is full after");
    mp_recording_free(recording);
    recording = mp_recording_new(&(MpPlaying){MP_MEDIUM_32M}, FALSE);
    for (int i = 0; i < 2001; i++)
        mp_recording_add(film->stills + (i < 1100 ? i % 3 : 0), recording, NULL);
    mp_recording_finish(recording, NULL, NULL);

    g_autoptr(MpDisk) disk = mp_player_disk_new(recording, "a.hdv", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autoptr(GHashTable) files = audit_prodos(image);
    g_autoptr(GByteArray) joined = g_byte_array_new();
    const guint8 *settings = (const guint8 *)g_bytes_get_data(image, NULL) + 0x3C0;

    /* As docs/formats.md says that the player goes through the blocks. */
    for (int block = settings[10] + 256 * settings[11];
         block != settings[20] + 256 * settings[21];) {
        g_byte_array_append(joined, settings - 0x3C0 + 512L * block++, 512);
        if (block == settings[16] + 256 * settings[17])
            block = settings[18] + 256 * settings[19];
    }
    ck_assert(g_hash_table_contains(files, "ANIMATION.2") && mp_disk_only_plays(disk));
    ck_assert_int_eq(joined->len, recording->stream->bytes->len);
    ck_assert(memcmp(joined->data, recording->stream->bytes->data, joined->len) == 0);
    ck_assert(memcmp(joined->data, g_bytes_get_data(g_hash_table_lookup(files, "ANIMATION"), NULL),
                     32767L * 512) == 0);
}

/* Black for a second, and then white for two. */
static void make_video(const char *name)
{
    require(run("ffmpeg", "-v", "error", "-f", "lavfi", "-i",
                "color=black:64x48:r=25:d=3,drawbox=c=white:t=fill:enable='gte(t,1)'", "-c:v",
                "mjpeg", text("file:%s", name)) == 0,
            "%s", complained);
}

TEST(a_part_of_a_video_becomes_frames)
{
    make_video("-a b:$(c).avi");
    cli("animate", "a.dhgr", "./-a b:$(c).avi", "--numbered", "--from", "0.5", "--to", "0:02",
        "--fps", "4", "--mode", "mono", "--fit", "stretch");
    for (int i = 1; i <= 6; i++) {
        MpPicture picture = read_screen(text("a-%03d.dhgr", i), MP_MODE_MONO);

        ck_assert_int_eq(shown(&picture, MP_DISPLAY_MONO, 280, 96), i <= 2 ? 0 : 15);
    }
    ck_assert(!exists("a-007.dhgr"));
    ck_assert_int_eq(run((CLI), "animate", "a.hdv", "./-a b:$(c).avi", "--from", "9"), 1);
    assert_contains(complained, "no frame in that part");
    ck_assert_int_eq(run((CLI), "animate", "a.hdv", "./-a b:$(c).avi", "--to", "1,5"), 2);
}

TEST(a_video_needs_ffmpeg_and_may_be_longer_than_a_project)
{
    require(run("ffmpeg", "-v", "error", "-f", "lavfi", "-i", "color=white:16x16:r=1:d=21", "-c:v",
                "mjpeg", "a.mkv") == 0,
            "%s", complained);
    ck_assert_int_eq(run("env", "PATH=/nowhere", (CLI), "animate", "a.hdv", "a.mkv"), 1);
    assert_contains(complained, "a.mkv: a video is read through the program ffmpeg");
    ck_assert_int_eq(run((CLI), "animate", "a.mauve", "a.mkv", "--fps", "50"), 1);
    assert_contains(complained, "at most 1,000 frames");
    cli("animate", "a.hdv", "a.mkv", "--fps", "50", "--mode", "hgr-mono", "--quality", "draft");
    run("truncate", "-s", "40", "a.mkv");
    ck_assert_int_eq(run((CLI), "animate", "b.hdv", "a.mkv"), 1);
    assert_contains(complained, "a.mkv: ffmpeg cannot read it");
}
