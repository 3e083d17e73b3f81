/* The machine's screen memory, and the mode in which it is meant to be seen. */
#pragma once

#include "mode/mode.h"

/* A plain value: copy it by assignment. All zeros is a black color picture. */
typedef struct {
    /* Screen order. A kind with one bank uses the first 40 of a row. One with blocks has the color
     * of each, in all four of its rows. */
    guint8 bytes[MP_HEIGHT][MP_ROW_BYTES];
    guint8 holes[2][MP_BANK_HOLES]; /* Bank by bank, in file order. */
    MpMode mode;
} MpPicture;

/* Where a byte is in the machine, and what it holds. */
typedef struct {
    gboolean aux;
    int address;
    guint8 value;
} MpByte;

static inline gsize mp_picture_memory_size(const MpPicture *picture)
{
    return mp_mode_memory_size(picture->mode);
}

/* Screen memory is mp_picture_memory_size() bytes, aux bank first. */
void mp_picture_from_memory(MpPicture *picture, MpMode mode, const guint8 *memory);
void mp_picture_to_memory(const MpPicture *picture, guint8 *memory);

void mp_picture_get_row(const MpPicture *picture, int y, MpRow *row);

/* The top row of some blocks sets all of theirs, and the others change nothing. */
void mp_picture_set_row(MpPicture *picture, int y, const MpRow *row);

/* Packs the top row of `rect` from bit 0 on, and each byte has the bit 7 of its first dot; or gives
 * the color of each block. What is past the rectangle or the screen is black. */
void mp_picture_cut_row(const MpPicture *picture, MpRect rect, guint8 bytes[MP_ROW_BYTES]);

/* `column` counts bytes in screen order. */
MpByte mp_picture_get_byte(const MpPicture *picture, int column, int y);

/* Whether both would give the same screen memory. The mode is no part of that. */
gboolean mp_picture_equal(const MpPicture *a, const MpPicture *b);

/* Mends a picture of two banks that was stored main bank first. */
void mp_picture_swap_banks(MpPicture *picture);

/* Sets bit 7 of every visible byte, so that Chat Mauve shows it all in color. */
void mp_picture_mark_color(MpPicture *picture);

/* For a picture that was made with the sense of bit 7 reversed. */
void mp_picture_invert_bit7(MpPicture *picture);

/* Blackens the rows that four lines of text would cover. */
void mp_picture_mask_text_window(MpPicture *picture);
