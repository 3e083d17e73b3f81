/* Hi-res: 280 bits a row, of two dots each. Bit 7 delays its byte by a dot. */
#include "mode/bits.h"

#include <glib/gi18n.h>

#define HCOLOR(number) (MP_INK_HGR + (number))

static void get_row(const guint8 *bytes, MpRow *row)
{
    guint8 bits[MP_WIDTH / 2 + 1];

    for (int i = 0; i < MP_BANK_COLUMNS; i++) {
        mp_spread_bits(bits + i * MP_BYTE_DOTS, bytes[i]);
        memset(row->bit7 + 2 * i * MP_BYTE_DOTS, bytes[i] >> 7, 16);
    }
    for (int x = 0; x < MP_WIDTH / 2; x++)
        row->dots[2 * x] = row->dots[2 * x + 1] = bits[x];
}

static void set_row(guint8 *bytes, const MpRow *row)
{
    mp_gather_bits(bytes, row, 2);
}

/* The byte before a delayed one lingers in the gap. */
static void get_signal(const MpRow *restrict row, guint8 *restrict dots)
{
    dots[0] = row->dots[0] & !row->bit7[0];
    for (int x = 1; x < MP_WIDTH; x++)
        dots[x] = (row->dots[x - 1] & row->bit7[x]) | (row->dots[x] & ~row->bit7[x]);
}

/* A bit has a color only as the middle of 010 or 101. */
static void get_flat(const MpRow *restrict row, guint8 *restrict colors)
{
    /* By whether the even column is the lit one, then by bit 7: green, orange; violet, blue. */
    static const guint8 hues[2][2] = {{12, 9}, {3, 6}};

    for (int x = 0, left = 0; x < MP_WIDTH; x += 2) {
        int lit = row->dots[x], right = x + 2 < MP_WIDTH && row->dots[x + 2];
        int alternates = (left ^ lit) & (right ^ lit);
        guint8 choices[2] = {lit * MP_WHITE, hues[row->dots[x & ~3]][row->bit7[x]]};

        memset(colors + x, choices[alternates], 2);
        left = lit;
    }
}

/* A pixel can straddle two bytes: its lit bit is the one that gives it a hue. */
static void read_inks(const MpRow *row, MpInk inks[MP_WIDTH])
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        int even = row->dots[x], odd = row->dots[x + 2];

        memset(inks + x, HCOLOR(row->bit7[odd && !even ? x + 2 : x] << 2 | even << 1 | odd),
               MP_PIXEL_DOTS);
    }
}

static const MpKind kind = {
    .name = "hi-res",
    .label = N_("Hi-Res"),
    .stem = "hgr",
    .first = MP_MODE_HGR,
    .banks = 1,
    .bank_size = MP_BANK_SIZE,
    .address = MP_PAGE_ADDRESS,
    .graphics = 0x57,
    .byte_dots = 2 * MP_BYTE_DOTS,
    .byte_rows = 1,
    .bit_dots = 2,
    .pixel_dots = MP_PIXEL_DOTS,
    .rows = 1,
    .has_pairs = TRUE,
    .get_row = get_row,
    .set_row = set_row,
    .get_signal = get_signal,
    .phase = 1,
    .get_flat = get_flat,
};

static const MpInk inks[] = {
    HCOLOR(0), HCOLOR(1), HCOLOR(2),        HCOLOR(3),        HCOLOR(4),        HCOLOR(5),
    HCOLOR(6), HCOLOR(7), MP_INK_DOT_BLACK, MP_INK_DOT_WHITE, MP_INK_BIT7_FLIP, MP_INK_NONE,
};
static const guint8 switches[] = {0x0D, 0x5E, 0x5F, 0x5E, 0x5F, 0x0C, 0};

const MpModeType mp_hgr_mode = {
    .kind = &kind,
    .button = N_("Color"),
    .suffixes = ".hgr .hgr.zx02",
    .uses_bit7 = TRUE,
    .inks = inks,
    .read_inks = read_inks,
    .switches = switches,
    .sequence = 4,
    .display = "composite",
    .solved_display = "composite",
    .flat_display = "rgb",
};

const MpModeType mp_hgr_mono_mode = {
    .kind = &kind,
    .button = N_("Mono 280"),
    .suffixes = ".a2hr",
    .is_mono = TRUE,
    .uses_bit7 = TRUE,
    .inks = inks + 8,
    .switches = switches,
    .sequence = 4,
    .display = "mono",
    .solved_display = "mono",
    .flat_display = "mono",
};
