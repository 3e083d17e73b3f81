/* A film as an animated GIF. */
#pragma once

#include "base/progress.h"
#include "formats/codec.h"
#include "picture/film.h"

#define MP_GIF_SUFFIX ".gif"

enum {
    MP_GIF_HIGHEST_RATE = 50 /* Frames a second. Browsers give any that is quicker a tenth. */
};

/* Whether it has frames that are too quick for a GIF. */
gboolean mp_gif_slows_down(const MpFilm *film);

/* Whether mp_film_to_gif() wrote it. */
gboolean mp_gif_is_ours(GBytes *file);

/* All frames share one table, so that no color shimmers. Only composite has too many for it. It
 * shows `part` of the screen, unless that is zero wide. */
GBytes *mp_film_to_gif(const MpFilm *film, const MpLook *look, const MpPngStyle *style, MpRect part,
                       MpProgress *progress, GError **error);
