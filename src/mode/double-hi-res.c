/* Double hi-res: 560 dots a row, seen as 140 colors, in mono, or as bit 7 says. */
#include "mode/bits.h"

#include <glib/gi18n.h>

static void get_row(const guint8 *bytes, MpRow *row)
{
    for (int i = 0; i < MP_ROW_BYTES; i++) {
        mp_spread_bits(row->dots + i * MP_BYTE_DOTS, bytes[i]);
        memset(row->bit7 + i * MP_BYTE_DOTS, bytes[i] >> 7, 8);
    }
}

static void set_row(guint8 *bytes, const MpRow *row)
{
    mp_gather_bits(bytes, row, 1);
}

static void get_signal(const MpRow *restrict row, guint8 *restrict dots)
{
    memcpy(dots, row->dots, MP_WIDTH);
}

static void get_flat(const MpRow *restrict row, guint8 *restrict colors)
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        memset(colors + x, mp_pixel_color(row->dots + x), MP_PIXEL_DOTS);
}

static void read_colors(const MpRow *row, MpInk inks[MP_WIDTH])
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        memset(inks + x, MP_INK_COLOR + mp_pixel_color(row->dots + x), MP_PIXEL_DOTS);
}

static void read_mixed(const MpRow *row, MpInk inks[MP_WIDTH])
{
    read_colors(row, inks);
    for (int first = 0; first < MP_WIDTH; first += MP_PIXEL_DOTS)
        for (int x = first; !row->bit7[first] && x < first + MP_PIXEL_DOTS; x++)
            inks[x] = mp_dot_ink(row->dots[x]);
}

static const MpKind kind = {
    .name = "double hi-res",
    .label = N_("Double Hi-Res"),
    .stem = "dhgr",
    .first = MP_MODE_COLOR,
    .banks = 2,
    .bank_size = MP_BANK_SIZE,
    .address = MP_PAGE_ADDRESS,
    .graphics = 0x57,
    .byte_dots = MP_BYTE_DOTS,
    .byte_rows = 1,
    .bit_dots = 1,
    .pixel_dots = MP_PIXEL_DOTS,
    .rows = 1,
    .has_card_modes = TRUE,
    .get_row = get_row,
    .set_row = set_row,
    .get_signal = get_signal,
    .get_flat = get_flat,
};

static const MpInk inks[] = {MP_COLOR_INKS, MP_INK_DOT_BLACK, MP_INK_DOT_WHITE, MP_INK_NONE};

const MpModeType mp_color_mode = {
    .kind = &kind,
    .button = N_("Color 140"),
    .suffixes = ".dhgr .dhr .a2fc",
    .inks = inks,
    .read_inks = read_colors,
    .switches = (const guint8[]){0x0D, 0x5E, 0x5F, 0x5E, 0x5F, 0x5E, 0},
    .sequence = 1,
    .display = "rgb",
    .solved_display = "composite",
    .flat_display = "rgb",
};

const MpModeType mp_mono_mode = {
    .kind = &kind,
    .button = N_("Mono 560"),
    .suffixes = ".a2fm",
    .is_mono = TRUE,
    .inks = inks + MP_N_COLORS,
    .switches = (const guint8[]){0x0C, 0x5E, 0x5F, 0x5E, 0x5F, 0x0D, 0x5E, 0},
    .sequence = 2,
    .display = "mono",
    .solved_display = "mono",
    .flat_display = "mono",
};

const MpModeType mp_mixed_mode = {
    .kind = &kind,
    .button = N_("Chat Mauve"),
    .suffixes = "",
    .mixes = TRUE,
    .uses_bit7 = TRUE,
    .inks = inks,
    .read_inks = read_mixed,
    .switches = (const guint8[]){0x0C, 0x5E, 0x5F, 0x0D, 0x5E, 0x5F, 0x5E, 0},
    .sequence = 3,
    .display = "mixed",
    .solved_display = "mixed",
    .flat_display = "mixed",
};
