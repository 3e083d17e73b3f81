#include "ink/ink.h"

#include <glib/gi18n.h>

#define COLOR(number) (MP_INK_COLOR + (number))
#define HCOLOR(number) (MP_INK_HGR + (number))

int mp_ink_unit(MpInk ink, MpMode mode)
{
    if (mp_ink_is_color(ink))
        return MP_PIXEL_DOTS;
    return mp_mode_is_hgr(mode) ? 2 : 1;
}

int mp_ink_color(MpInk ink)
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

const char *mp_ink_label(MpInk ink)
{
    static const char *const labels[MP_N_INKS] = {
        [MP_INK_DOT_BLACK] = N_("Black Dot"),
        [MP_INK_DOT_WHITE] = N_("White Dot"),
        [MP_INK_BIT7_FLIP] = N_("Flip Bit 7"),
        [HCOLOR(0)] = N_("Black 1"),
        [HCOLOR(3)] = N_("White 1"),
        [HCOLOR(4)] = N_("Black 2"),
        [HCOLOR(6)] = N_("Blue"),
        [HCOLOR(7)] = N_("White 2"),
    };
    const char *label = labels[mp_ink_plain(ink)];

    return label ? _(label) : mp_color_label(mp_ink_color(ink));
}

const MpInk *mp_inks_of_mode(MpMode mode)
{
    /* Two rows of eight: each dark color stands above a lighter one of its family. */
    static const MpInk colors[] = {
        COLOR(0),  COLOR(10), COLOR(1),         COLOR(3),         COLOR(2),    COLOR(6), COLOR(4),
        COLOR(8),  COLOR(15), COLOR(5),         COLOR(9),         COLOR(11),   COLOR(7), COLOR(14),
        COLOR(12), COLOR(13), MP_INK_DOT_BLACK, MP_INK_DOT_WHITE, MP_INK_NONE,
    };
    static const MpInk hgr[] = {
        HCOLOR(0), HCOLOR(1), HCOLOR(2),        HCOLOR(3),        HCOLOR(4),        HCOLOR(5),
        HCOLOR(6), HCOLOR(7), MP_INK_DOT_BLACK, MP_INK_DOT_WHITE, MP_INK_BIT7_FLIP, MP_INK_NONE,
    };

    if (mp_mode_is_hgr(mode))
        return mp_mode_is_mono(mode) ? hgr + 8 : hgr;
    return mp_mode_is_mono(mode) ? colors + MP_N_COLORS : colors;
}

/* A hi-res pixel can straddle two bytes: its lit bit is the one that gives it a hue. */
static MpInk read_hgr_pixel(const MpRow *row, int x)
{
    int even = row->dots[x], odd = row->dots[x + 2];

    return HCOLOR(row->bit7[odd && !even ? x + 2 : x] << 2 | even << 1 | odd);
}

void mp_inks_from_row(const MpRow *row, MpMode mode, MpInk inks[MP_WIDTH])
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        if (mode == MP_MODE_HGR)
            memset(inks + x, read_hgr_pixel(row, x), MP_PIXEL_DOTS);
        else if (mode == MP_MODE_COLOR || (mode == MP_MODE_MIXED && row->bit7[x]))
            memset(inks + x, COLOR(mp_pixel_color(row->dots + x)), MP_PIXEL_DOTS);
        else
            for (int i = x; i < x + MP_PIXEL_DOTS; i++)
                inks[i] = mp_dot_ink(row->dots[i]);
    }
}

void mp_inks_read_row(const MpPicture *picture, int y, MpInk inks[MP_WIDTH])
{
    MpRow row;

    mp_picture_get_row(picture, y, &row);
    mp_inks_from_row(&row, picture->mode, inks);
}

MpInk mp_ink_for_mode(MpInk ink, MpMode mode)
{
    MpRgb wanted = mp_palette_color(MP_PALETTE_APPLEWIN, mp_ink_color(ink));
    MpInk best = MP_INK_NONE;
    int least = G_MAXINT;

    for (const MpInk *offered = mp_inks_of_mode(mode); *offered; offered++) {
        int distance =
            mp_rgb_distance(wanted, mp_palette_color(MP_PALETTE_APPLEWIN, mp_ink_color(*offered)));

        if (*offered == mp_ink_plain(ink))
            return *offered;
        if (distance < least && *offered != MP_INK_BIT7_FLIP) {
            least = distance;
            best = *offered;
        }
    }
    return best;
}
