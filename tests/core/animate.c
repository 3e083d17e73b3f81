/* Animations on the command line. Pillow writes and reads the GIFs and the sheets. */
#include "machine.h"
#include "project-kit.h"

#include "image-kit.h"
#include "project/films.h"
#include "storage/footage.h"

/* Three frames of 40, 70 and 250 ms: a white bar that moves over black. */
static void write_gif(const char *path)
{
    pillow(text(
        "frames = [Image.new('L', (560, 384)) for i in range(3)]\n"
        "for i, frame in enumerate(frames): frame.paste(255, (112 * i, 0, 112 * i + 112, 384))\n"
        "frames[0].save('%s', save_all=True, append_images=frames[1:], duration=[40, 70, 250])",
        path));
}

static MpFilm *load_film(const char *path)
{
    g_autoptr(MpProjectFile) file = load_project(path);

    return mp_project_get_film(file->project, NULL);
}

static void save_film(const MpFilm *film, const char *path)
{
    g_autoptr(MpProject) project = mp_project_from_film(film);

    if (film->count == 4)
        mp_project_add_range(project, &(MpRange){"Wag", 1, 3, TRUE});
    save_project(project, path);
}

/* Orange, with ten more rows of noise in each frame. */
static MpFilm *make_film(int count)
{
    MpFilm *film = mp_film_new(count);

    for (int i = 0; i < count; i++) {
        MpPicture noise = random_picture(MP_MODE_COLOR);

        film->stills[i] = i ? film->stills[i - 1] : (MpStill){solid_picture(MP_MODE_COLOR, 9), 33};
        memcpy(film->stills[i].picture.bytes[10 * i % 180], noise.bytes, 10 * MP_ROW_BYTES);
    }
    return film;
}

TEST(a_gif_becomes_frames_with_their_times_or_gives_its_first)
{
    write_gif("a.gif");
    cli("animate", "a.mauve", "a.gif");
    cli("convert", "a.gif", "first.dhgr");
    cli("animate", "b.mauve", "a.gif", "first.dhgr", "a.mauve", "--fps", "30", "--mode", "hgr");

    g_autoptr(MpFilm) film = load_film("a.mauve"), longer = load_film("b.mauve");
    MpPicture first = read_screen("first.dhgr", MP_MODE_COLOR);

    ck_assert(film->count == 3 && film->stills[1].duration == 70 &&
              film->stills[2].duration == 250);
    assert_same_picture(&first, &film->stills->picture);
    for (int i = 0; i < 3; i++)
        ck_assert_int_eq(shown(&film->stills[i].picture, MP_DISPLAY_RGB, 170, 9), i == 1 ? 15 : 0);
    ck_assert(longer->count == 7 && longer->stills[6].picture.mode == MP_MODE_HGR);
    ck_assert_int_eq(
        longer->stills[0].duration + longer->stills[1].duration + longer->stills[2].duration, 100);
}

TEST(a_gif_with_a_table_for_each_frame_does_not_boil)
{
    pillow("bands = [Image.effect_noise((20, 14), 70).resize((560, 384), Image.BICUBIC) for i in "
           "range(3)]\n"
           "frames = [Image.merge('RGB', bands) for i in range(5)]\n"
           "for i, frame in enumerate(frames): frame.paste((255, 0, 0), (28 * i, 100, 28 * i + 28, "
           "140))\n"
           "frames[0].save('a.gif', save_all=True, append_images=frames[1:])");
    cli("animate", "a.mauve", "a.gif", "--style", "photo");

    g_autoptr(MpFilm) film = load_film("a.mauve");
    int changed = 0;

    for (int i = 1; i < 5; i++)
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_ROW_BYTES; x++)
                changed +=
                    film->stills[i].picture.bytes[y][x] != film->stills[i - 1].picture.bytes[y][x];
    /* The block covers 80 bytes, and leaves as many. */
    ck_assert_msg(changed > 4 * 100 && changed <= 4 * 240, "%d bytes changed", changed);
}

