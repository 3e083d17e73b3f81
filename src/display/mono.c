/* A monochrome monitor: each dot is its bit. */
#include "display/rules.h"

void mp_rule_mono(const MpRow *restrict row, guint8 *restrict colors)
{
    MpSignal signal;
    const guint8 *dots = mp_signal_init(&signal, row);

    for (int x = 0; x < MP_WIDTH; x++)
        colors[x] = dots[x] * MP_WHITE;
}
