/* Our PNGs: one picture, which a private chunk carries, or a sheet of frames. */
#pragma once

#include "base/progress.h"
#include "formats/format.h"
#include "image/image.h"
#include "picture/film.h"

/* Returns FALSE if there is no such chunk, or if the pixels were edited since it was written. */
gboolean mp_png_recover(const MpImage *image, MpDecoded *decoded);

/* A sheet is filled row by row. For 0 columns, it is as near to a square of frames as can be. It
 * shows `part` of each frame, unless that is zero wide. */
int mp_sheet_count_columns(int frames, int wanted);
GBytes *mp_film_to_sheet(const MpFilm *film, const MpLook *look, const MpPngStyle *style,
                         MpRect part, int columns, MpProgress *progress, GError **error);
