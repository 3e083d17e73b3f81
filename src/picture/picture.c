#include "picture/picture.h"

#include <glib/gi18n.h>

#include "base/error.h"

enum {
    HOLE_SIZE = 8,
    HOLE_PERIOD = 128,
};

const MpName mp_modes[] = {
    [MP_MODE_COLOR] = {"color", N_("Color 140")},
    [MP_MODE_MONO] = {"mono", N_("Mono 560")},
    [MP_MODE_MIXED] = {"mixed", N_("Chat Mauve")},
    [MP_MODE_HGR] = {"hgr", N_("Hi-Res Color")},
    [MP_MODE_HGR_MONO] = {"hgr-mono", N_("Hi-Res Mono 280")},
    {0},
};

static int count_banks(const MpPicture *picture)
{
    return mp_mode_is_hgr(picture->mode) ? 1 : 2;
}

/* The offset in a bank of its nth hole byte. */
static int hole_offset(int n)
{
    return (n / HOLE_SIZE + 1) * HOLE_PERIOD - HOLE_SIZE + n % HOLE_SIZE;
}

gboolean mp_rect_check(MpRect rect, MpMode mode, GError **error)
{
    return mp_rect_is_on_screen(rect) ||
           mp_fail(error, MP_ERROR_LIMIT,
                   _("the rectangle must lie within the picture, which is %d by 192"),
                   MP_WIDTH / mp_mode_bit_dots(mode));
}

const guint8 *mp_mode_get_switches(MpMode mode)
{
    static const guint8 switches[MP_N_MODES][8] = {
        [MP_MODE_COLOR] = {0x0D, 0x5E, 0x5F, 0x5E, 0x5F, 0x5E},
        [MP_MODE_MONO] = {0x0C, 0x5E, 0x5F, 0x5E, 0x5F, 0x0D, 0x5E},
        [MP_MODE_MIXED] = {0x0C, 0x5E, 0x5F, 0x0D, 0x5E, 0x5F, 0x5E},
        [MP_MODE_HGR] = {0x0D, 0x5E, 0x5F, 0x5E, 0x5F, 0x0C},
    };

    return switches[mp_mode_is_hgr(mode) ? MP_MODE_HGR : mode];
}

int mp_row_offset(int y)
{
    return y % 8 * 1024 + y / 8 % 8 * 128 + y / 64 * MP_BANK_COLUMNS;
}

gsize mp_picture_memory_size(const MpPicture *picture)
{
    return count_banks(picture) * MP_BANK_SIZE;
}

void mp_picture_from_memory(MpPicture *picture, MpMode mode, const guint8 *memory)
{
    *picture = (MpPicture){.mode = mode};
    int banks = count_banks(picture);

    for (int bank = 0; bank < banks; bank++, memory += MP_BANK_SIZE) {
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int i = 0; i < MP_BANK_COLUMNS; i++)
                picture->bytes[y][i * banks + bank] = memory[mp_row_offset(y) + i];
        for (int n = 0; n < MP_BANK_HOLES; n++)
            picture->holes[bank][n] = memory[hole_offset(n)];
    }
}

void mp_picture_to_memory(const MpPicture *picture, guint8 *memory)
{
    int banks = count_banks(picture);

    for (int bank = 0; bank < banks; bank++, memory += MP_BANK_SIZE) {
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int i = 0; i < MP_BANK_COLUMNS; i++)
                memory[mp_row_offset(y) + i] = picture->bytes[y][i * banks + bank];
        for (int n = 0; n < MP_BANK_HOLES; n++)
            memory[hole_offset(n)] = picture->holes[bank][n];
    }
}

/* Stores the seven low bits of `bits` in a byte each, and a zero after them. The product holds
 * seven copies that do not overlap, each shifted to bring another bit to the foot of a byte. */
static void spread_bits(guint8 *to, guint bits)
{
    guint64 spread = GUINT64_TO_LE((bits & 0x7F) * 0x40810204081ULL & 0x01010101010101ULL);

    memcpy(to, &spread, sizeof spread);
}

