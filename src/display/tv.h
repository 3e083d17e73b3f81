/* The composite monitors that we imitate, each as the filters of its decoder. */
#pragma once

#include "display/palette.h"

/* The PNG chunk stores these numbers. */
typedef enum {
    MP_TV_OPENEMULATOR = 0,
    MP_TV_APPLEWIN = 1,
    MP_TV_MAME = 2,
} MpTv;

extern const MpName mp_tvs[];

enum {
    MP_N_TVS = 3,
    MP_TV_BEFORE = 9, /* How many dots to its left color a dot, at most. */
    MP_TV_AFTER = 8,
    MP_TV_TAPS = MP_TV_BEFORE + 1 + MP_TV_AFTER,
};

typedef struct {
    double hue; /* Degrees. */
    double gain;
    double luma[MP_TV_TAPS];
    double chroma[MP_TV_TAPS];
    double skew[MP_TV_TAPS]; /* Chroma that comes out a quarter turn away. */
    double chroma_bias;      /* Carrier that is there with no dot lit. */
    double skew_bias;
    MpRgb neutrals[4]; /* If set, what four dots of black, gray 1, gray 2 or white always show. */
} MpDecoder;

void mp_tv_get_decoder(MpTv tv, MpDecoder *decoder);
