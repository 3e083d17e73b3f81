/* The serial line, with the imitated machine at its other end. */
#include "harness.h"
#include "machine.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "machine/live-packets.h"
#include "machine/live.h"

typedef struct {
    Machine *machine;
    int line;
    int loses;        /* One byte in so many is lost or changed; 0 for none. */
    int is_unplugged; /* These two are atomic. */
    int is_ended;
    GMutex mutex; /* For the machine. */
    GThread *thread;
} Bench;

static Machine *boot_receiver(Model model)
{
    cli("receiver", "receiver.dsk");

    Machine *machine = machine_boot(model, 6, read_file("receiver.dsk"));

    machine->incoming = g_byte_array_new();
    machine->outgoing = g_byte_array_new();
    machine->careless = TRUE;
    machine_run(machine, 4);
    ck_assert(machine_says(machine, "WAITING FOR MAUVE PAINT, SLOT 2") && !machine->motor);
    return machine;
}

static void free_machine(Machine *machine)
{
    g_byte_array_unref(machine->incoming);
    g_byte_array_unref(machine->outgoing);
    g_free(machine);
}

/* The bytes come one right after another. */
static void receive(Machine *machine, const guint8 *bytes, gsize size)
{
    g_byte_array_append(g_byte_array_set_size(machine->incoming, 0), bytes, size);
    g_byte_array_set_size(machine->outgoing, 0);
    machine->received = 0;
    machine->line_start = machine->cpu.cycles;
    machine_run(machine, (size + 2) * 88.6 / CYCLES_PER_SECOND);
}

/* Gives the seconds that it takes on the wire. */
static double bring_up_to_date(Machine *machine, MpMirror *mirror, const MpPicture *picture)
{
    g_autofree MpPacket *packets = g_new(MpPacket, 200);
    g_autoptr(GByteArray) wire = g_byte_array_new();
    int count = mp_mirror_plan(mirror, picture, packets, 200);

    for (int i = 0; i < count; i++) {
        packets[i].bytes[0] = i;
        mp_packet_encode(packets + i, wire);
        mp_mirror_take(mirror, packets + i);
    }
    receive(machine, wire->data, wire->len);
    ck_assert_int_eq(machine->outgoing->len, 2L * count);
    return wire->len / 11520.0;
}

TESTS(a_screen_takes_under_two_seconds_on_the_wire_and_a_stroke_far_less, MP_N_MODES)
{
    Machine *machine = boot_receiver(mp_mode_has_aux(round) ? IIE + round % 2 : II_PLUS_48K);
    g_autofree MpMirror *mirror = g_new0(MpMirror, 1);
    MpPicture picture = random_picture(round);

    bring_up_to_date(machine, mirror, &picture);
    ck_assert_double_lt(bring_up_to_date(machine, mirror, &picture), 1.75);
    assert_showing(machine, &picture);
    for (int y = 60; y < 100; y++)
        for (int x = 0; x < 4; x++)
            picture.bytes[y][y / 4 + x] ^= mp_mode_has_blocks(round) ? 0x0E : 0x7E;
    ck_assert_double_lt(bring_up_to_date(machine, mirror, &picture), 0.06);
    assert_showing(machine, &picture);
    ck_assert(bring_up_to_date(machine, mirror, &picture) == 0);
    free_machine(machine);
}

static gsize spoil(const Bench *bench, guint8 *bytes, gsize size)
{
    gsize kept = 0;

    for (gsize i = 0; i < size && !g_atomic_int_get(&bench->is_unplugged); i++) {
        int luck = bench->loses ? g_random_int_range(0, 2 * bench->loses) : 2;

        if (luck != 0)
            bytes[kept++] = bytes[i] ^ (luck == 1) << g_random_int_range(0, 8);
    }
    return kept;
}

