#include "display/signal.h"

const guint8 *mp_signal_init(MpSignal *signal, const MpRow *row)
{
    guint8 *dots = signal->padded + MP_SIGNAL_MARGIN;

    *signal = (MpSignal){.phase = row->hgr ? 1 : 0};
    memcpy(dots, row->dots, MP_WIDTH);
    if (row->hgr) {
        /* Bit 7 delays its byte by a dot, and the byte before lingers in the gap. */
        dots[0] &= !row->bit7[0];
        for (int x = 1; x < MP_WIDTH; x++)
            dots[x] = (row->dots[x - 1] & row->bit7[x]) | (row->dots[x] & ~row->bit7[x]);
    }
    return dots;
}
