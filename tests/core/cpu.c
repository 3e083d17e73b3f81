#include "cpu.h"

#include "harness.h"

enum {
    CARRY = 0x01,
    ZERO = 0x02,
    OVERFLOW = 0x40,
    NEGATIVE = 0x80,
};

static guint8 load(Cpu *cpu, guint16 address)
{
    cpu->cycles++;
    return cpu->read(cpu, address);
}

static void store(Cpu *cpu, guint16 address, guint8 value)
{
    cpu->cycles++;
    cpu->write(cpu, address, value);
}

static guint16 load_word(Cpu *cpu, guint16 address)
{
    return load(cpu, address) | load(cpu, address + 1) << 8;
}

static void flag(Cpu *cpu, int mask, gboolean set)
{
    cpu->p = (cpu->p & ~mask) | (set ? mask : 0);
}

static guint8 result(Cpu *cpu, guint8 value)
{
    flag(cpu, ZERO, value == 0);
    flag(cpu, NEGATIVE, value >= 0x80);
    return value;
}

static void compare(Cpu *cpu, guint8 left, guint8 right)
{
    flag(cpu, CARRY, left >= right);
    result(cpu, left - right);
}

static void add(Cpu *cpu, guint8 value)
{
    int sum = cpu->a + value + (cpu->p & CARRY);

    flag(cpu, CARRY, sum > 0xFF);
    flag(cpu, OVERFLOW, (cpu->a ^ sum) & (value ^ sum) & 0x80);
    cpu->a = result(cpu, sum);
}

/* The carry into the high byte takes a cycle, which whatever writes always spends. */
static guint16 add_index(Cpu *cpu, int opcode, guint16 base, guint8 index)
{
    gboolean writes = opcode >> 5 == 4 || ((opcode & 3) == 2 && opcode >> 5 != 5);

    cpu->cycles += writes || (base & 0xFF) + index > 0xFF;
    return base + index;
}

/* An opcode is aaabbbcc: the operation, the addressing mode and the group. */
static guint16 operand(Cpu *cpu, int opcode)
{
    int mode = opcode >> 2 & 7, index = (opcode & 0xC3) == 0x82 ? cpu->y : cpu->x;

    if (mode == ((opcode & 3) == 1 ? 2 : 0))
        return cpu->pc++;
    if (mode == 3 || mode >= 6) {
        cpu->pc += 2;

        guint16 base = load_word(cpu, cpu->pc - 2);

        return mode == 3 ? base : add_index(cpu, opcode, base, mode == 6 ? cpu->y : index);
    }
    guint8 zero_page = load(cpu, cpu->pc++);

    require(mode == 1 || mode == 5 || (opcode & 3) == 1, "opcode $%02X", opcode);
    cpu->cycles += mode == 0 || mode == 5;
    if (mode == 0)
        return load_word(cpu, (guint8)(zero_page + cpu->x));
    return mode == 4 ? add_index(cpu, opcode, load_word(cpu, zero_page), cpu->y)
                     : (guint8)(zero_page + (mode == 5) * index);
}

static guint8 modify(Cpu *cpu, int operation, guint8 value)
{
    int carry = operation & 1 ? cpu->p & CARRY : 0;

    cpu->cycles++;
    if (operation >= 6)
        return result(cpu, value + (operation == 6 ? -1 : 1));
    flag(cpu, CARRY, value & (operation < 2 ? 0x80 : 1));
    return result(cpu, operation < 2 ? value << 1 | carry : value >> 1 | carry << 7);
}

