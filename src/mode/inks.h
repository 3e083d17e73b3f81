/* Inks: what can be laid on one dot. */
#pragma once

#include "mode/colors.h"
#include "mode/geometry.h"

typedef guint8 MpInk;

/* The low five bits are the ink itself, and the top three say what it does to bit 7. Projects, the
 * clipboard and the action "first-ink" all use these numbers. */
enum {
    MP_INK_NONE = 0,
    MP_INK_BRUSH = 1, /* In what a tool draws: whatever the brush is loaded with. */
    MP_INK_DOT_BLACK = 2,
    MP_INK_DOT_WHITE = 3,
    MP_INK_BIT7_CLEAR = 4, /* These three leave the dots alone. */
    MP_INK_BIT7_SET = 5,
    MP_INK_BIT7_FLIP = 6,
    MP_INK_ERASE = 7,  /* Takes a layer's ink away. It is never laid. */
    MP_INK_HGR = 8,    /* Plus Applesoft's HCOLOR, 0 to 7. */
    MP_INK_COLOR = 16, /* Plus the color number, 0 to 15. */
    MP_N_INKS = 32,

    /* Added to an ink that was lifted from a picture and brings its own bit 7 along. */
    MP_INK_CARRIED = 0x40,
    MP_INK_CARRIED_BIT7 = 0x80,

    /* An ink in a layer remembers how much it claims. Added to a carried ink, this says its whole
     * cell rather than its byte; added to any other, nothing at all. */
    MP_INK_REACH = 0x20,
};

static inline MpInk mp_ink_plain(MpInk ink)
{
    return ink % MP_N_INKS;
}

/* What to add to an ink for it to bring `bit7` along. */
static inline MpInk mp_ink_carry(int bit7)
{
    return MP_INK_CARRIED | bit7 * MP_INK_CARRIED_BIT7;
}

static inline gboolean mp_ink_claims_cell(MpInk ink)
{
    return (ink & (MP_INK_CARRIED | MP_INK_REACH)) == (MP_INK_CARRIED | MP_INK_REACH);
}

static inline gboolean mp_ink_claims_nothing(MpInk ink)
{
    return (ink & (MP_INK_CARRIED | MP_INK_REACH)) == MP_INK_REACH;
}

/* `ink` with all that was added to `model`. */
static inline MpInk mp_ink_like(MpInk ink, MpInk model)
{
    return mp_ink_plain(ink) | (model - mp_ink_plain(model));
}

static inline MpInk mp_dot_ink(gboolean lit)
{
    return lit ? MP_INK_DOT_WHITE : MP_INK_DOT_BLACK;
}

static inline gboolean mp_ink_is_dot(MpInk ink)
{
    return mp_ink_plain(ink) == MP_INK_DOT_BLACK || mp_ink_plain(ink) == MP_INK_DOT_WHITE;
}

/* Whether the ink is a color, which only whole pixels can show. */
static inline gboolean mp_ink_is_color(MpInk ink)
{
    return mp_ink_plain(ink) >= MP_INK_HGR;
}

/* Whether it is any ink but those for bit 7 alone. */
static inline gboolean mp_ink_lays_dots(MpInk ink)
{
    return mp_ink_is_color(ink) || mp_ink_is_dot(ink);
}

/* Whether the ink lights dot `x`. */
static inline int mp_ink_dot(MpInk ink, int x)
{
    ink = mp_ink_plain(ink);
    if (ink >= MP_INK_COLOR)
        return mp_color_dot(ink - MP_INK_COLOR, x);
    return ink >= MP_INK_HGR && x % MP_PIXEL_DOTS < 2 ? ink >> 1 & 1 : ink & 1;
}

/* The color number that the ink shows as. */
static inline int mp_ink_color(MpInk ink)
{
    static const guint8 colors[MP_INK_COLOR] = {
        [MP_INK_DOT_WHITE] = MP_WHITE,
        [MP_INK_BIT7_FLIP] = MP_GRAY_2,
        [MP_INK_HGR] = MP_BLACK,
        12,
        3,
        MP_WHITE,
        MP_BLACK,
        9,
        6,
        MP_WHITE,
    };

    ink = mp_ink_plain(ink);
    return ink >= MP_INK_COLOR ? ink - MP_INK_COLOR : colors[ink];
}

/* The sixteen colors as a palette of two rows: each dark one stands above a lighter one of its
 * family. */
/* clang-format off */
#define MP_COLOR_INKS \
    MP_INK_COLOR + 0, MP_INK_COLOR + 10, MP_INK_COLOR + 1, MP_INK_COLOR + 3, \
    MP_INK_COLOR + 2, MP_INK_COLOR + 6, MP_INK_COLOR + 4, MP_INK_COLOR + 8, \
    MP_INK_COLOR + 15, MP_INK_COLOR + 5, MP_INK_COLOR + 9, MP_INK_COLOR + 11, \
    MP_INK_COLOR + 7, MP_INK_COLOR + 14, MP_INK_COLOR + 12, MP_INK_COLOR + 13
/* clang-format on */
