#include "ink/ramp.h"

#include <glib/gi18n.h>

#define AT(index, ink) ((MpRamp)(ink) << 8 * (index))
#define THREE(base, a, b, c) (AT(0, (base) + (a)) | AT(1, (base) + (b)) | AT(2, (base) + (c)))
#define FOUR(base, a, b, c, d) (THREE(base, a, b, c) | AT(3, (base) + (d)))
#define COLORS(a, b, c, d) FOUR(MP_INK_COLOR, a, b, c, d)

const MpStockRamp *mp_stock_ramps(MpMode mode)
{
    static const MpStockRamp colors[] = {
        {COLORS(2, 1, 9, 13), N_("Sunset")},
        {COLORS(0, 2, 3, 11), N_("Dusk")},
        {COLORS(2, 6, 7, 15), N_("Sky")},
        {COLORS(2, 6, 14, 15), N_("Sea")},
        {COLORS(0, 4, 12, 13), N_("Grass")},
        {COLORS(0, 1, 9, 13) | AT(4, MP_INK_COLOR + MP_WHITE), N_("Fire")},
        {COLORS(8, 9, 11, 15), N_("Skin")},
        {COLORS(0, 10, 5, 15), N_("Stone")},
        {COLORS(3, 2, 6, 14) | COLORS(12, 13, 9, 1) << 32, N_("Rainbow")},
        {0},
    };
    /* Each keeps to one pair of hues, so that its inks can share a byte. */
    static const MpStockRamp hgr[] = {
        {FOUR(MP_INK_HGR, 4, 6, 5, 7), N_("Sunset")}, {THREE(MP_INK_HGR, 0, 2, 3), N_("Dusk")},
        {THREE(MP_INK_HGR, 4, 6, 7), N_("Sky")},      {THREE(MP_INK_HGR, 0, 1, 3), N_("Grass")},
        {THREE(MP_INK_HGR, 4, 5, 7), N_("Fire")},     {0},
    };
    static const MpStockRamp none;

    if (mp_mode_is_mono(mode))
        return &none;
    return mode == MP_MODE_HGR ? hgr : colors;
}

int mp_ramp_count(MpRamp ramp)
{
    int count = 0;

    while (mp_ramp_get(ramp, count))
        count++;
    return count;
}

MpRamp mp_ramp_append(MpRamp ramp, MpInk ink)
{
    int count = mp_ramp_count(ramp);

    return count < MP_LONGEST_RAMP ? ramp | AT(count, ink) : ramp;
}

MpRamp mp_ramp_remove(MpRamp ramp, int index)
{
    MpRamp result = 0;

    for (int i = 0; mp_ramp_get(ramp, i); i++)
        if (i != index)
            result = mp_ramp_append(result, mp_ramp_get(ramp, i));
    return result;
}

MpRamp mp_ramp_reverse(MpRamp ramp)
{
    MpRamp result = 0;

    for (int i = 0; mp_ramp_get(ramp, i); i++)
        result = result << 8 | mp_ramp_get(ramp, i);
    return result;
}

MpRamp mp_ramp_for_mode(MpRamp ramp, MpMode mode, const MpInk inks[2])
{
    MpRamp result = 0;

    for (int i = 0; !mp_mode_is_mono(mode) && mp_ramp_get(ramp, i); i++)
        result = mp_ramp_append(result, mp_ink_for_mode(mp_ramp_get(ramp, i), mode));
    return mp_ramp_count(result) > 1 ? result : AT(0, inks[0]) | AT(1, inks[1]);
}
