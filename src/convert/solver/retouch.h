/* Touch-up: solving part of a picture again. No dot outside the scope changes. */
#pragma once

#include "convert/solver/solver.h"

/* Solves a problem whose target counts only in its scope. Around that, the picture is taken to be
 * right as it is, so the scope neither makes up for its neighbors nor leaves an edge. The target
 * fades in over the first `feather` dots of the scope. */
void mp_solve_within(const MpProblem *problem, int feather, MpPicture *picture);

typedef enum {
    MP_RETOUCH_NONE,
    MP_RETOUCH_COLOR,
    MP_RETOUCH_RESTORE,
} MpRetouchKind;

/* What Any Color and the restore brush do. */
typedef struct {
    MpRetouchKind kind;
    MpLook look; /* What is solved for. */
    MpMixing mixing;
    MpRgb rgb;                   /* To paint. */
    const MpPicture *conversion; /* To restore. */
} MpRetouch;

/* Solves the dots of `scope` that are within `part` of `picture`, which was `before` when the
 * stroke began. */
void mp_retouch(const MpRetouch *retouch, const MpPicture *before, const MpMask *scope, MpRect part,
                MpPicture *picture);
