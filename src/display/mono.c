/* A monochrome monitor: each dot is its bit. */
#include "display/signal.h"
#include "display/type.h"

static void get_colors(const MpRow *restrict row, guint8 *restrict colors)
{
    MpSignal signal;
    const guint8 *dots = mp_signal_init(&signal, row);

    for (int x = 0; x < MP_WIDTH; x++)
        colors[x] = dots[x] * MP_WHITE;
}

const MpDisplayType mp_mono_display = {.number = 0, .monochrome = TRUE, .get_colors = get_colors};
