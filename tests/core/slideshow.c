#include "audit.h"
#include "machine.h"

#include "machine/slide-modes.h"
#include "machine/slideshow.h"
#include "storage/disk-file.h"

static MpSlide *make_slides(int count, MpMode first_mode, int modes, int noisy_rows)
{
    MpSlide *slides = g_new(MpSlide, count);

    for (int i = 0; i < count; i++) {
        slides[i] = (MpSlide){"the same name", random_picture(first_mode + i % modes)};
        memset(slides[i].picture.bytes + noisy_rows, 0,
               (MP_HEIGHT - noisy_rows) * sizeof slides->picture.bytes[0]);
    }
    return slides;
}

static Machine *boot(Model model, const char *path)
{
    return machine_boot(model, 6, read_file(path));
}

TESTS(the_disk_boots_and_shows_each_picture_in_its_mode, 10)
{
    static const struct {
        Model model;
        int slot, count;
        MpMode first_mode;
        int modes, noisy_rows;
        MpMedium medium;
    } cases[] = {{IIE, 6, 8, MP_MODE_COLOR, 2, 192},
                 {IIC, 6, 10, MP_MODE_COLOR, 5, 190},
                 {IIGS, 5, 5, MP_MODE_COLOR, 5, 100},
                 {IIE, 1, 51, MP_MODE_COLOR, 3, 10},
                 {II_PLUS_48K, 7, 16, MP_MODE_HGR, 2, 192},
                 {IIE, 6, 2, MP_MODE_MIXED, 1, 1},
                 {IIC, 5, 51, MP_MODE_COLOR, 5, 30, MP_MEDIUM_800K},
                 {IIGS, 2, 70, MP_MODE_COLOR, 3, 10, MP_MEDIUM_800K},
                 {II_PLUS_48K, 7, 3, MP_MODE_HGR, 2, 192, MP_MEDIUM_32M},
                 {IIE, 7, 260, MP_MODE_MONO, 4, 5, MP_MEDIUM_32M}};
    int count = cases[round].count;
    g_autofree MpSlide *slides =
        make_slides(count, cases[round].first_mode, cases[round].modes, cases[round].noisy_rows);
    g_autoptr(MpDisk) disk =
        mp_slideshow_new(&(MpSlideshow){slides, count, 0, cases[round].medium},
                         cases[round].medium == MP_MEDIUM_140K ? "show.dsk" : "show.po", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autofree Machine *machine = machine_boot(cases[round].model, cases[round].slot, image);

    for (int i = 0; i <= count; i++) {
        double when = machine_await_picture(machine, 9);

        ck_assert(when > 0 && (i > 0 || when < 9));
        assert_showing(machine, &slides[i % count].picture);
        if (i == 0)
            ck_assert(machine_await_picture(machine, 20) < 0 && !machine->motor);
        machine->key = ' ';
    }
}

TESTS(a_show_goes_between_lo_res_and_hi_res, 4)
{
    static const MpMode modes[] = {MP_MODE_GR, MP_MODE_MIXED, MP_MODE_DGR, MP_MODE_DGR,
                                   MP_MODE_HGR_MONO};
    static const char *const names[] = {"a.gr", "b.f2", "c.dgr", "d.dgr", "e.png"};
    const char *path = round % 2 ? "show.hdv" : "show.dsk";
    MpPicture pictures[5];

    for (int i = 0; i < 5; i++) {
        pictures[i] = random_picture(modes[i]);
        write_screen("raw#060400", pictures + i);
        cli("convert", "raw#060400", names[i], "--mode", mp_modes[modes[i]].name);
    }
    cli("slideshow", path, names[0], names[1], names[2], names[3], names[4], "--delay", "4",
        round < 2 ? NULL : "--feline");
    g_autofree Machine *machine = boot(round % 2 ? IIC : IIE, path);

    /* One lo-res picture is copied over another, and changes no switch. */
    machine->careless = TRUE;
    ck_assert(machine_await_picture(machine, 9) > 0);
    machine_run(machine, 1);
    for (int i = 0; i <= 5; i++) {
        machine->is_feline_mono = round >= 2 && i == 4;
        assert_showing(machine, pictures + i % 5);
        machine_run(machine, 4);
    }
}

/* The times are the imitated machine's. */
TESTS(the_show_keeps_to_its_delay_whatever_it_loads, 8)
{
    static const char *const names[] = {"a.dhgr", "b.f2", "c.hgr", "d.f2"};
    const char *path = round % 2 ? "show.hdv" : "show.dsk";
    int delay = round % 2 ? 3 : 6;
    MpPicture pictures[] = {random_picture(MP_MODE_COLOR), random_picture(MP_MODE_MIXED),
                            random_picture(MP_MODE_HGR), solid_picture(MP_MODE_MIXED, 9)};

    for (int i = 0; i < 4; i++) {
        write_screen("raw", pictures + i);
        cli("convert", "raw", names[i], "--mode", mp_modes[pictures[i].mode].name);
    }
    cli("slideshow", path, names[0], names[1], names[2], names[3], "--delay", text("%d", delay));
    g_autofree Machine *machine = boot(round % 4 < 2 ? IIE : IIC, path);

    machine->is_pal = round / 2 == 1 || round / 2 == 2;
    machine->speed = round == 5 || round == 7 ? 4 : 1;

    double last = machine_await_picture(machine, 9);

    for (int i = 1; i <= 5; i++) {
        double now = machine_await_picture(machine, 20);

        ck_assert_double_eq_tol(now - last, delay, delay * 0.03);
        assert_showing(machine, pictures + i % 4);
        last = now;
    }
}

TESTS(a_show_of_one_picture_or_none_leaves_the_disk_alone, 4)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);
    const char *path = round % 2 ? "show.hdv" : "show.dsk";

    write_screen("a.dhgr", &picture);
    cli("slideshow", path, "a.dhgr", "--delay", "1");
    if (round >= 2)
        cli("disk", "remove", path, "A");
    g_autofree Machine *machine = boot(IIE, path);

    ck_assert_int_eq(machine_await_picture(machine, 9) > 0, round < 2);
    ck_assert(machine_await_picture(machine, 1) < 0);

    int reads = machine->reads;

    ck_assert(machine_await_picture(machine, 5) < 0 && machine->reads == reads && !machine->motor);
}

