#include "ink/ink.h"

#include <glib/gi18n.h>

#define HCOLOR(number) (MP_INK_HGR + (number))

int mp_ink_unit(MpInk ink, MpMode mode)
{
    return mp_ink_is_color(ink) ? mp_kind(mode)->pixel_dots : mp_mode_bit_dots(mode);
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
    return mp_mode_types[mode]->inks;
}

void mp_inks_from_row(const MpRow *row, MpMode mode, MpInk inks[MP_WIDTH])
{
    if (mp_mode_types[mode]->read_inks)
        mp_mode_types[mode]->read_inks(row, inks);
    else
        for (int x = 0; x < MP_WIDTH; x++)
            inks[x] = mp_dot_ink(row->dots[x]);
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
