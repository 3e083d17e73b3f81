/* The machine's screen memory, and the mode in which it is meant to be seen. */
#pragma once

#include "base/names.h"

enum {
    MP_WIDTH = 560, /* Dots. A dot is shown half as wide as it is tall. */
    MP_HEIGHT = 192,
    MP_TEXT_TOP = 160, /* The first row under the four-line text window. */
    MP_PIXEL_DOTS = 4,
    MP_BYTE_DOTS = 7,
    MP_CELL_DOTS = 28,
    MP_ROW_BYTES = 80,
    MP_BANK_COLUMNS = 40,
    MP_BANK_SIZE = 8192,
    MP_BANK_HOLES = 512,
    MP_SCREEN_SIZE = 2 * MP_BANK_SIZE,
    MP_PAGE_ADDRESS = 0x2000,
};

/* The PNG chunk stores these numbers. */
typedef enum {
    MP_MODE_COLOR = 0,
    MP_MODE_MONO = 1,
    MP_MODE_MIXED = 2,
    MP_MODE_HGR = 3,
    MP_MODE_HGR_MONO = 4,
    MP_N_MODES,
} MpMode;

extern const MpName mp_modes[];

/* A plain value: copy it by assignment. All zeros is a black color picture. */
typedef struct {
    guint8 bytes[MP_HEIGHT][MP_ROW_BYTES]; /* Screen order. Hi-res uses the first 40 of a row. */
    guint8 holes[2][MP_BANK_HOLES];        /* Bank by bank, in file order. */
    MpMode mode;
} MpPicture;

/* One row spread out to an entry a dot. A hi-res bit fills two entries, without its delay. */
typedef struct {
    guint8 dots[MP_WIDTH + 8]; /* The spare entries let whole words be stored. */
    guint8 bit7[MP_WIDTH + 8]; /* Bit 7 of the byte that holds each dot. */
    gboolean hgr;
} MpRow;

typedef struct {
    int x, y;
} MpPoint;

typedef struct {
    int x, y, width, height;
} MpRect;

/* Where a byte is in the machine, and what it holds. */
typedef struct {
    gboolean aux;
    int address;
    guint8 value;
} MpByte;

static inline gboolean mp_mode_is_hgr(MpMode mode)
{
    return mode == MP_MODE_HGR || mode == MP_MODE_HGR_MONO;
}

static inline gboolean mp_mode_is_mono(MpMode mode)
{
    return mode == MP_MODE_MONO || mode == MP_MODE_HGR_MONO;
}

/* How many dots of the screen one bit covers. Commands count in these. */
static inline int mp_mode_bit_dots(MpMode mode)
{
    return mp_mode_is_hgr(mode) ? 2 : 1;
}

/* Whether inks set and clear bit 7. */
static inline gboolean mp_mode_uses_bit7(MpMode mode)
{
    return mode != MP_MODE_COLOR && mode != MP_MODE_MONO;
}

/* How many dots of the screen one byte covers. */
static inline int mp_mode_byte_dots(MpMode mode)
{
    return mp_mode_bit_dots(mode) * MP_BYTE_DOTS;
}

/* The color number of the pixel that starts at `dots`. */
static inline int mp_pixel_color(const guint8 *dots)
{
    return dots[0] * 2 + dots[1] * 4 + dots[2] * 8 + dots[3];
}

/* What dot `x` adds to the color number of its pixel. */
static inline int mp_dot_weight(int x)
{
    return 1 << ((x + 1) & 3);
}

/* Whether dot `x` is lit in a pixel of `color`. */
static inline int mp_color_dot(int color, int x)
{
    return (color & mp_dot_weight(x)) != 0;
}

/* Black, white and the two grays. */
static inline gboolean mp_color_is_neutral(int color)
{
    return color % 5 == 0;
}

static inline gboolean mp_point_is_inside(MpPoint point)
{
    return point.x >= 0 && point.x < MP_WIDTH && point.y >= 0 && point.y < MP_HEIGHT;
}

#define MP_SCREEN_RECT ((MpRect){0, 0, MP_WIDTH, MP_HEIGHT})

