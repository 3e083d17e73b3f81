/* Lo-res and double lo-res: 40 or 80 blocks by 48, two to a byte, each of any color. */
#include "mode/type.h"

#include <glib/gi18n.h>

enum {
    WIDE = 2 * MP_BYTE_DOTS,
    NARROW = MP_BYTE_DOTS,
    BLOCK_ROWS = 4,
};

/* The aux bank holds each color rotated right by a bit. */
static guint8 get_block(guint8 byte, gboolean aux, gboolean lower)
{
    int nibble = lower ? byte >> 4 : byte & 15;

    return aux ? (nibble << 1 | nibble >> 3) & 15 : nibble;
}

static guint8 make_byte(guint8 upper, guint8 lower, gboolean aux)
{
    int byte = (upper & 15) | (lower & 15) << 4;

    return aux ? (byte >> 1 & 0x77) | (byte << 3 & 0x88) : byte;
}

static int get_width(const MpRow *row)
{
    return row->mode == MP_MODE_GR ? WIDE : NARROW;
}

static void get_row(const guint8 *bytes, MpRow *row)
{
    for (int x = 0, width = get_width(row); x < MP_WIDTH; x += width)
        memset(row->dots + x, *bytes++ & 15, width);
    memset(row->bit7, 0, MP_WIDTH);
}

static void set_row(guint8 *bytes, const MpRow *row)
{
    for (int width = get_width(row), x = width / 2; x < MP_WIDTH; x += width)
        *bytes++ = row->dots[x];
}

/* A block repeats the four bits of its color. With 40 columns they come a dot late, as in hi-res.
 */
static void get_signal(const MpRow *restrict row, guint8 *restrict dots)
{
    int delay = row->mode == MP_MODE_GR;

    for (int x = 0; x < MP_WIDTH; x++)
        dots[x] = mp_color_dot(row->dots[x], x - delay);
}

static void get_flat(const MpRow *restrict row, guint8 *restrict colors)
{
    memcpy(colors, row->dots, MP_WIDTH);
}

static void read_inks(const MpRow *row, MpInk inks[MP_WIDTH])
{
    for (int x = 0; x < MP_WIDTH; x++)
        inks[x] = MP_INK_COLOR + row->dots[x];
}

static const MpInk inks[] = {MP_COLOR_INKS, MP_INK_NONE};

#define KIND_OF_BLOCKS(dots)                                                                       \
    .bank_size = 0x400, .address = 0x400, .graphics = 0x56, .byte_dots = (dots),                   \
    .byte_rows = 2 * BLOCK_ROWS, .bit_dots = (dots), .pixel_dots = (dots), .rows = BLOCK_ROWS,     \
    .has_blocks = TRUE, .get_block = get_block, .make_byte = make_byte, .get_row = get_row,        \
    .set_row = set_row, .get_signal = get_signal, .get_flat = get_flat
#define MODE_OF_BLOCKS                                                                             \
    .inks = inks, .read_inks = read_inks, .display = "rgb", .solved_display = "composite",         \
    .flat_display = "rgb"

static const MpKind single = {
    .name = "lo-res",
    .label = N_("Lo-Res"),
    .stem = "gr",
    .first = MP_MODE_GR,
    .banks = 1,
    .phase = 1,
    KIND_OF_BLOCKS(WIDE),
};

static const MpKind doubled = {
    .name = "double lo-res",
    .label = N_("Double Lo-Res"),
    .stem = "dgr",
    .first = MP_MODE_DGR,
    .banks = 2,
    KIND_OF_BLOCKS(NARROW),
};

const MpModeType mp_gr_mode = {
    .kind = &single,
    .button = N_("Lo-Res 40"),
    .suffixes = ".gr .gr.zx02 .sl2 .slo .sto",
    .switches = (const guint8[]){0x0D, 0x5E, 0x5F, 0x5E, 0x5F, 0x0C, 0},
    .sequence = 5,
    MODE_OF_BLOCKS,
};

const MpModeType mp_dgr_mode = {
    .kind = &doubled,
    .button = N_("Double Lo-Res 80"),
    .suffixes = ".dgr .dgr.zx02 .mai .dl1 .dl2 .dlo .dto",
    .switches = (const guint8[]){0x0D, 0x5E, 0x5F, 0x5E, 0x5F, 0x5E, 0},
    .sequence = 6,
    MODE_OF_BLOCKS,
};