static void operate(Cpu *cpu, int opcode, guint16 address)
{
    guint8 *named = (guint8 *[]){&cpu->y, &cpu->a, &cpu->x, NULL}[opcode & 3];
    guint8 value = opcode >> 5 == 4 ? 0 : load(cpu, address);

    require(named, "opcode $%02X", opcode);
    switch (opcode & 0xE3) {
    case 0x01:
        cpu->a = result(cpu, cpu->a | value);
        break;
    case 0x21:
        cpu->a = result(cpu, cpu->a & value);
        break;
    case 0x41:
        cpu->a = result(cpu, cpu->a ^ value);
        break;
    case 0x61:
    case 0xE1:
        add(cpu, opcode & 0x80 ? ~value : value);
        break;
    case 0x80:
    case 0x81:
    case 0x82:
        store(cpu, address, *named);
        break;
    case 0xA0:
    case 0xA1:
    case 0xA2:
        *named = result(cpu, value);
        break;
    case 0xC0:
    case 0xC1:
    case 0xE0:
        compare(cpu, opcode & 0x20 ? cpu->x : *named, value);
        break;
    case 0x20:
        cpu->p = (cpu->p & 0x3F) | (value & 0xC0);
        flag(cpu, ZERO, !(cpu->a & value));
        break;
    default:
        require((opcode & 3) == 2, "opcode $%02X", opcode);
        store(cpu, address, modify(cpu, opcode >> 5, value));
    }
}

static void push(Cpu *cpu, guint8 value)
{
    store(cpu, 0x100 + cpu->s--, value);
}

static guint8 pull(Cpu *cpu)
{
    cpu->cycles++;
    return load(cpu, 0x100 + ++cpu->s);
}

static gboolean run_implied(Cpu *cpu, int opcode)
{
    switch (opcode) {
    case 0x08:
    case 0x48:
        push(cpu, opcode == 0x08 ? cpu->p : cpu->a);
        break;
    case 0x28:
        cpu->p = pull(cpu);
        break;
    case 0x68:
        cpu->a = result(cpu, pull(cpu));
        break;
    case 0x58: /* There are no interrupts to mask, and there is no decimal mode to leave. */
    case 0x78:
    case 0xD8:
        break;
    case 0x9A:
        cpu->s = cpu->x;
        break;
    case 0x18:
    case 0x38:
        flag(cpu, CARRY, opcode == 0x38);
        break;
    case 0x88:
    case 0xC8:
    case 0xA8:
        cpu->y = result(cpu, opcode == 0xA8 ? cpu->a : cpu->y + (opcode == 0x88 ? -1 : 1));
        break;
    case 0xCA:
    case 0xE8:
    case 0xAA:
        cpu->x = result(cpu, opcode == 0xAA ? cpu->a : cpu->x + (opcode == 0xCA ? -1 : 1));
        break;
    case 0x8A:
    case 0x98:
        cpu->a = result(cpu, opcode == 0x8A ? cpu->x : cpu->y);
        break;
    case 0x60:
        cpu->pc = pull(cpu) + 1;
        cpu->pc += pull(cpu) << 8;
        break;
    default:
        return FALSE;
    }
    cpu->cycles++;
    return TRUE;
}

void cpu_step(Cpu *cpu)
{
    static const int tested[] = {NEGATIVE, OVERFLOW, CARRY, ZERO};
    int opcode = load(cpu, cpu->pc++);

    if ((opcode & 0x1F) == 0x10) {
        int offset = (load(cpu, cpu->pc++) ^ 0x80) - 0x80,
            taken = !(cpu->p & tested[opcode >> 6]) == !(opcode & 0x20);

        cpu->cycles += taken * (1 + ((cpu->pc + offset) >> 8 != cpu->pc >> 8));
        cpu->pc += taken * offset;
    } else if ((opcode & 0x9F) == 0x0A) {
        cpu->a = modify(cpu, opcode >> 5, cpu->a);
    } else if (opcode == 0x20 || opcode == 0x4C || opcode == 0x6C) {
        guint16 target = load_word(cpu, cpu->pc++);

        for (int shift = 8; opcode == 0x20 && shift >= 0; shift -= 8)
            push(cpu, cpu->pc >> shift);
        cpu->cycles += opcode == 0x20;
        cpu->pc = opcode == 0x6C ? load_word(cpu, target) : target;
    } else if (!run_implied(cpu, opcode)) {
        operate(cpu, opcode, operand(cpu, opcode));
    }
}
