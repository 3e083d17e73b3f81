/* The video signal, which is all that a monitor without an RGB card knows of a row. */
#pragma once

#include "picture/picture.h"

enum {
    MP_SIGNAL_MARGIN = 16
};

/* A row as it goes down the wire, with black on both sides. */
typedef struct {
    guint8 padded[MP_SIGNAL_MARGIN + MP_WIDTH + MP_SIGNAL_MARGIN];
    int phase; /* The first dot that has the color phase of a pixel's start. */
} MpSignal;

/* Returns dot 0 of the signal. */
const guint8 *mp_signal_init(MpSignal *signal, const MpRow *row);
