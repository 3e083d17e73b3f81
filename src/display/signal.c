#include "display/signal.h"

const guint8 *mp_signal_init(MpSignal *signal, const MpRow *row)
{
    guint8 *dots = signal->padded + MP_SIGNAL_MARGIN;

    *signal = (MpSignal){.phase = mp_kind(row->mode)->phase};
    mp_kind(row->mode)->get_signal(row, dots);
    return dots;
}
