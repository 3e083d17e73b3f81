#include "picture/picture.h"

/* The offset in a bank of its nth hole byte. */
static int hole_offset(int n)
{
    return (n / MP_HOLE_SIZE + 1) * MP_HOLE_PERIOD - MP_HOLE_SIZE + n % MP_HOLE_SIZE;
}

static int count_holes(const MpKind *kind)
{
    return kind->bank_size / MP_HOLE_PERIOD * MP_HOLE_SIZE;
}

/* `top` is the first row of the byte. */
static guint8 get_value(const MpPicture *picture, const MpKind *kind, int column, int top)
{
    guint8 own = picture->bytes[top][column];

    return kind->has_blocks ? kind->make_byte(own, picture->bytes[top + kind->rows][column],
                                              mp_column_is_aux(kind, column))
                            : own;
}

void mp_picture_from_memory(MpPicture *picture, MpMode mode, const guint8 *memory)
{
    const MpKind *kind = mp_kind(mode);

    *picture = (MpPicture){.mode = mode};
    for (int bank = 0; bank < kind->banks; bank++, memory += kind->bank_size) {
        for (int y = 0; y < MP_HEIGHT; y++) {
            const guint8 *row = memory + mp_row_offset(y - y % kind->byte_rows);

            for (int i = 0; i < MP_BANK_COLUMNS; i++)
                picture->bytes[y][i * kind->banks + bank] =
                    kind->has_blocks
                        ? kind->get_block(row[i], mp_column_is_aux(kind, bank), y / kind->rows % 2)
                        : row[i];
        }
        for (int n = 0; n < count_holes(kind); n++)
            picture->holes[bank][n] = memory[hole_offset(n)];
    }
}

void mp_picture_to_memory(const MpPicture *picture, guint8 *memory)
{
    const MpKind kind = *mp_kind(picture->mode); /* A copy, which the stores cannot change. */

    for (int bank = 0; bank < kind.banks; bank++, memory += kind.bank_size) {
        for (int y = 0; y < MP_HEIGHT; y += kind.byte_rows)
            for (int i = 0; i < MP_BANK_COLUMNS; i++)
                memory[mp_row_offset(y) + i] = get_value(picture, &kind, i * kind.banks + bank, y);
        for (int n = 0; n < count_holes(&kind); n++)
            memory[hole_offset(n)] = picture->holes[bank][n];
    }
}

void mp_picture_get_row(const MpPicture *picture, int y, MpRow *row)
{
    row->mode = picture->mode;
    mp_kind(picture->mode)->get_row(picture->bytes[y], row);
}

void mp_picture_set_row(MpPicture *picture, int y, const MpRow *row)
{
    const MpKind *kind = mp_kind(picture->mode);

    for (int i = 0; y % kind->rows == 0 && i < kind->rows; i++)
        kind->set_row(picture->bytes[y + i], row);
}

void mp_picture_cut_row(const MpPicture *picture, MpRect rect, guint8 bytes[MP_ROW_BYTES])
{
    int step = mp_mode_bit_dots(picture->mode), first = rect.x / step,
        bits = rect.y < MP_HEIGHT ? MIN(rect.width, MP_WIDTH - rect.x) / step : 0,
        count = (rect.width / step - 1) / MP_BYTE_DOTS + 1;

    if (mp_mode_has_blocks(picture->mode)) {
        for (int i = 0; i < rect.width / step; i++)
            bytes[i] = i < bits ? picture->bytes[rect.y][first + i] : MP_BLACK;
        return;
    }
    memset(bytes, 0, count);
    for (int i = 0; i < bits; i++) {
        guint8 from = picture->bytes[rect.y][(first + i) / MP_BYTE_DOTS];

        bytes[i / MP_BYTE_DOTS] |= (from >> (first + i) % MP_BYTE_DOTS & 1) << i % MP_BYTE_DOTS |
                                   (i % MP_BYTE_DOTS ? 0 : from & 0x80);
    }
}

MpByte mp_picture_get_byte(const MpPicture *picture, int column, int y)
{
    const MpKind *kind = mp_kind(picture->mode);
    int top = y - y % kind->byte_rows;

    return (MpByte){
        .aux = mp_column_is_aux(kind, column),
        .address = kind->address + mp_row_offset(top) + column / kind->banks,
        .value = get_value(picture, kind, column, top),
    };
}

gboolean mp_picture_equal(const MpPicture *a, const MpPicture *b)
{
    return mp_same_kind(a->mode, b->mode) && memcmp(a->bytes, b->bytes, sizeof a->bytes) == 0 &&
           memcmp(a->holes, b->holes, sizeof a->holes) == 0;
}

void mp_picture_swap_banks(MpPicture *picture)
{
    guint8 memory[MP_SCREEN_SIZE + MP_BANK_SIZE];
    gsize size = mp_kind(picture->mode)->bank_size;

    g_return_if_fail(mp_mode_has_aux(picture->mode));
    mp_picture_to_memory(picture, memory);
    memcpy(memory + 2 * size, memory, size);
    mp_picture_from_memory(picture, picture->mode, memory + size);
}

void mp_picture_mark_color(MpPicture *picture)
{
    g_return_if_fail(mp_kind(picture->mode)->has_card_modes);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            picture->bytes[y][i] |= 0x80;
}

void mp_picture_invert_bit7(MpPicture *picture)
{
    g_return_if_fail(!mp_mode_has_blocks(picture->mode));
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < mp_kind(picture->mode)->banks * MP_BANK_COLUMNS; i++)
            picture->bytes[y][i] ^= 0x80;
}

void mp_picture_mask_text_window(MpPicture *picture)
{
    memset(picture->bytes[MP_TEXT_TOP], 0, (MP_HEIGHT - MP_TEXT_TOP) * MP_ROW_BYTES);
}
