#include "audit.h"
#include "machine.h"

#include "disk/slideshow.h"

static void assert_showing(const Machine *machine, const MpPicture *picture)
{
    static const int latches[] = {LATCH_COLOR, LATCH_MONO, LATCH_MIXED};
    gboolean hgr = mp_mode_is_hgr(picture->mode);
    guint8 memory[MP_SCREEN_SIZE];
    MpPicture screen;

    memcpy(memory, machine->ram[!hgr] + 0x2000, MP_BANK_SIZE);
    memcpy(memory + MP_BANK_SIZE, machine->ram[0] + 0x2000, MP_BANK_SIZE);
    mp_picture_from_memory(&screen, picture->mode, memory);
    ck_assert(memcmp(screen.bytes, picture->bytes, sizeof screen.bytes) == 0);
    ck_assert(!machine->text && !machine->mixed && !machine->page2 && machine->hires);
    ck_assert(machine->an3 == hgr && machine->columns80 == !hgr);
    if (!hgr)
        ck_assert_int_eq(machine->latch, latches[picture->mode]);
    if (machine->model == IIGS)
        ck_assert_int_eq(machine->io[0x21] | machine->io[0x29],
                         mp_mode_is_mono(picture->mode) ? 0xA0 : 0);
}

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

TESTS(the_disk_boots_and_shows_each_picture_in_its_mode, 6)
{
    static const struct {
        Model model;
        int slot, count;
        MpMode first_mode;
        int modes, noisy_rows;
    } cases[] = {{IIE, 6, 8, MP_MODE_COLOR, 2, 192},    {IIC, 6, 10, MP_MODE_COLOR, 5, 190},
                 {IIGS, 5, 5, MP_MODE_COLOR, 5, 100},   {IIE, 1, 51, MP_MODE_COLOR, 3, 10},
                 {II_PLUS, 7, 16, MP_MODE_HGR, 2, 192}, {IIE, 6, 1, MP_MODE_MIXED, 1, 0}};
    int count = cases[round].count;
    g_autofree MpSlide *slides =
        make_slides(count, cases[round].first_mode, cases[round].modes, cases[round].noisy_rows);
    g_autoptr(MpDisk) disk = mp_slideshow_new(slides, count, 0, "show.dsk", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autofree Machine *machine = machine_boot(cases[round].model, cases[round].slot, image);

    for (int i = 0; i <= count; i++) {
        double when = machine_await_picture(machine, 8);

        ck_assert(when > 0 && (i > 0 || when < 8));
        assert_showing(machine, &slides[i % count].picture);
        if (i == 0)
            ck_assert(machine_await_picture(machine, 20) < 0 && !machine->motor);
        machine->key = TRUE;
    }
}

TEST(the_show_moves_on_after_its_delay)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);

    write_screen("a", &picture);
    cli("slideshow", "show.dsk", "a", "a", "--delay", "10", "--mode", "mono");
    g_autofree Machine *machine = machine_boot(IIE, 6, read_file("show.dsk"));
    double first = machine_await_picture(machine, 8);

    ck_assert_double_eq_tol(machine_await_picture(machine, 20) - first, 10, 1.5);
    picture.mode = MP_MODE_MONO;
    assert_showing(machine, &picture);
}

TEST(the_show_is_a_sound_prodos_volume)
{
    g_autofree MpSlide *slides = make_slides(9, MP_MODE_COLOR, 1, 192);
    g_autoptr(MpDisk) disk = mp_slideshow_new(slides, 8, 0, "show.po", NULL);
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);
    g_autoptr(GHashTable) files = audit_prodos(image);
    GError *error = NULL;

    write_screen("first", &slides->picture);
    ck_assert_int_eq(g_hash_table_size(files), 8);
    ck_assert(g_bytes_equal(g_hash_table_lookup(files, "THE.SAME.NAME"), read_file("first")));
    ck_assert_ptr_null(mp_slideshow_new(slides, 9, 0, "show.po", &error));
    assert_error(error, "more than the disk has");
}

TEST(a_picture_put_on_the_show_later_gets_its_own_mode)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);

    write_screen("a.a2fc", &picture);
    cli("slideshow", "show.dsk", "a.a2fc", "--mode", "mono");
    cli("disk", "put", "show.dsk", "a.a2fc", "--replace");
    g_autofree Machine *machine = machine_boot(IIE, 6, read_file("show.dsk"));

    machine_await_picture(machine, 8);
    assert_showing(machine, &picture);
}
