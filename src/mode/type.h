/* What a mode's file exports. */
#pragma once

#include "base/names.h"
#include "mode/inks.h"
#include "mode/table.h"

typedef enum {
    MP_MODES(MP_ROW_ID) MP_N_MODES
} MpMode;

/* One row spread out to an entry a dot. All zeros is a black one in color. */
typedef struct {
    /* Whether the dot is lit: a hi-res bit fills two entries, without its delay. In a kind that has
     * blocks, it is the color number. The spare entries let whole words be stored. */
    guint8 dots[MP_WIDTH + 8];
    guint8 bit7[MP_WIDTH + 8]; /* Bit 7 of the byte that holds each dot. */
    MpMode mode;               /* Any of its kind. */
} MpRow;

/* A kind of screen memory. Its modes are ways to see the same bytes. */
typedef struct {
    const char *name;  /* For scripts. */
    const char *label; /* Translate before use. */
    const char *stem;  /* Of its files' suffix, and of its actions. */
    MpMode first;      /* The mode that stands for it. */

    int banks; /* Two take turns along a row, aux first. */
    int bank_size;
    int address;  /* Of page 1. Page 2 is at twice that. */
    int graphics; /* The low byte of the switch that chooses lo-res or hi-res. */

    int byte_dots, byte_rows; /* What a byte covers. */
    int bit_dots;             /* The smallest mark, in which commands count. */
    int pixel_dots;           /* The smallest that has a color. */
    int rows;                 /* The height of either. */

    gboolean has_blocks;     /* Its bytes hold colors, and not dots and a bit 7. */
    gboolean has_pairs;      /* Bit 7 delays a byte, and so chooses between two pairs of hues. */
    gboolean has_card_modes; /* The Chat Mauve cards have ways of their own to show it. */

    /* With blocks, a picture keeps the color of each. These give that from a byte, and back. */
    guint8 (*get_block)(guint8 byte, gboolean aux, gboolean lower);
    guint8 (*make_byte)(guint8 upper, guint8 lower, gboolean aux);

    /* Between what a picture keeps of a row and its dots. */
    void (*get_row)(const guint8 *bytes, MpRow *row);
    void (*set_row)(guint8 *bytes, const MpRow *row);

    /* The video signal; and the first of its dots that has the color phase of a pixel's start. */
    void (*get_signal)(const MpRow *restrict row, guint8 *restrict dots);
    int phase;

    /* The color number that an RGB card gives each dot. */
    void (*get_flat)(const MpRow *restrict row, guint8 *restrict colors);
} MpKind;

typedef struct {
    const MpKind *kind;
    const char *button;   /* Its label beside the others of its kind. Translate before use. */
    const char *suffixes; /* Of files that are taken to be in it, between spaces. */

    gboolean is_mono;
    gboolean mixes;     /* Bit 7 chooses color or mono. */
    gboolean uses_bit7; /* Inks set and clear it. */
    const MpInk *inks;  /* In palette order, ending with MP_INK_NONE. */
    /* The inks that would paint a row as it looks. NULL gives black and white dots. */
    void (*read_inks)(const MpRow *row, MpInk inks[MP_WIDTH]);

    /* The low bytes of the $C0xx switches that choose it, in order, ending with 0. An RGB card
     * shifts the 80-column switch into its latch each time $5E is followed by $5F. */
    const guint8 *switches;
    int sequence; /* The number under which video.s has the same. */

    /* The names of displays: that it is painted on, that images are solved for, and that shows each
     * ink as itself. */
    const char *display, *solved_display, *flat_display;
} MpModeType;
