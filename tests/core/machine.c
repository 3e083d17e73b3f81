#include "machine.h"

#include "harness.h"

enum {
    SECTOR_CYCLES = CYCLES_PER_SECOND / 5 / 16, /* The disk turns five times a second. */
    DECODE_CYCLES = 10000,
    STEP_CYCLES = 10000,
    SPIN_UP_CYCLES = CYCLES_PER_SECOND / 3,
    BLOCK_CYCLES = 7000, /* Of a solid-state drive. */
    DRIVER = 0x0A,       /* In the slot's page. */
    SETTLE_CYCLES = 400, /* For the switches that follow a flip. */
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

static gboolean is_floppy(const Machine *machine)
{
    return machine->is_floppy;
}

static int get_frame(const Machine *machine)
{
    return machine->is_pal ? PAL_VIDEO_FRAME : VIDEO_FRAME;
}

static gboolean is_blank(const Machine *machine)
{
    return machine->cpu.cycles % get_frame(machine) < (machine->is_pal ? PAL_BLANK : BLANK);
}

/* Ten bits at 115,200 baud take 88.6 cycles. */
static guint count_arrived(const Machine *machine)
{
    return MIN((machine->cpu.cycles - machine->line_start) * 10 / 886, machine->incoming->len);
}

static guint8 read_port(Machine *machine, int which)
{
    if (which == 9)
        return 0x10 | (count_arrived(machine) > machine->received) << 3;
    if (which != 8)
        return machine->io[0xA0 + which];
    guint8 byte = machine->incoming->data[machine->received];

    machine->received = count_arrived(machine);
    return byte;
}

static void touch_card(Machine *machine, int which, gboolean written)
{
    machine->second_bank = which >> 3;
    machine->reads_card = machine->model != II_PLUS_48K && (which & 1) == (which >> 1 & 1);
    machine->writes_card =
        (which & 1) && (machine->writes_card || (machine->card_primed && !written));
    machine->card_primed = (which & 1) && !written;
}

static void touch_annunciators(Machine *machine, int low)
{
    if ((low & ~1) == 0x5A && !machine->an3_reachable)
        machine->flags_blank = low & 1;
    if ((low & ~1) == 0x5E && machine->an3_reachable) {
        if (low == 0x5F && !machine->an3)
            machine->latch = (machine->latch << 1 | machine->columns80) & 3;
        machine->an3 = low & 1;
    }
}

static int describe_display(const Machine *machine)
{
    return machine->text ? 0
                         : 1 | machine->page2 << 1 | machine->an3 << 2 | machine->latch << 3 |
                               machine->hires << 5;
}

static void touch_switch(Machine *machine, int low, gboolean written)
{
    gboolean *video[] = {&machine->text, &machine->mixed, &machine->page2, &machine->hires};
    gboolean *memory[8] = {
        &machine->store80, &machine->reads_aux,
        &machine->writes_aux, [4] = &machine->zero_aux, [6] = &machine->columns80};
    int before = describe_display(machine);

    if (written && machine->model >= IIE && low < 0x10 && memory[low / 2])
        *memory[low / 2] = low & 1;
    if (low == 0x10)
        machine->key = 0;
    if (low >> 4 == 0xA && machine->incoming)
        return;
    if ((low == 0xEC && machine->model == IIC) ||
        (is_floppy(machine) && low == 0x8C + 16 * machine->slot)) {
        machine->slow_until = machine->cpu.cycles + CYCLES_PER_SECOND / 20;
        return;
    }
    if (written && machine->model == IIC && (low & ~1) == 0x7E)
        machine->an3_reachable = low == 0x7E;
    if (low == 0x70)
        machine->flag_reset = machine->cpu.cycles;
    if (low >= 0x50 && low <= 0x57)
        *video[low / 2 % 4] = low & 1;
    touch_annunciators(machine, low);
    require(machine->model == IIGS || low < 0x20 || low >= 0x40, "$C0%02X is only for the IIgs",
            low);
    require(low < 0x90 || (low >> 4 == 8 + machine->slot && is_floppy(machine)),
            "$C0%02X is of no Disk II", low);
    if (low >= 0x90)
        touch_drive(machine, low & 15);
    else if (low >= 0x80)
        touch_card(machine, low & 15, written);
    if (describe_display(machine) != before) {
        require(machine->careless || machine->model < IIE || machine->text || is_blank(machine),
                "the display changed while it was being drawn");
        machine->changed =
            machine->changed || machine->text ? machine->changed : machine->cpu.cycles;
    }
}

static guint8 *locate(Machine *machine, guint16 address, gboolean aux)
{
    require(address >> 12 != 0xC, "$%04X is not memory", address);
    if (address < 0x200 || address >= 0xD000)
        aux = machine->zero_aux;
    else if (machine->store80 && (address >> 10 == 1 || (machine->hires && address >> 13 == 1)))
        aux = machine->page2;
    return &machine->ram[aux][address - (address >> 12 == 0xD && machine->second_bank) * 0x1000];
}

static guint8 read_blank(const Machine *machine)
{
    gint64 now = machine->cpu.cycles;

    require(machine->model >= IIE, "a II Plus has no $C019");
    if (machine->model == IIC)
        return (machine->flags_blank &&
                now / get_frame(machine) > machine->flag_reset / get_frame(machine))
               << 7;
    return (is_blank(machine) == (machine->model == IIGS)) << 7;
}

static guint8 read_rom(const Machine *machine, guint16 address)
{
    switch (address) {
    case 0xFBB3:
        return machine->model >= IIE ? 0x06 : 0xEA;
    case 0xFBC0:
        return machine->model == IIC ? 0x00 : 0xE0;
    case 0xFE1F: /* CLC on a IIgs, and RTS. */
        return machine->model == IIGS ? 0x18 : 0x60;
    case 0xFE20:
    case 0xFB2F: /* Three that set up the text screen and the keyboard. */
    case 0xFE89:
    case 0xFE93:
        return 0x60;
    default:
        return 0x02; /* No opcode. */
    }
}

/* The bytes by which a drive and a Super Serial Card are known. */
static guint8 read_card(const Machine *machine, int slot, int offset)
{
    static const guint8 drive[16] = {[1] = 0x20, [5] = 0x03},
                        serial[16] = {[5] = 0x38, [7] = 0x18, [0xB] = 0x01, [0xC] = 0x31};

    if (offset < 16 && slot == machine->lower_drive)
        return drive[offset];
    return offset < 16 && slot == 2 && machine->incoming ? serial[offset] : 0xA0;
}

static guint8 read_bus(Cpu *cpu, guint16 address)
{
    Machine *machine = (Machine *)cpu;

    if (address >= 0xD000 && !machine->reads_card)
        return read_rom(machine, address);
    if (address == 0xC0FF + 256 * machine->slot)
        return is_floppy(machine) ? 0 : DRIVER;
    if (address >> 8 > 0xC0 && address >> 8 < 0xC8)
        return read_card(machine, address >> 8 & 7, address & 0xFF);
    if (address >> 4 == 0xC0A && machine->incoming)
        return read_port(machine, address & 15);
    if (address >> 8 != 0xC0)
        return *locate(machine, address, machine->reads_aux);
    touch_switch(machine, address & 0xFF, FALSE);
    if (address == 0xC018 || address == 0xC01F)
        return (address == 0xC018 ? machine->store80 : machine->columns80) << 7;
    if (address == 0xC019)
        return read_blank(machine);
    return address == 0xC000 ? (machine->key ? 0x80 | machine->key : 0)
                             : machine->io[address & 0xFF];
}

static void write_bus(Cpu *cpu, guint16 address, guint8 value)
{
    Machine *machine = (Machine *)cpu;

    if (address >> 8 == 0xC0) {
        touch_switch(machine, address & 0xFF, TRUE);
        machine->io[address & 0xFF] = value;
        if (address == 0xC0A8 && machine->outgoing)
            g_byte_array_append(machine->outgoing, &value, 1);
        return;
    }
    require(machine->careless || machine->text ||
                address >> (machine->hires ? 13 : 10) != 1 + machine->page2,
            "$%04X is on display", address);
    require(address >> 10 != 1 || address % 128 < 120, "$%04X is a screen hole", address);
    if (address >> 8 == 0xBF ? !machine->writes_aux
                             : address >= 0xD000 && machine->writes_card && !machine->zero_aux)
        machine->has_prodos = FALSE;
    if (address < 0xD000 || machine->writes_card)
        *locate(machine, address, machine->writes_aux) = value;
    if (address >= 0x2000 && address < 0x6000)
        machine->drawn = cpu->cycles;
}

/* It leaves its parameters and the registers in disorder, as some drivers do. */
static void run_driver(Machine *machine)
{
    guint8 *ram = machine->ram[0];
    gsize start = 512 * (gsize)(ram[0x46] + 256 * ram[0x47]);
    Cpu *cpu = &machine->cpu;

    require(ram[0x42] == 1 && ram[0x43] == 16 * machine->slot && start < machine->disk_size &&
                !machine->reads_card && !machine->writes_aux && !machine->zero_aux &&
                !(machine->store80 && machine->page2),
            "a wrong call of the driver");
    for (int i = 0; i < 512; i++)
        write_bus(cpu, ram[0x44] + 256 * ram[0x45] + i, machine->disk[start + i]);
    memset(ram + 0x3A, 0xEE, 0x16);
    machine->reads++;
    cpu->cycles += machine->block_cycles;
    cpu->a = cpu->p = 0;
    cpu->x = cpu->y = 0xEE;
    cpu->pc = 0xFE20;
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
        machine->reads++;
    } while (++ram[0x3D] < ram[0x800]);
    memset(ram + 0x300, 0xEE, 0x56);
    cpu->a = ram[0x3D];
    cpu->y = 0;
    cpu->pc = 0x801;
}