TESTS(an_exported_gif_shows_each_frame_as_its_png_does, 2)
{
    const char *display = round ? "composite" : "rgb";
    g_autoptr(MpFilm) film = make_film(4);

    save_film(film, "a.mauve");
    cli("convert", "a.mauve", "a.gif", "--display", display);
    cli("animate", "f.png", "a.mauve", "--numbered", "--display", display);
    cli("animate", "sheet.png", "a.mauve", "--sheet", "--display", display);
    pillow(text(
        "gif, sheet, times = Image.open('a.gif'), Image.open('sheet.png'), []\n"
        "assert gif.n_frames == 4 and gif.info['loop'] == 0 and sheet.size == (1120, 768)\n"
        "for i in range(4):\n"
        "    gif.seek(i); times.append(gif.info['duration'])\n"
        "    png = Image.open('f-00%%d.png' %% (i + 1)); x, y = i %% 2 * 560, i // 2 * 384\n"
        "    assert sheet.crop((x, y, x + 560, y + 384)).tobytes() == png.tobytes()\n"
        "    assert max(ImageStat.Stat(ImageChops.difference(gif.convert('RGB'), png)).rms) <= %d\n"
        "assert times == [30, 40, 30, 30], times",
        round ? 6 : 0));
}

TEST(a_range_bounces_in_numbered_pictures_and_in_a_sprite)
{
    static const int frames[] = {1, 2, 3, 2};
    g_autoptr(MpFilm) film = make_film(4);

    save_film(film, "a.mauve");
    cli("animate", "f.dhgr", "a.mauve", "--numbered", "--range", "Wag");
    cli("sprite", "a.mauve", "s.bin", "--rect", "0,25,28,1", "--range", "Wag");
    for (int i = 0; i < 4; i++) {
        MpPicture picture = read_screen(text("f-00%d.dhgr", i + 1), MP_MODE_COLOR);

        assert_same_picture(&picture, &film->stills[frames[i]].picture);
        ck_assert_mem_eq(g_bytes_get_region(read_file("s.bin"), 4, 4 * i, 1), picture.bytes[25], 4);
    }
    ck_assert(!exists("f-005.dhgr"));
    cli("sprite", "a.mauve", "s.bin", "--rect", "0,25,28,1", "--frame", "2");
    ck_assert_int_eq(g_bytes_get_size(read_file("s.bin")), 4);
    ck_assert_int_eq(run((CLI), "animate", "b.gif", "a.mauve", "--range", "Run"), 1);
    assert_contains(complained, "it has: Wag");
}

TESTS(a_gif_becomes_a_disk_that_plays_it, 2)
{
    const char *path = round ? "a.hdv" : "a.dsk";

    write_gif("a.gif");
    cli("animate", "a.mauve", "a.gif", "--mode", "mixed");
    for (int again = 0; again < 2; again++)
        cli("animate", path, "a.gif", "--mode", "mixed");
    assert_contains(complained, "late: 2–3");

    g_autoptr(MpFilm) film = load_film("a.mauve");
    g_autofree Machine *machine = machine_boot(IIE, 6, read_file(path));

    for (int i = 0; i < 7; i++) {
        ck_assert(machine_await_picture(machine, 20) > 0);
        assert_showing(machine, &film->stills[i % 3].picture);
    }
}

/* A row of each frame changes a lot, and nine change so that it hardly shows. */
static MpFilm *make_busy_film(void)
{
    MpFilm *film = mp_film_new(150);

    for (int i = 0; i < film->count; i++) {
        MpPicture *picture = &film->stills[i].picture;

        film->stills[i] = i ? film->stills[i - 1] : (MpStill){solid_picture(MP_MODE_COLOR, 5), 100};
        memset(picture->bytes[i % 50], i / 50 % 2 ? 0 : 0x7F, MP_ROW_BYTES);
        for (int row = 0; row < 9; row++) {
            guint8 *bytes = picture->bytes[g_random_int_range(60, MP_HEIGHT)];

            for (int x = 0; x < MP_ROW_BYTES; x++)
                bytes[x] ^= g_random_int_range(0, 4) ? 0x80 : 0;
        }
    }
    return film;
}

