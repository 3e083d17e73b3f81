/* SHOW.NAME, and the monitor's commands, on our model of the machine. */
#include "basic.h"
#include "code/monitor-commands.h"
#include "disk-kit.h"

static const struct {
    const char *format;
    MpMode mode;
} cases[] = {{"raw", MP_MODE_COLOR},      {"raw", MP_MODE_HGR},   {"pair", MP_MODE_MONO},
             {"extasie", MP_MODE_MIXED},  {"zx02", MP_MODE_MONO}, {"zx02", MP_MODE_HGR},
             {"zx02-pair", MP_MODE_MIXED}};

/* Noise, with runs, and with matches from one bank back into the other. */
static MpPicture make_picture(MpMode mode)
{
    MpPicture picture = random_picture(mode);

    for (int y = 0; y < MP_HEIGHT; y += 3)
        for (int i = 1; i < (mp_mode_has_aux(mode) ? 80 : 40); i++)
            picture.bytes[y][i] = picture.bytes[y][y % 2 ? i & ~1 : 0];
    write_screen("title", &picture);
    return picture;
}

static void assert_shows(const char *program, const MpPicture *picture, gboolean window,
                         gboolean wide)
{
    g_autofree Machine *machine = machine_at_prompt(wide ? IIC : IIE);
    g_autoptr(Basic) basic = basic_load(machine, "d.dsk", program);

    machine->columns80 = machine->store80 = wide;
    ck_assert(basic_run(basic));
    ck_assert(machine->mixed == window && !machine->page2);
    /* Hi-res can have 80 columns of text beneath it. */
    machine->columns80 ^= window && wide && !mp_mode_has_aux(picture->mode);
    assert_in_mode(machine, picture);
    ck_assert(window == (*basic_get_output(basic) != '\0'));
    ck_assert(!basic_run(basic));
    ck_assert(machine->text && !machine->mixed && !machine->hires && !machine->page2 &&
              machine->an3);
    ck_assert(machine->columns80 == wide && machine->store80 == wide && machine->latch == 3);
}

TESTS(a_loader_shows_each_format_and_leaves_the_machine_as_it_was, 4 * G_N_ELEMENTS(cases))
{
    MpPicture picture = make_picture(cases[round / 4].mode);

    cli("disk", "new", "d.dsk", "--fs", round % 2 ? "dos33" : "prodos");
    cli("disk", "put", "d.dsk", "title", "--format", cases[round / 4].format, "--mode",
        mp_modes[picture.mode].name, round & 2 ? "--text-window" : "--loader");
    assert_contains(printed, "TITLE\nSHOW.TITLE\n");
    for (int wide = 0; wide < 2; wide++)
        assert_shows("SHOW.TITLE", &picture, (round & 2) != 0, wide);
}

/* The model fails a test that writes to a screen hole. */
TESTS(a_loader_shows_lo_res_and_leaves_the_holes_alone, 12)
{
    MpPicture picture = random_picture(round < 4 ? MP_MODE_GR : MP_MODE_DGR);
    const char *name = round < 4 ? "title.gr" : "title.dgr";

    write_screen(name, &picture);
    cli("disk", "new", "d.dsk", "--fs", round % 2 ? "dos33" : "prodos");
    cli("disk", "put", "d.dsk", name, "--format", round < 8 ? "raw" : "pair",
        round & 2 ? "--text-window" : "--loader");
    for (int wide = 0; wide < 2; wide++)
        assert_shows("SHOW.TITLE", &picture, (round & 2) != 0, wide);
}

TEST(a_loader_can_ask_a_feline_for_mono_hi_res)
{
    MpPicture picture = make_picture(MP_MODE_HGR_MONO);
    g_autofree Machine *machine = machine_at_prompt(IIE);

    cli("disk", "new", "d.dsk");
    cli("disk", "put", "d.dsk", "title", "--mode", "hgr-mono", "--loader", "--feline");

    g_autoptr(Basic) basic = basic_load(machine, "d.dsk", "SHOW.TITLE");

    machine->is_feline_mono = TRUE;
    ck_assert(basic_run(basic));
    assert_in_mode(machine, &picture);
    ck_assert(!basic_run(basic) && machine->an3 && machine->text);
}

TEST(noise_in_zx02_fits_below_the_disk_system)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("a.a2fc", &picture);
    cli("disk", "new", "d.dsk");
    cli("disk", "put", "d.dsk", "a.a2fc", "--format", "zx02", "--loader");
    assert_shows("SHOW.A", &picture, FALSE, FALSE);
}

TEST(a_name_stays_text_in_basic)
{
    MpPicture picture = make_picture(MP_MODE_COLOR);

    cli("disk", "new", "d.dsk", "--fs", "dos33");
    cli("disk", "put", "d.dsk", "title", "--mode", "color", "--loader", "--name",
        "A\":PRINT 1 + REM\"");
    assert_shows("SHOW.A\":PRINT 1 + REM\"", &picture, FALSE, FALSE);
}

