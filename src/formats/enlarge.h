/* A rendered picture at the size of an exported image, a line at a time. */
#pragma once

#include "formats/codec.h"
#include "image/image.h"
#include "picture/film.h"

typedef struct {
    int across, down; /* Pixels to a dot. */
    gboolean scan_lines;
} MpEnlargement;

MpEnlargement mp_enlargement_for_style(const MpPngStyle *style);

/* Line `y` of the enlarged `dots`, as RGBA. With scan lines, the lower half of each row is half as
 * bright. */
void mp_enlarge_line(const MpEnlargement *enlargement, const MpImage *dots, int y, guint8 *line);

/* A still of a film, to be enlarged. With covers, it is transparent where they say. */
MpImage *mp_film_render(const MpFilm *film, int index, const MpLook *look);
