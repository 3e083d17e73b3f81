/* Chat Mauve as Extasie draws for it: the byte that holds a pixel's first dot decides whether
 * the pixel is a color (bit 7 set) or four mono dots. */
#include "display/mixed.h"

static void get_colors(const MpRow *restrict row, guint8 *restrict colors)
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        guint32 dots;

        /* A word holds the pixel's four entries. */
        memcpy(&dots, row->dots + x, sizeof dots);
        guint32 kinds[2] = {dots * MP_WHITE, mp_pixel_color(row->dots + x) * 0x01010101U};

        memcpy(colors + x, &kinds[row->bit7[x]], MP_PIXEL_DOTS);
    }
}

const MpDisplayType mp_mixed_display = {.number = 2, .mixes = TRUE, .get_colors = get_colors};