TEST(the_show_is_a_sound_prodos_volume)
{
    g_autofree MpSlide *slides = make_slides(9, MP_MODE_COLOR, 1, 192);
    g_autoptr(MpDisk) disk = mp_slideshow_new(&(MpSlideshow){slides, 8}, "show.po", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autoptr(GHashTable) files = audit_prodos(image);
    GError *error = NULL;

    write_screen("first", &slides->picture);
    ck_assert_int_eq(g_hash_table_size(files), 8 + 1);
    ck_assert(g_bytes_equal(g_hash_table_lookup(files, "THE.SAME.NAME"), read_file("first")));
    ck_assert_ptr_null(mp_slideshow_new(&(MpSlideshow){slides, 9}, "show.po", &error));
    assert_error(error, "more than the disk has");
}

TEST(a_long_show_has_sound_folders_and_the_room_that_it_was_said_to_have)
{
    g_autofree MpSlide *slides = make_slides(MP_MOST_SLIDES + 1, MP_MODE_COLOR, 5, 3);
    MpSlideshow show = {slides, MP_MOST_SLIDES, 0, MP_MEDIUM_32M};
    g_autoptr(MpDisk) disk = mp_slideshow_new(&show, "show.hdv", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autoptr(GHashTable) files = audit_prodos(image);
    GError *error = NULL;
    int room;

    ck_assert_int_eq(g_hash_table_size(files), 1000 + 4 + 1);
    ck_assert(g_hash_table_contains(files, "SLIDES.4/THE.SAME.N.1000"));
    ck_assert(mp_slideshow_check(&show, &room, NULL));
    ck_assert_int_eq(mp_disk_get_room(disk), room * 512L);
    show.count++;
    ck_assert(!mp_slideshow_check(&show, &room, &error));
    assert_error(error, "at most 1,000");
    ck_assert(!mp_slideshow_check(&(MpSlideshow){slides, 52}, &room, &error));
    assert_error(error, "at most 51");
}

TESTS(a_picture_put_on_the_show_later_gets_its_own_mode, 2)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);
    const char *path = round ? "show.hdv" : "show.dsk";

    write_screen("a.a2fc", &picture);
    cli("slideshow", path, "a.a2fc", "--mode", "mono");
    cli("disk", "put", path, "a.a2fc", "--replace");
    g_autofree Machine *machine = boot(IIE, path);

    machine_await_picture(machine, 9);
    assert_showing(machine, &picture);
}

/* As under ProDOS, the file changes and the boot blocks do not. */
TESTS(a_slide_replaced_by_another_program_does_not_keep_the_old_mode, 3)
{
    g_autofree MpSlide *slides = make_slides(60, MP_MODE_MONO, 1, 192);
    g_autoptr(MpDisk) disk = mp_slideshow_new(
        &(MpSlideshow){slides, round == 2 ? 60 : 2, 0, round ? MP_MEDIUM_32M : MP_MEDIUM_140K},
        round ? "show.hdv" : "show.dsk", NULL);
    const char *name = round == 2 ? "SLIDES.1/THE.SAME.NAME" : "THE.SAME.NAME";
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9), recalled = picture;

    ck_assert(mp_slideshow_recall_mode(disk, mp_disk_find(disk, name), &recalled));
    ck_assert_int_eq(recalled.mode, MP_MODE_MONO);
    write_screen("new", &picture);
    ck_assert(mp_disk_put(disk, name, &(MpFile){NULL, read_file("new"), 6, 0x2000}, NULL));
    ck_assert(!mp_slideshow_recall_mode(disk, mp_disk_find(disk, name), &recalled));

    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autofree Machine *machine = machine_boot(IIE, 6, image);

    machine_await_picture(machine, 9);
    assert_showing(machine, &picture);
    machine->key = ' ';
    machine_await_picture(machine, 9);
    assert_showing(machine, &slides[1].picture);
}

