/* Touch-up: solving part of a picture again. No dot outside the area changes. */
#pragma once

#include "convert/solver.h"
#include "editor/editor.h"

/* Solves a problem whose target counts only in its area. Around that, the picture is taken to be
 * right as it is, so the area neither makes up for its neighbors nor leaves an edge. The target
 * fades in over the first `feather` dots of the area. */
void mp_solve_within(const MpProblem *problem, int feather, MpPicture *picture);

/* What the retouching brushes work with. */
typedef struct {
    MpLook look;
    const MpKit *kit;
    const MpPicture *conversion; /* For the restore brush. */
} MpRetoucher;

/* An MpRetouchFunc, with an MpRetoucher as its data. */
MpRetouchFunc mp_retouch;

/* Brings the composite screen, as `look` tunes it, nearest to the clean RGB look of the art. */
void mp_reduce_fringes(MpPicture *picture, const MpLook *look, const MpSheet *area);
