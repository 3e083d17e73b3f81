/* Mixes of two inks, laid out by how they look. */
#pragma once

#include "ink/pattern.h"

enum {
    MP_MIX_COLUMNS = 19, /* The grays, and then the hues from red around to red. */
    MP_MIX_ROWS = 11,    /* From light to dark. */
};

typedef struct {
    MpInk inks[2]; /* MP_INK_NONE in a place that no mix suits. */
    MpPattern pattern;
    int eighths; /* Of the first ink. */
    MpRgb rgb;   /* What it blends to. */
} MpMix;

void mp_lay_out_mixes(MpMode mode, const MpLook *look, MpMix chart[MP_MIX_ROWS][MP_MIX_COLUMNS]);
