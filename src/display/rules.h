/* What the files of this folder share: one rule a display, and the video signal. */
#pragma once

#include "display/display.h"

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

typedef void MpRule(const MpRow *restrict row, guint8 *restrict colors);

MpRule mp_rule_mono, mp_rule_rgb, mp_rule_mixed, mp_rule_mixed_iic, mp_rule_fringe;

/* Free with g_free(). */
typedef struct MpComposite MpComposite;

MpComposite *mp_composite_new(const MpLook *look);
void mp_composite_draw_row(const MpComposite *composite, const MpRow *row, MpRgb rgb[MP_WIDTH]);
