/* When the machine shows each frame of an animation: a model of clock.s and pacing.s. */
#pragma once

#include <glib.h>

/* Time is in ticks, of which a video frame has 20 at 60 Hz and 24 at 50 Hz. */
enum {
    MP_TICKS_PER_SECOND = 1200,
    MP_ROUND_CYCLES = 16, /* The unit in which the machine counts its work. */
};

typedef struct {
    int period, cycles; /* Of a video frame, at 1 MHz. */
    int due;            /* Not positive: how much later than its time the last flip was. */
} MpPace;

#define MP_PACE_60 ((MpPace){20, 17030, -1})
#define MP_PACE_50 ((MpPace){24, 20280, -1})

/* A duration near a whole number of video frames always gets that, so that 30 a second is even.
 * Others leave what is over in `*over`, for the next. */
int mp_count_ticks(int milliseconds, double *over);

/* As the 16 bits that the machine takes. */
int mp_spell_ticks(gint64 ticks);

/* Whether the machine would still keep time after so much work for the next flip. */
gboolean mp_pace_allows(const MpPace *pace, gint64 ticks, int cycles);

typedef struct {
    int late;  /* Video frames. */
    int spare; /* Cycles. */
} MpFlip;

/* Flips `ticks` after the last flip was due, or as soon as the work is done. */
MpFlip mp_pace_flip(MpPace *pace, gint64 ticks, int cycles);
