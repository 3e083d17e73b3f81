#include "machine.h"

#include "harness.h"

enum {
    SECTOR_CYCLES = CYCLES_PER_SECOND / 5 / 16, /* The disk turns five times a second. */
    DECODE_CYCLES = 10000,
    STEP_CYCLES = 10000,
    SPIN_UP_CYCLES = CYCLES_PER_SECOND / 3,
};

static void touch_drive(Machine *machine, int which)
{
    gint64 now = machine->cpu.cycles;
    int pull = (which / 2 - machine->half_track) & 3;

    if (which == 8 || which == 9) {
        machine->motor_since = machine->motor ? machine->motor_since : now;
        machine->motor = which == 9;
    } else if (which < 8 && which % 2) {
        machine->phase_since = now;
    } else if (which < 8 && pull % 2 && machine->motor && machine->phase_since &&
               now - machine->phase_since >= STEP_CYCLES) {
        /* A magnet next to the head has pulled it over, if it was on for long enough. */
        machine->half_track = MAX(machine->half_track + 2 - pull, 0);
        machine->phase_since = 0;
    }
}

static void touch_switch(Machine *machine, int low, gboolean written)
{
    gboolean *video[] = {&machine->text, &machine->mixed, &machine->page2, &machine->hires};

    if (written && machine->model != II_PLUS && (low & ~1) == 0x00)
        machine->store80 = low & 1;
    if (written && machine->model != II_PLUS && (low & ~1) == 0x0C)
        machine->columns80 = low & 1;
    machine->key &= low != 0x10;
    machine->an3_reachable |= written && low == 0x7E;
    if (low >= 0x50 && low <= 0x57)
        *video[low / 2 % 4] = low & 1;
    if ((low & ~1) == 0x5E && machine->an3_reachable) {
        if (low == 0x5F && !machine->an3)
            machine->latch = (machine->latch << 1 | machine->columns80) & 3;
        machine->an3 = low & 1;
    }
    require(machine->model == IIGS || low < 0x20 || low >= 0x40, "$C0%02X is only for the IIgs",
            low);
    require(low < 0x80 || low >> 4 == 8 + machine->slot, "$C0%02X is in another slot", low);
    if (low >= 0x80)
        touch_drive(machine, low & 15);
}

static guint8 *locate(Machine *machine, guint16 address)
{
    require(address < 0xC000, "$%04X is not memory", address);
    return &machine->ram[machine->store80 && machine->page2 && machine->hires && address >> 13 == 1]
                        [address];
}

static guint8 read_bus(Cpu *cpu, guint16 address)
{
    Machine *machine = (Machine *)cpu;

    if (address == 0xFE1F)
        return machine->model == IIGS ? 0x4C : 0x60;
    if (address >> 8 != 0xC0)
        return *locate(machine, address);
    touch_switch(machine, address & 0xFF, FALSE);
    return address == 0xC000 ? machine->key << 7 : machine->io[address & 0xFF];
}

static void write_bus(Cpu *cpu, guint16 address, guint8 value)
{
    Machine *machine = (Machine *)cpu;

    if (address >> 8 == 0xC0) {
        touch_switch(machine, address & 0xFF, TRUE);
        machine->io[address & 0xFF] = value;
        return;
    }
    *locate(machine, address) = value;
    if (address >> 13 == 1)
        machine->screen_written = cpu->cycles;
}

/* The ROM at $Cs5C. A real one would search for ever where this fails. */
static void read_sectors(Machine *machine)
{
    static const int positions[] = {0, 7, 14, 6, 13, 5, 12, 4, 11, 3, 10, 2, 9, 1, 8, 15};
    guint8 *ram = machine->ram[0];
    Cpu *cpu = &machine->cpu;

    require(machine->motor && cpu->cycles - machine->motor_since >= SPIN_UP_CYCLES,
            "the disk is not turning");
    require(cpu->x == machine->slot * 16 && machine->half_track == 2 * ram[0x41] &&
                ram[0x41] < 35 && ram[0x3D] < 16,
            "track %d is not under the head", ram[0x41]);
    do {
        gint64 turn = 16 * SECTOR_CYCLES;

        cpu->cycles += (ram[0x3D] * SECTOR_CYCLES + turn - cpu->cycles % turn) % turn +
                       SECTOR_CYCLES + DECODE_CYCLES;
        for (int i = 0; i < 256; i++)
            write_bus(cpu, ram[0x26] + 256 * ram[0x27] + i,
                      machine->disk[(ram[0x41] * 16 + positions[ram[0x3D]]) * 256 + i]);
        ram[0x27]++;
    } while (++ram[0x3D] < ram[0x800]);
    memset(ram + 0x300, 0xEE, 0x56);
    cpu->a = ram[0x3D];
    cpu->y = 0;
    cpu->pc = 0x801;
}

Machine *machine_boot(Model model, int slot, GBytes *disk)
{
    Machine *machine = g_new(Machine, 1);

    /* The ROM spends a second and a half pulling the head back to track 0. */
    *machine = (Machine){{0xC05C + 256 * slot, .x = 16 * slot, .s = 0xFF,
                          .cycles = CYCLES_PER_SECOND * 3 / 2, read_bus, write_bus},
                         model,
                         .text = TRUE,
                         .mixed = TRUE,
                         .page2 = TRUE,
                         .an3 = TRUE,
                         .an3_reachable = model != IIC,
                         .latch = 2,
                         .disk = g_bytes_get_data(disk, NULL),
                         .slot = slot,
                         .motor = TRUE};
    memset(machine->ram, 0xA5, sizeof machine->ram);
    machine->ram[0][0x26] = machine->ram[0][0x3D] = machine->ram[0][0x41] = 0;
    machine->ram[0][0x27] = 8;
    machine->ram[0][0x2B] = 16 * slot;
    return machine;
}

double machine_await_picture(Machine *machine, double patience)
{
    Cpu *cpu = &machine->cpu;
    double end = cpu->cycles + patience * CYCLES_PER_SECOND;

    machine->screen_written = 0;
    while (machine->screen_written ? cpu->cycles < machine->screen_written + 20000
                                   : cpu->cycles < end)
        if (cpu->pc == 0xC05C + 256 * machine->slot)
            read_sectors(machine);
        else
            cpu_step(cpu);
    return machine->screen_written ? (double)machine->screen_written / CYCLES_PER_SECOND : -1;
}
