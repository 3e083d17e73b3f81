/* As much of an Apple II as our programs can touch: its memory, the switches, the vertical blank,
 * an RGB card's latch, and a Disk II or a block device. Firmware is imitated, by its documented
 * entry points. */
#pragma once

#include "cpu.h"
#include "picture/picture.h"

typedef enum {
    II_PLUS_48K,
    II_PLUS, /* With a language card. */
    IIE,
    IIC,
    IIGS,
} Model;

enum {
    CYCLES_PER_SECOND = 1020484,
    VIDEO_FRAME = 17030,
    BLANK = 4550, /* The first cycles of each video frame. */
    PAL_CYCLES_PER_SECOND = 1015625,
    PAL_VIDEO_FRAME = 20280,
    PAL_BLANK = 7800,
    KEY_LEFT = 0x08,
    KEY_RIGHT = 0x15,
    KEY_ESCAPE = 0x1B,
};

typedef struct {
    Cpu cpu;
    Model model;
    guint8 ram[2][0x10000]; /* Main, then aux. The card's second bank is at $C000. */
    guint8 io[0x100];       /* What was last written. */
    gboolean store80, reads_aux, writes_aux, zero_aux, columns80;
    gboolean text, mixed, page2, hires, an3, an3_reachable;
    int key; /* That is waiting to be read, or 0. */
    gboolean reads_card, writes_card, card_primed, second_bank;
    gboolean flags_blank; /* The IIc's, since `flag_reset`. */
    gint64 flag_reset;
    gboolean careless; /* The display may be changed and drawn on at any time. */
    int latch;
    gboolean is_feline_mono; /* Hi-res is expected with annunciator 3 off. */

    /* These may be set before it runs. `cpu.cycles` always counts at 1 MHz. */
    gboolean is_pal;
    int speed;        /* Of the processor, in MHz. */
    int block_cycles; /* Of a block device. */
    int part_cycles;  /* Of the fast processor, that make no slow one yet. */
    gint64 slow_until;

    gboolean has_prodos;
    enum {
        RUNNING,
        IN_BASIC,
        IN_LAUNCHER,
        IN_LOWER_SLOT
    } end;
    int lower_drive; /* The slot of a second drive, or 0. */

    /* The serial port in slot 2. A byte is lost if it is not read before the next has come. */
    GByteArray *incoming, *outgoing;
    guint received;
    gint64 line_start; /* When the first of `incoming` began. */

    const guint8 *disk; /* A floppy in DOS order, or a block device's disk in blocks. */
    gboolean is_floppy;
    gsize disk_size;
    int slot, half_track, reads;
    gboolean motor;
    gint64 phase_since, motor_since;

    gint64 changed, drawn; /* When the display last changed, and a page was last written. */
} Machine;

/* Free with g_free(). The test fails if the program writes to the page on display, or changes the
 * display outside the vertical blank of a machine that can tell. */
Machine *machine_boot(Model model, int slot, GBytes *disk);

/* The same, but any disk is in a block device. */
Machine *machine_boot_device(Model model, int slot, GBytes *disk);

/* As ProDOS starts a system file from a block device. The test fails if ProDOS is called once the
 * program has written over it. */
Machine *machine_launch(Model model, GBytes *disk, GBytes *program);

/* Runs for so many seconds, or until the program has ended. */
void machine_run(Machine *machine, double seconds);

/* As BASIC leaves it, in 40 columns, and `careless`. Free with g_free(). */
Machine *machine_at_prompt(Model model);

/* Loads bytes through the switches, as a disk system would. */
void machine_load(Machine *machine, int address, GBytes *bytes);

/* Runs a subroutine until it returns. */
void machine_call(Machine *machine, int address, int a, int x, int y);

/* What page 1 or page 2 holds. */
MpPicture machine_get_page(const Machine *machine, int page, MpMode mode);

/* Runs until the display has changed. Returns when that was, in seconds, or -1 if it does not
 * within `patience` seconds. */
double machine_await_picture(Machine *machine, double patience);

/* The first leaves out the text window and 80STORE, which the second expects to be off. */
void assert_in_mode(const Machine *machine, const MpPicture *picture);
void assert_showing(const Machine *machine, const MpPicture *picture);

/* Whether the text screen has these words. */
gboolean machine_says(const Machine *machine, const char *words);