void mp_picture_get_row(const MpPicture *picture, int y, MpRow *row)
{
    const guint8 *bytes = picture->bytes[y];

    row->hgr = mp_mode_is_hgr(picture->mode);
    if (!row->hgr) {
        for (int i = 0; i < MP_ROW_BYTES; i++) {
            spread_bits(row->dots + i * MP_BYTE_DOTS, bytes[i]);
            memset(row->bit7 + i * MP_BYTE_DOTS, bytes[i] >> 7, 8);
        }
        return;
    }
    guint8 bits[MP_WIDTH / 2 + 1];

    for (int i = 0; i < MP_BANK_COLUMNS; i++) {
        spread_bits(bits + i * MP_BYTE_DOTS, bytes[i]);
        memset(row->bit7 + 2 * i * MP_BYTE_DOTS, bytes[i] >> 7, 16);
    }
    for (int x = 0; x < MP_WIDTH / 2; x++)
        row->dots[2 * x] = row->dots[2 * x + 1] = bits[x];
}

void mp_picture_set_row(MpPicture *picture, int y, const MpRow *row)
{
    int step = row->hgr ? 2 : 1;

    for (int i = 0, x = 0; x < MP_WIDTH; i++) {
        guint byte = row->bit7[x] << 7;

        for (int bit = 0; bit < MP_BYTE_DOTS; bit++, x += step)
            byte |= row->dots[x] << bit;
        picture->bytes[y][i] = byte;
    }
}

void mp_picture_cut_row(const MpPicture *picture, MpRect rect, guint8 bytes[MP_ROW_BYTES])
{
    int step = mp_mode_bit_dots(picture->mode), first = rect.x / step,
        bits = rect.y < MP_HEIGHT ? MIN(rect.width, MP_WIDTH - rect.x) / step : 0,
        count = (rect.width / step - 1) / MP_BYTE_DOTS + 1;

    memset(bytes, 0, count);
    for (int i = 0; i < bits; i++) {
        guint8 from = picture->bytes[rect.y][(first + i) / MP_BYTE_DOTS];

        bytes[i / MP_BYTE_DOTS] |= (from >> (first + i) % MP_BYTE_DOTS & 1) << i % MP_BYTE_DOTS |
                                   (i % MP_BYTE_DOTS ? 0 : from & 0x80);
    }
}

MpByte mp_picture_get_byte(const MpPicture *picture, int column, int y)
{
    int banks = count_banks(picture);

    return (MpByte){
        .aux = banks == 2 && column % 2 == 0,
        .address = MP_PAGE_ADDRESS + mp_row_offset(y) + column / banks,
        .value = picture->bytes[y][column],
    };
}

gboolean mp_picture_equal(const MpPicture *a, const MpPicture *b)
{
    return count_banks(a) == count_banks(b) && memcmp(a->bytes, b->bytes, sizeof a->bytes) == 0 &&
           memcmp(a->holes, b->holes, sizeof a->holes) == 0;
}

void mp_picture_swap_banks(MpPicture *picture)
{
    guint8 memory[MP_SCREEN_SIZE + MP_BANK_SIZE];

    g_return_if_fail(count_banks(picture) == 2);
    mp_picture_to_memory(picture, memory);
    memcpy(memory + MP_SCREEN_SIZE, memory, MP_BANK_SIZE);
    mp_picture_from_memory(picture, picture->mode, memory + MP_BANK_SIZE);
}

void mp_picture_mark_color(MpPicture *picture)
{
    g_return_if_fail(count_banks(picture) == 2);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            picture->bytes[y][i] |= 0x80;
}

void mp_picture_invert_bit7(MpPicture *picture)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < count_banks(picture) * MP_BANK_COLUMNS; i++)
            picture->bytes[y][i] ^= 0x80;
}

void mp_picture_mask_text_window(MpPicture *picture)
{
    memset(picture->bytes[MP_TEXT_TOP], 0, (MP_HEIGHT - MP_TEXT_TOP) * MP_ROW_BYTES);
}
