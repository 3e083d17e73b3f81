/* A plain 6502 without decimal mode or interrupts. Any other opcode fails the test. */
#pragma once

#include <glib.h>

typedef struct Cpu Cpu;
struct Cpu {
    guint16 pc;
    guint8 a, x, y, s, p;
    gint64 cycles; /* As on the real chip. */
    guint8 (*read)(Cpu *cpu, guint16 address);
    void (*write)(Cpu *cpu, guint16 address, guint8 value);
};

void cpu_step(Cpu *cpu);
