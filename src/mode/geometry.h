/* The screen as dots and rows, which all modes share. */
#pragma once

#include <glib.h>

enum {
    MP_WIDTH = 560, /* Dots. A dot is shown half as wide as it is tall. */
    MP_HEIGHT = 192,
    MP_TEXT_TOP = 160, /* The first row under the four-line text window. */
    MP_PIXEL_DOTS = 4,
    MP_BYTE_DOTS = 7,
    MP_CELL_DOTS = 28,
    MP_ROW_BYTES = 80,
    MP_BANK_COLUMNS = 40,
    MP_HOLE_SIZE = 8,
    MP_HOLE_PERIOD = 128,
    /* These are of hi-res and double hi-res, and no kind has more. */
    MP_BANK_SIZE = 8192,
    MP_BANK_HOLES = 512,
    MP_SCREEN_SIZE = 2 * MP_BANK_SIZE,
    MP_PAGE_ADDRESS = 0x2000,
};

typedef struct {
    int x, y;
} MpPoint;

typedef struct {
    int x, y, width, height;
} MpRect;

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

/* The smallest rectangle around `rect` that is made of whole squares of a grid. */
static inline MpRect mp_rect_round_out(MpRect rect, MpPoint square)
{
    int left = mp_floor_div(rect.x, square.x) * square.x,
        top = mp_floor_div(rect.y, square.y) * square.y;

    return (MpRect){left, top, (rect.x + rect.width - left + square.x - 1) / square.x * square.x,
                    (rect.y + rect.height - top + square.y - 1) / square.y * square.y};
}

/* The offset of row `y` in a hi-res bank. For every eighth row, it is that in a lo-res bank too. */
static inline int mp_row_offset(int y)
{
    return y % 8 * 1024 + y / 8 % 8 * 128 + y / 64 * MP_BANK_COLUMNS;
}

/* Whether the byte at this offset of a bank is one of those that the screen does not show. */
static inline gboolean mp_is_hole(int offset)
{
    return offset % MP_HOLE_PERIOD >= MP_HOLE_PERIOD - MP_HOLE_SIZE;
}
