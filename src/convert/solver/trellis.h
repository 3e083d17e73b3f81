/* A Viterbi search along one row. A state is the last few dots and the present bit 7. Each
 * surviving path carries its own diffused error, so dithering is part of the search. */
#pragma once

#include <glib.h>

enum {
    MP_MOST_DISPLAYS = 2,
    MP_MOST_STATE_DOTS = 8,
    MP_MOST_PAIRS = 1 << (MP_MOST_STATE_DOTS - 1),
};

/* What is known of one dot on screen. */
typedef enum {
    MP_TRAIT_RED,
    MP_TRAIT_GREEN,
    MP_TRAIT_BLUE,
    MP_TRAIT_LIGHTNESS,
    MP_TRAIT_COLORFULNESS,
    MP_N_TRAITS,
} MpTrait;

/* The traits of a dot, for each window of dots around it: a state and one newer dot. Indexed by
 * the window's oldest dot, its newest, the trait, and the dots between with the newest lowest. */
typedef struct {
    float traits[2][2][MP_N_TRAITS][MP_MOST_PAIRS + 8];
} MpWindows;

typedef enum {
    MP_DOT_FREE,
    MP_DOT_OFF,
    MP_DOT_ON,
    MP_DOT_REPEAT, /* The same as the dot before. */
} MpDotRule;

/* What one dot on one display costs. */
typedef struct {
    const MpWindows *windows[2]; /* By bit 7. */
    float weights[3][3];         /* From red, green and blue to the three errors. */
    float offsets[3];            /* Added to the errors. */
    float lightness, lightness_weight, colorfulness_weight;
} MpPrice;

/* One step chooses a dot, and pays on each display for the dot whose window that completes. */
typedef struct {
    MpPrice shown[MP_MOST_DISPLAYS];
    MpDotRule rules[2];
    gboolean turns; /* Bit 7 may change here, to each value at its price. */
    float prices[2];
    float cut_price; /* For clearing it just after a lone lit dot, which in hi-res halves a bit. */
} MpStep;

#define MP_FORBIDDEN 1e15F

typedef struct MpTrellis MpTrellis;

/* `kinds` is 2 if bit 7 is searched, otherwise 1. */
MpTrellis *mp_trellis_new(int state_dots, int kinds, int displays, int most_steps);
void mp_trellis_free(MpTrellis *trellis);

/* Finds the dots and bits 7 with the least sum of squared errors, where each error has
 * `feedback` times the two before it added. */
void mp_trellis_search(MpTrellis *trellis, const MpStep *steps, int count,
                       const float feedback[3][2], guint8 *dots, guint8 *kinds);
