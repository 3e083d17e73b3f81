/* The sliding window of Apple's technical note: dot x shows the color of dots x-1 to x+2, each
 * with the weight of its own position. */
#include "display/signal.h"
#include "display/type.h"

static void get_colors(const MpRow *restrict row, guint8 *restrict colors)
{
    static const guint8 weights[] = {1, 2, 4, 8, 1};
    MpSignal signal;
    const guint8 *dots = mp_signal_init(&signal, row), *weight = weights + 1 - signal.phase;
    guint8 weighted[1 + MP_WIDTH + 2] = {0};

    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        for (int i = 0; i < MP_PIXEL_DOTS; i++)
            weighted[1 + x + i] = dots[x + i] * weight[i];
    for (int x = 0; x < MP_WIDTH; x++)
        colors[x] = weighted[x] + weighted[x + 1] + weighted[x + 2] + weighted[x + 3];
}

const MpDisplayType mp_fringe_display = {.number = 4, .get_colors = get_colors};
