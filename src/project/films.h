/* Between projects and films. Flattening every frame is most of the cost of saving a project. */
#pragma once

#include "picture/film.h"
#include "project/project.h"

/* One round of `range` as it plays, or with NULL every frame. */
MpFilm *mp_project_get_film(const MpProject *project, const MpRange *range);

/* A project of one layer. The film has no more stills than a project has frames. */
MpProject *mp_project_from_film(const MpFilm *film);

/* Gives such a film its `covers`. */
void mp_project_cover_film(const MpProject *project, const MpRange *range, MpFilm *film);