static Machine *boot(Model model, int slot, GBytes *disk, gboolean in_floppy_drive)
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
                         .speed = 1,
                         .block_cycles = BLOCK_CYCLES,
                         .disk = g_bytes_get_data(disk, NULL),
                         .disk_size = g_bytes_get_size(disk),
                         .is_floppy = in_floppy_drive,
                         .slot = slot};
    memset(machine->ram, 0xA5, sizeof machine->ram);
    if (is_floppy(machine)) {
        machine->motor = TRUE;
        machine->ram[0][0x26] = machine->ram[0][0x3D] = machine->ram[0][0x41] = 0;
        machine->ram[0][0x27] = 8;
        machine->ram[0][0x2B] = 16 * slot;
    } else {
        memcpy(machine->ram[0] + 0x800, machine->disk, 512);
        require(machine->disk[0] == 1 && machine->disk[1] != 0, "no boot block");
        machine->cpu.pc = 0x801;
    }
    return machine;
}

Machine *machine_boot(Model model, int slot, GBytes *disk)
{
    return boot(model, slot, disk, g_bytes_get_size(disk) == 143360);
}

Machine *machine_boot_device(Model model, int slot, GBytes *disk)
{
    return boot(model, slot, disk, FALSE);
}

Machine *machine_launch(Model model, GBytes *disk, GBytes *program)
{
    Machine *machine = boot(model, 7, disk, FALSE);
    guint8 *ram = machine->ram[0];

    machine_load(machine, 0x2000, program);
    ram[0xBF30] = 0x70;
    ram[0xBF1E] = DRIVER;
    ram[0xBF1F] = 0xC7;
    machine->has_prodos = TRUE;
    machine->cpu.pc = 0x2000;
    return machine;
}

