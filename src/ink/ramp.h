/* Ramps: the inks that a gradient runs through, and that the shading brush steps along. */
#pragma once

#include "ink/ink.h"

enum {
    MP_LONGEST_RAMP = 8
};

/* An ink a byte, from the lowest, up to the first that is zero. */
typedef guint64 MpRamp;

typedef struct {
    MpRamp ramp;
    const char *label; /* Translate before use. */
} MpStockRamp;

/* They end with a NULL label; the mono modes have none. */
const MpStockRamp *mp_stock_ramps(MpMode mode);

static inline MpInk mp_ramp_get(MpRamp ramp, int index)
{
    return index < MP_LONGEST_RAMP ? ramp >> 8 * index : MP_INK_NONE;
}

int mp_ramp_count(MpRamp ramp);

/* A ramp that is full stays as it is. */
MpRamp mp_ramp_append(MpRamp ramp, MpInk ink);
MpRamp mp_ramp_remove(MpRamp ramp, int index);
MpRamp mp_ramp_reverse(MpRamp ramp);

/* The nearest that `mode` has, of at least two inks. If there is none, it is the two `inks`. */
MpRamp mp_ramp_for_mode(MpRamp ramp, MpMode mode, const MpInk inks[2]);