TESTS(what_does_not_fit_is_refused_unless_something_may_be_dropped, 2)
{
    g_autoptr(MpFilm) film = make_busy_film();

    save_film(film, "a.mauve");
    ck_assert(run((CLI), "animate", "a.dsk", "a.mauve") == 1 && !exists("a.dsk"));
    assert_contains(complained, "K more than the machine has; --shrink");
    cli("animate", "a.hdv", "a.mauve", "--shrink", round ? "changes" : "frames");
    assert_contains(complained, round ? "warning: The least visible" : "warning: Frames dropped");

    g_autofree Machine *machine = machine_boot(IIE, 7, read_file("a.hdv"));
    double start = machine_await_picture(machine, 9), now = start;

    /* Whatever shows is the frame that is due, in all that can be seen. */
    while (now < start + 16) {
        const MpPicture *due = &film->stills[(int)((now - start) * 10 + 0.3) % film->count].picture;
        const guint8 *page = machine->ram[0] + (machine->page2 ? 0x4000 : 0x2000);

        for (int y = 0; y < 50; y++)
            require(page[mp_row_offset(y)] == due->bytes[y][1], "row %d at %.2f s", y, now - start);
        now = machine_await_picture(machine, 9);
        ck_assert(now > 0);
    }
}

static void cancel_at_second(MpProgress *progress)
{
    progress->canceled = progress->done == 2;
}

TEST(converting_can_be_canceled_and_shows_its_progress_on_a_terminal)
{
    write_gif("a.gif");

    g_autoptr(MpFootage) footage =
        mp_footage_open((const char *[]){"a.gif", NULL}, &(MpTaking){0}, NULL);
    MpProgress progress = {.report = cancel_at_second};
    MpConvertOptions options;
    GError *error = NULL;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    ck_assert(!mp_footage_convert(footage, &options, NULL, &progress, &error) &&
              progress.total == 3);
    assert_error(error, "canceled");
    pillow(text("import pty; pty.spawn(['%s', 'animate', 'a.mauve', 'a.gif'])", CLI));
    assert_contains(printed, "\rConverting… 66%");
    cli("animate", "a.mauve", "a.gif");
    ck_assert_ptr_null(strstr(complained, "Converting"));
}

TEST(bad_input_and_a_forgotten_name_change_nothing)
{
    write_gif("a.gif");
    write_gif("b.gif");
    write_photo("c.png");
    write_file("cut.gif", g_bytes_get_data(read_file("a.gif"), NULL), 100);
    ck_assert_int_eq(run((CLI), "animate", "out.mauve", "a.gif", "cut.gif"), 1);
    assert_contains(complained, "cut.gif: the image is cut short");
    ck_assert_int_eq(run((CLI), "animate", "out.mauve", "gone.png", "a.gif"), 1);
    assert_contains(complained, "gone.png: ");
    pillow("frames = [Image.new('L', (1, 1), i % 2 * 255) for i in range(1001)]\n"
           "frames[0].save('long.gif', save_all=True, append_images=frames[1:])");
    ck_assert_int_eq(run((CLI), "animate", "out.mauve", "long.gif"), 1);
    assert_contains(complained, "long.gif: an animation has at most 1,000 frames");
    ck_assert(!exists("out.mauve"));

    ck_assert_int_eq(run((CLI), "animate", "a.gif", "b.gif"), 1);
    ck_assert_int_eq(run((CLI), "convert", "a.gif", "a.gif"), 2);
    ck_assert_int_eq(run((CLI), "animate", "c.png", "b.gif"), 2);
    ck_assert(same_files("a.gif", "b.gif"));
    cli("slideshow", "show.dsk", "c.png");
    ck_assert_int_eq(run((CLI), "animate", "show.dsk", "b.gif"), 1);
    for (int again = 0; again < 2; again++)
        cli("animate", "ours.gif", "b.gif");
}
