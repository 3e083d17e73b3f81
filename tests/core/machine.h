/* As much of an Apple II as a slide show can touch: two banks, the switches, an RGB card's latch,
 * and a Disk II. Its boot ROM is imitated, by the documented entry points. */
#pragma once

#include "cpu.h"

typedef enum {
    II_PLUS,
    IIE,
    IIC,
    IIGS,
} Model;

enum {
    CYCLES_PER_SECOND = 1020484,
    LATCH_MONO = 0, /* The last two values of the 80-column switch. */
    LATCH_MIXED = 1,
    LATCH_COLOR = 3,
};

typedef struct {
    Cpu cpu;
    Model model;
    guint8 ram[2][0xC000]; /* Main, then aux. */
    guint8 io[0x100];      /* What was last written. */
    gboolean store80, columns80, text, mixed, page2, hires, an3, an3_reachable, key;
    int latch;

    const guint8 *disk; /* In DOS order. */
    int slot, half_track;
    gboolean motor;
    gint64 phase_since, motor_since, screen_written;
} Machine;

/* Free with g_free(). */
Machine *machine_boot(Model model, int slot, GBytes *disk);
/* Runs until the screen has been drawn and is at rest. Returns when that was, in seconds, or -1
 * if nothing is drawn within `patience` seconds. */
double machine_await_picture(Machine *machine, double patience);