/* READ_BLOCK and QUIT. */
static void run_prodos(Machine *machine)
{
    guint8 *ram = machine->ram[0], *back = ram + 0x101 + machine->cpu.s;
    const guint8 *call = ram + back[0] + 256 * back[1] + 1,
                 *request = ram + call[1] + 256 * call[2];
    int after = (int)(call + 2 - ram);

    require(machine->has_prodos, "ProDOS is gone");
    if (*call == 0x65 && *request == 4) {
        machine->end = IN_LAUNCHER;
        return;
    }
    require(*call == 0x80 && *request == 3, "a wrong call of ProDOS");
    ram[0x42] = 1;
    memcpy(ram + 0x43, request + 1, 5);
    run_driver(machine);
    back[0] = after;
    back[1] = after >> 8;
}

static void step(Machine *machine)
{
    Cpu *cpu = &machine->cpu;
    int firmware = 0xC000 + 256 * machine->slot;
    gint64 before = cpu->cycles;

    if (cpu->pc == firmware + 0x5C && is_floppy(machine)) {
        read_sectors(machine);
    } else if (cpu->pc == firmware + DRIVER && !is_floppy(machine)) {
        run_driver(machine);
    } else if (cpu->pc == 0xBF00) {
        run_prodos(machine);
    } else if (cpu->pc == 0xE000 || cpu->pc == 0xC000 + 256 * machine->lower_drive) {
        machine->end = cpu->pc == 0xE000 ? IN_BASIC : IN_LOWER_SLOT;
    } else {
        cpu_step(cpu);
        if (machine->speed > 1 && before >= machine->slow_until) {
            machine->part_cycles += (int)(cpu->cycles - before);
            cpu->cycles = before + machine->part_cycles / machine->speed;
            machine->part_cycles %= machine->speed;
        }
    }
}

