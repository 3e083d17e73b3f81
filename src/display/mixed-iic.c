/* Chat Mauve as measured on the IIc adapter. It differs from the other rule only where a pixel
 * straddles two bytes, and then only in the second of them. */
#include "display/mixed.h"

static void get_colors(const MpRow *restrict row, guint8 *restrict colors)
{
    mp_mixed_display.get_colors(row, colors);
    for (int start = MP_BYTE_DOTS; start < MP_WIDTH; start += MP_BYTE_DOTS) {
        if (row->bit7[start] == row->bit7[start - 1])
            continue;
        /* A mono byte shows its dots at once; a color byte holds the last mono dot until its
         * own first pixel. */
        for (int x = start; x % MP_PIXEL_DOTS != 0; x++)
            colors[x] = row->dots[row->bit7[start] ? start - 1 : x] * MP_WHITE;
    }
}

const MpDisplayType mp_mixed_iic_display = {.number = 3, .mixes = TRUE, .get_colors = get_colors};
