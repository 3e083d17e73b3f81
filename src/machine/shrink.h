/* Makes a film fit in the machine. */
#pragma once

#include "base/names.h"
#include "base/progress.h"
#include "picture/film.h"

typedef enum {
    MP_SHRINK_NOTHING,
    MP_SHRINK_FRAMES,  /* Frames are dropped evenly, and those before them last longer. */
    MP_SHRINK_CHANGES, /* First those that would hardly show, and then frames. */
} MpShrink;

extern const MpName mp_shrinks[];

/* Drops as little as it can. `loss` receives a sentence that tells what, or NULL if nothing had to
 * go. It fails only when it is canceled. */
MpFilm *mp_film_shrink(const MpFilm *film, MpShrink how, char **loss, MpProgress *progress,
                       GError **error);