static double get_cycles_per_second(const Machine *machine)
{
    return machine->is_pal ? PAL_CYCLES_PER_SECOND : CYCLES_PER_SECOND;
}

void machine_run(Machine *machine, double seconds)
{
    double end = machine->cpu.cycles + seconds * get_cycles_per_second(machine);

    while (machine->cpu.cycles < end && machine->end == RUNNING)
        step(machine);
}

Machine *machine_at_prompt(Model model)
{
    Machine *machine = g_new(Machine, 1);

    *machine = (Machine){{.s = 0xF0, .read = read_bus, .write = write_bus},
                         model,
                         .text = TRUE,
                         .an3 = TRUE,
                         .an3_reachable = model != IIC,
                         .careless = TRUE,
                         .latch = 2};
    memset(machine->ram, 0xA5, sizeof machine->ram);
    return machine;
}

void machine_load(Machine *machine, int address, GBytes *bytes)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);

    for (gsize i = 0; i < size; i++)
        write_bus(&machine->cpu, address + i, data[i]);
}

void machine_call(Machine *machine, int address, int a, int x, int y)
{
    Cpu *cpu = &machine->cpu;
    gint64 end = cpu->cycles + 10 * CYCLES_PER_SECOND;

    /* It returns to address 0. */
    machine->ram[0][0x1F0] = machine->ram[0][0x1EF] = 0xFF;
    *cpu = (Cpu){address, a, x, y, 0xEE, g_random_int() & 0xC3, cpu->cycles, read_bus, write_bus};
    while (cpu->pc != 0 && cpu->cycles < end)
        cpu_step(cpu);
    require(cpu->pc == 0 && cpu->s == 0xF0, "it did not return");
    require(!machine->reads_aux && !machine->writes_aux, "it left the aux bank on");
}

MpPicture machine_get_page(const Machine *machine, int page, MpMode mode)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpPicture screen;
    gsize size = mp_mode_has_blocks(mode) ? 0x400 : 0x2000;

    memcpy(memory, machine->ram[mp_mode_has_aux(mode)] + page * size, size);
    memcpy(memory + size, machine->ram[0] + page * size, size);
    mp_picture_from_memory(&screen, mode, memory);
    return screen;
}

double machine_await_picture(Machine *machine, double patience)
{
    Cpu *cpu = &machine->cpu;
    double end = cpu->cycles + patience * CYCLES_PER_SECOND;

    machine->changed = 0;
    while (machine->end == RUNNING &&
           (machine->changed ? cpu->cycles < machine->changed + SETTLE_CYCLES : cpu->cycles < end))
        step(machine);
    return machine->changed ? (double)machine->changed / get_cycles_per_second(machine) : -1;
}

void assert_in_mode(const Machine *machine, const MpPicture *picture)
{
    /* The last two values of the 80-column switch. */
    static const int latches[MP_N_MODES] = {
        [MP_MODE_COLOR] = 3, [MP_MODE_MONO] = 0, [MP_MODE_MIXED] = 1, [MP_MODE_DGR] = 3};
    gboolean doubled = mp_mode_has_aux(picture->mode);
    MpPicture screen = machine_get_page(machine, 1 + machine->page2, picture->mode);

    require(memcmp(screen.bytes, picture->bytes, sizeof screen.bytes) == 0,
            "another picture shows");
    require(!machine->text && machine->hires != mp_mode_has_blocks(picture->mode) &&
                machine->an3 != (doubled || machine->is_feline_mono) &&
                machine->columns80 == doubled,
            "the switches are wrong");
    require(!doubled || machine->latch == latches[picture->mode], "the latch is %d",
            machine->latch);
}

void assert_showing(const Machine *machine, const MpPicture *picture)
{
    assert_in_mode(machine, picture);
    require(!machine->mixed && !machine->store80, "the switches are wrong");
    require(machine->model != IIGS || (machine->io[0x21] | machine->io[0x29]) ==
                                          (mp_mode_is_mono(picture->mode) ? 0xA0 : 0),
            "a IIgs would show it in another mode");
}

gboolean machine_says(const Machine *machine, const char *words)
{
    char screen[0x401] = {0};

    for (int i = 0; i < 0x400; i++)
        screen[i] = MAX(machine->ram[0][0x400 + i] & 0x7F, ' ');
    return machine->text && strstr(screen, words);
}