TEST(a_loader_finds_a_long_name_of_another_type_in_its_folder)
{
    MpPicture picture = make_picture(MP_MODE_HGR);

    write_screen("a#042000", &picture);
    cli("disk", "new", "d.po");
    add_folder("d.po");
    cli("disk", "put", "d.po", "a#042000", "--loader", "--name", "sub/a.rather.long.1");
    ck_assert_str_eq(printed, "SUB/A.RATHER.LONG.1\nSUB/SHOW.A.RATHER.L\n");
    cli("disk", "put", "d.po", "title", "--loader", "--name", "sub/b", "--format", "zx02");
    ck_assert_str_eq(printed, "SUB/B\nSUB/SHOW.B\nSUB/UNPACK.ZX02\n");

    MpPicture namesake = make_picture(MP_MODE_COLOR);

    for (int again = 0; again < 2; again++) {
        cli("disk", "put", "d.po", "title", "--mode", "color", "--loader", "--name",
            "sub/a.rather.long.2", "--replace");
        ck_assert_str_eq(printed, "SUB/A.RATHER.LONG.2\nSUB/SHOW.A.RATHER.2\nSUB/UNPACK.RAW\n");
    }
    ck_assert_int_eq(g_rename("d.po", "d.dsk"), 0);
    assert_shows("SUB/SHOW.A.RATHER.L", &picture, FALSE, FALSE);
    assert_shows("SUB/SHOW.B", &picture, FALSE, FALSE);
    assert_shows("SUB/SHOW.A.RATHER.2", &namesake, FALSE, FALSE);
}

TESTS(a_loader_follows_its_picture_until_it_is_edited, 2)
{
    MpPicture picture = make_picture(MP_MODE_MONO);

    cli("disk", "new", "d.dsk", "--fs", round ? "dos33" : "prodos");
    cli("disk", "put", "d.dsk", "title", "--mode", "color", "--text-window");
    cli("disk", "put", "d.dsk", "title", "--mode", "mono", "--format", "zx02", "--replace");
    assert_shows("SHOW.TITLE", &picture, TRUE, FALSE);

    gsize size;
    const char *image = g_bytes_get_data(read_file("d.dsk"), &size);

    for (gsize i = 0; i + 4 < size; i++)
        if (memcmp(image + i, "YOUR", 4) == 0)
            PATCH("d.dsk", i, "MY 4");
    cli("disk", "put", "d.dsk", "title", "--mode", "color", "--format", "zx02", "--replace");
    assert_shows("SHOW.TITLE", &picture, TRUE, FALSE);
    cli("disk", "remove", "d.dsk", "TITLE");
    ck_assert_int_eq(run((CLI), "disk", "put", "d.dsk", "title", "--loader"), 1);
    assert_contains(complained, "SHOW.TITLE: it exists already");
}

TEST(a_loader_that_cannot_be_written_changes_nothing)
{
    make_picture(MP_MODE_COLOR);
    cli("disk", "new", "d.dsk");
    for (int i = 0; i < 7; i++)
        cli("disk", "put", "d.dsk", "title", "--name", text("P%d", i));
    write_file("rest", g_bytes_get_data(read_file("title"), NULL), 8 * 512);
    cli("disk", "add", "d.dsk", "rest", "--address", "$6000");
    run("cp", "d.dsk", "before");
    ck_assert_int_eq(run((CLI), "disk", "put", "d.dsk", "title", "--loader"), 1);
    assert_contains(complained, "full");
    ck_assert_int_eq(
        run((CLI), "disk", "put", "d.dsk", "title", "--loader", "--format", "packbytes"), 2);
    ck_assert_int_eq(run((CLI), "disk", "put", "d.dsk", "title", "--loader", "--format", "zx02",
                         "--name", "unpack.zx02"),
                     1);
    assert_contains(complained, "needs this name");
    ck_assert(same_files("d.dsk", "before"));
    cli("disk", "put", "d.dsk", "title");
}

TESTS(monitor_commands_show_double_hi_res_in_its_mode, 3)
{
    MpPicture picture = random_picture(round);
    g_autofree Machine *machine = machine_at_prompt(IIC);
    g_autofree char *left = mp_monitor_commands(&picture, (MpRect){0, 0, 7, MP_HEIGHT}),
                    *rest = mp_monitor_commands(&picture, (MpRect){7, 0, 553, MP_HEIGHT});
    g_auto(GStrv) lines = g_strsplit(text("%s%s", left, rest), "\n", -1);

    for (char **line = lines; **line; line++) {
        require(strlen(*line) < 250, "a line is too long");
        for (char *at = *line; *at; at += strspn(at, " N")) {
            int address = strtol(at, &at, 16);

            require(*at++ == ':', "no address in %s", *line);
            while (*at && at[1] != 'N')
                machine->cpu.write(&machine->cpu, address++, strtol(at, &at, 16));
        }
        require(!machine->page2, "the aux bank stays on after %s", *line);
    }
    assert_in_mode(machine, &picture);
}

/* The disk is as release 1ca3284 wrote it, for a blank picture. */
TEST(a_loader_of_an_earlier_release_is_known_and_brought_up_to_date)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);

    run("sh", "-c", "gunzip <\"$0\" >a.po", (SOURCE_DIR "/tests/released/loader-1.po.gz"));
    write_screen("pic.dhgr", &picture);
    cli("disk", "put", "a.po", "pic.dhgr", "--loader", "--replace");
    ck_assert_str_eq(complained, "");
    cli("disk", "list", "a.po");
    assert_contains(printed, "UNPACK.RAW");
    ck_assert(!strstr(printed, "SHOW.PIC2"));
}