/* Release 1 made it of three solid pictures: ONE in color, TWO in mono and THREE in hi-res mono. */
TEST(a_show_of_the_first_release_keeps_its_modes_and_its_viewer)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);
    guint8 boot_blocks[1024];

    ck_assert_int_eq(
        run("sh", "-c", "gzip -dc \"$0\" > show.po", (SOURCE_DIR "/tests/released/show-1.po.gz")),
        0);
    memcpy(boot_blocks, g_bytes_get_data(read_file("show.po"), NULL), sizeof boot_blocks);
    for (int edited = 0; edited < 2; edited++) {
        static const char *const names[] = {"ONE", "TWO", "THREE"};
        const MpMode modes[] = {edited ? MP_MODE_MONO : MP_MODE_COLOR, MP_MODE_MONO,
                                MP_MODE_HGR_MONO};
        g_autoptr(MpDisk) disk = mp_disk_load("show.po", NULL);

        for (int i = 0; i < 3; i++) {
            MpPicture recalled = {.mode = i == 2 ? MP_MODE_HGR : MP_MODE_MIXED};

            ck_assert(mp_slideshow_recall_mode(disk, mp_disk_find(disk, names[i]), &recalled));
            ck_assert_int_eq(recalled.mode, modes[i]);
        }
        write_screen("one.dhgr", &picture);
        cli("disk", "put", "show.po", "one.dhgr", "--replace", "--mode", "mono");
    }
    boot_blocks[0x3C9] = 2;
    ck_assert_mem_eq(g_bytes_get_data(read_file("show.po"), NULL), boot_blocks, sizeof boot_blocks);
}

TESTS(keys_pause_go_back_and_leave_a_show, 2)
{
    g_autofree MpSlide *slides = make_slides(3, MP_MODE_MONO, 3, 20);
    g_autoptr(MpDisk) disk =
        mp_slideshow_new(&(MpSlideshow){slides, 3, 4, MP_MEDIUM_800K}, "show.po", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autoptr(GHashTable) files = audit_prodos(image);
    g_autofree Machine *machine =
        round ? machine_launch(IIE, image, g_hash_table_lookup(files, "SHOW.SYSTEM"))
              : machine_boot(IIC, 5, image);

    machine_await_picture(machine, 9);
    machine->key = ' ';
    ck_assert(machine_await_picture(machine, 9) < 0);
    for (int i = 0; i < 5; i++) {
        machine->key = i < 2 || i == 4 ? KEY_LEFT : KEY_RIGHT;
        ck_assert(machine_await_picture(machine, 3) > 0);
        assert_showing(machine, &slides[(int[]){2, 1, 2, 0, 2}[i]].picture);
    }
    machine->key = 'P';
    ck_assert(machine_await_picture(machine, 5) > 0);
    assert_showing(machine, &slides->picture);
    machine->key = KEY_ESCAPE;
    machine_run(machine, 3);
    ck_assert(machine->text && machine->end == (round ? IN_LAUNCHER : IN_BASIC));
}

TESTS(a_show_that_fills_its_disk_still_fits_and_says_what_it_lacks, 2)
{
    int count = round ? 93 : 16;
    g_autofree MpSlide *slides = make_slides(count, MP_MODE_HGR, 1, 192);
    g_autoptr(MpDisk) disk =
        mp_slideshow_new(&(MpSlideshow){slides, count, 5, round ? MP_MEDIUM_800K : MP_MEDIUM_140K},
                         round ? "show.po" : "show.dsk", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autofree Machine *machine = machine_boot(IIE, 6, image);
    double first = machine_await_picture(machine, 9);

    assert_contains(mp_slideshow_get_notice(disk), "no room for the full viewer");
    ck_assert_double_eq_tol(machine_await_picture(machine, 9) - first, 5, 0.5);
    assert_showing(machine, &slides[1].picture);
}

TESTS(a_data_disk_says_so_and_lets_the_next_drive_try, 4)
{
    const char *path = round == 2 ? "a.hdv" : "a.dsk";

    cli("disk", "new", path, round == 1 ? "--fs=dos33" : "--fs=prodos");

    g_autofree Machine *machine = boot(IIE, path);

    machine->lower_drive = round < 3 ? 4 : 7;
    machine_run(machine, 4);
    ck_assert(machine_says(machine, "THIS IS A DATA DISK") && !machine->motor);
    ck_assert_int_eq(machine->end, round < 3 ? IN_LOWER_SLOT : IN_BASIC);
}