static inline gboolean mp_rect_equal(MpRect a, MpRect b)
{
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

static inline gboolean mp_rect_contains(MpRect rect, MpPoint point)
{
    return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
           point.y < rect.y + rect.height;
}

static inline gboolean mp_rect_is_on_screen(MpRect rect)
{
    return rect.x >= 0 && rect.y >= 0 && rect.width > 0 && rect.height > 0 &&
           rect.width <= MP_WIDTH - rect.x && rect.height <= MP_HEIGHT - rect.y;
}

static inline MpRect mp_rect_move(MpRect rect, MpPoint by)
{
    return (MpRect){rect.x + by.x, rect.y + by.y, rect.width, rect.height};
}

/* Zeros if they share nothing. */
static inline MpRect mp_rect_intersect(MpRect a, MpRect b)
{
    int left = MAX(a.x, b.x), top = MAX(a.y, b.y), right = MIN(a.x + a.width, b.x + b.width),
        bottom = MIN(a.y + a.height, b.y + b.height);

    return left < right && top < bottom ? (MpRect){left, top, right - left, bottom - top}
                                        : (MpRect){0};
}

static inline MpRect mp_rect_grow(MpRect rect, int across, int down)
{
    return (MpRect){rect.x - across, rect.y - down, rect.width + 2 * across,
                    rect.height + 2 * down};
}

/* A rectangle that is zero wide counts for nothing. */
static inline MpRect mp_rect_union(MpRect a, MpRect b)
{
    int left = MIN(a.x, b.x), top = MIN(a.y, b.y);

    if (a.width == 0 || b.width == 0)
        return a.width ? a : b;
    return (MpRect){left, top, MAX(a.x + a.width, b.x + b.width) - left,
                    MAX(a.y + a.height, b.y + b.height) - top};
}

/* Division that rounds down, for positions left of or above the picture. */
static inline int mp_floor_div(int value, int divisor)
{
    return value / divisor - (value % divisor < 0);
}

/* Fails unless the rectangle is on the screen. */
gboolean mp_rect_check(MpRect rect, MpMode mode, GError **error);

/* The low bytes of the $C0xx switches that choose a mode, in order, ending with 0. An RGB card
 * shifts the 80-column switch into its latch each time $5E is followed by $5F. video.s has the
 * same. */
const guint8 *mp_mode_get_switches(MpMode mode);

/* The offset of row `y` in a bank. */
int mp_row_offset(int y);

/* 16,384 bytes, or 8,192 for hi-res. */
gsize mp_picture_memory_size(const MpPicture *picture);

/* Screen memory is mp_picture_memory_size() bytes, aux bank first. */
void mp_picture_from_memory(MpPicture *picture, MpMode mode, const guint8 *memory);
void mp_picture_to_memory(const MpPicture *picture, guint8 *memory);

void mp_picture_get_row(const MpPicture *picture, int y, MpRow *row);
void mp_picture_set_row(MpPicture *picture, int y, const MpRow *row);

/* Packs the top row of `rect` from bit 0 on. Each byte has the bit
 * 7 of its first dot. What is past the rectangle or the screen is black. */
void mp_picture_cut_row(const MpPicture *picture, MpRect rect, guint8 bytes[MP_ROW_BYTES]);

/* `column` counts bytes in screen order. */
MpByte mp_picture_get_byte(const MpPicture *picture, int column, int y);

/* Whether both would give the same screen memory. The mode is no part of that. */
gboolean mp_picture_equal(const MpPicture *a, const MpPicture *b);

/* Mends a double hi-res picture that was stored main bank first. */
void mp_picture_swap_banks(MpPicture *picture);

/* Sets bit 7 of every visible byte, so that Chat Mauve shows it all in color. */
void mp_picture_mark_color(MpPicture *picture);

/* For a picture that was made with the sense of bit 7 reversed. */
void mp_picture_invert_bit7(MpPicture *picture);

/* Blackens the rows that four lines of text would cover. */
void mp_picture_mask_text_window(MpPicture *picture);

/* The width of a pixel of art: four dots in color, and a bit in mono. */
static inline int mp_mode_pixel_dots(MpMode mode)
{
    return mp_mode_is_mono(mode) ? mp_mode_bit_dots(mode) : MP_PIXEL_DOTS;
}
