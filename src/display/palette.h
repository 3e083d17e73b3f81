/* The sixteen colors as RGB cards and emulators show them. */
#pragma once

#include "base/names.h"

#include "mode/colors.h"

/* 0xFFRRGGBB, which is also cairo's opaque pixel. */
typedef guint32 MpRgb;

/* The PNG chunk stores these numbers. Those past them are custom palettes, which last as long as
 * the program, and are the same number whenever they have the same colors. */
typedef enum {
    MP_PALETTE_FELINE = 0,
    MP_PALETTE_APPLEWIN = 1,
    MP_PALETTE_IIGS = 2,
    MP_PALETTE_MAME = 3,
    MP_PALETTE_OPENEMULATOR = 4,
    MP_PALETTE_VIRTUAL2 = 5,
    MP_N_PALETTES,
} MpPalette;

extern const MpName mp_palettes[], mp_colors[];

MpRgb mp_palette_color(MpPalette palette, int color);
void mp_palette_get_colors(MpPalette palette, MpRgb rgb[MP_N_COLORS]);

/* A named palette if one has just these colors, or else a custom one. For any thread. */
MpPalette mp_palette_from_colors(const MpRgb rgb[MP_N_COLORS]);

static inline gboolean mp_palette_is_custom(MpPalette palette)
{
    return palette >= MP_N_PALETTES;
}

/* Use this rather than mp_palettes[]. The name of a custom palette is its colors, as RRGGBB with
 * commas between. */
const MpName *mp_palette_get_name(MpPalette palette);

/* The palette of such a name, or -1. */
int mp_palette_find(const char *name);

/* The translated name of a color number. */
const char *mp_color_label(int color);

static inline MpRgb mp_rgb(guint red, guint green, guint blue)
{
    return 0xFF000000 | red << 16 | green << 8 | blue;
}

/* Channel 0 is red, 1 green and 2 blue. */
static inline int mp_rgb_channel(MpRgb rgb, int channel)
{
    return rgb >> (16 - 8 * channel) & 0xFF;
}

/* Brightness from 0 to 255. */
static inline int mp_rgb_luma(MpRgb rgb)
{
    return (77 * mp_rgb_channel(rgb, 0) + 150 * mp_rgb_channel(rgb, 1) +
            29 * mp_rgb_channel(rgb, 2)) >>
           8;
}

/* The square of the distance. */
static inline int mp_rgb_distance(MpRgb a, MpRgb b)
{
    int sum = 0;

    for (int c = 0; c < 3; c++)
        sum += (mp_rgb_channel(a, c) - mp_rgb_channel(b, c)) *
               (mp_rgb_channel(a, c) - mp_rgb_channel(b, c));
    return sum;
}

/* `amount` is out of 256. */
static inline MpRgb mp_rgb_mix(MpRgb under, MpRgb over, guint amount)
{
    guint32 outer =
        ((under & 0xFF00FF) * (256 - amount) + (over & 0xFF00FF) * amount) >> 8 & 0xFF00FF;
    guint32 green = ((under & 0xFF00) * (256 - amount) + (over & 0xFF00) * amount) >> 8 & 0xFF00;

    return 0xFF000000 | outer | green;
}