static gpointer serve(gpointer data)
{
    Bench *bench = data;
    guint8 bytes[4096];

    while (!g_atomic_int_get(&bench->is_ended)) {
        gssize size = poll(&(struct pollfd){bench->line, POLLIN}, 1, 10) > 0
                          ? read(bench->line, bytes, sizeof bytes)
                          : 0;
        G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&bench->mutex);
        GByteArray *answers = bench->machine->outgoing;

        if (size <= 0)
            continue;
        receive(bench->machine, bytes, spoil(bench, bytes, size));
        size = spoil(bench, answers->data, answers->len);
        require(size == 0 || write(bench->line, answers->data, size) == size, "cannot answer");
    }
    return NULL;
}

/* Gives the port's name. The port is held open, as a real one is there when nothing uses it. */
static const char *start_bench(Bench *bench, int loses)
{
    *bench = (Bench){boot_receiver(IIC), posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC), loses};
    ck_assert(bench->line >= 0 && grantpt(bench->line) == 0 && unlockpt(bench->line) == 0);
    ck_assert(open(ptsname(bench->line), O_RDWR | O_NOCTTY | O_CLOEXEC) >= 0);
    bench->thread = g_thread_new("bench", serve, bench);
    return text("%s", ptsname(bench->line));
}

static void stop_bench(Bench *bench, const MpPicture *picture)
{
    g_atomic_int_set(&bench->is_ended, TRUE);
    g_thread_join(bench->thread);
    assert_showing(bench->machine, picture);
    free_machine(bench->machine);
}

TESTS(send_shows_a_picture_over_a_line_that_loses_bytes, 3)
{
    MpPicture picture = random_picture(MP_MODE_MIXED);
    Bench bench;
    const char *port = start_bench(&bench, (int[]){600, 0, 3000}[round]);

    write_screen("a.dhgr", &picture);
    cli("send", "a.dhgr", "--mode", "mixed", "--port", port);
    stop_bench(&bench, &picture);
}

static void await_state(MpLive *live, MpLinkState state)
{
    for (int tries = 0; mp_live_take_state(live) != state; tries++) {
        require(tries < 6000, "the state did not become %d", state);
        g_usleep(10000);
    }
}

TEST(a_pulled_cable_and_a_reset_are_told_and_caught_up)
{
    MpPicture first = random_picture(MP_MODE_COLOR), second = random_picture(MP_MODE_HGR);
    Bench bench;
    MpLive *live = mp_live_new_on_port(start_bench(&bench, 0), &first, NULL);
    guint8 *ram = bench.machine->ram[0];

    await_state(live, MP_LINK_SHOWN);
    g_atomic_int_set(&bench.is_unplugged, TRUE);
    mp_live_show(live, &second);
    await_state(live, MP_LINK_SILENT);
    g_atomic_int_set(&bench.is_unplugged, FALSE);
    await_state(live, MP_LINK_SHOWN);

    g_mutex_lock(&bench.mutex);
    assert_showing(bench.machine, &second);
    ck_assert_int_eq(ram[0x3F4], ram[0x3F3] ^ 0xA5);
    memset(ram + 0x2000, 0, 0x2000);
    bench.machine->cpu.pc = ram[0x3F2] + 256 * ram[0x3F3];
    machine_run(bench.machine, 0.1);
    g_mutex_unlock(&bench.mutex);

    await_state(live, MP_LINK_RESET);
    await_state(live, MP_LINK_SHOWN);
    mp_live_free(live);
    stop_bench(&bench, &second);
}

TEST(send_says_what_is_wrong_with_the_port)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);
    int line = posix_openpt(O_RDWR | O_NOCTTY);

    write_screen("a.dhgr", &picture);
    ck_assert_int_eq(run((CLI), "send", "a.dhgr"), 2);
    ck_assert_int_eq(run((CLI), "send", "a.dhgr", "--port", "a.dhgr"), 1);
    assert_contains(complained, "a.dhgr: this is not a serial port");
    ck_assert(grantpt(line) == 0 && unlockpt(line) == 0);
    ck_assert_int_eq(run((CLI), "send", "a.dhgr", "--port", ptsname(line)), 1);
    assert_contains(complained, "no Apple II answers");
}
