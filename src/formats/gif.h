/* A film as an animated GIF that loops. */
#pragma once

#include "base/progress.h"
#include "formats/codec.h"
#include "picture/film.h"

#define MP_GIF_SUFFIX ".gif"

/* Whether mp_film_to_gif() wrote it. */
gboolean mp_gif_is_ours(GBytes *file);

/* All frames share one table, so that no color shimmers. Only composite has too many for it. */
GBytes *mp_film_to_gif(const MpFilm *film, const MpLook *look, const MpPngStyle *style,
                       MpProgress *progress, GError **error);
