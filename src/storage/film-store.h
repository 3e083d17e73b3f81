/* Films as files of the host. Nothing is written if the work is canceled. Errors name the file. */
#pragma once

#include "base/progress.h"
#include "formats/format.h"
#include "machine/boot.h"
#include "picture/film.h"

typedef enum {
    MP_FILM_DISK,
    MP_FILM_GIF,
    MP_FILM_SHEET,
    MP_FILM_NUMBERED,
} MpFilmKind;

extern const MpName mp_film_kinds[];

/* A plain value. */
typedef struct {
    MpFilmKind kind;
    MpMedium medium; /* Of a disk. */
    MpFormat format; /* Of numbered pictures. */
    MpLook look;     /* These two are for whatever is drawn. */
    MpPngStyle style;
} MpFilmGoal;

gboolean mp_film_save(const MpFilm *film, const MpFilmGoal *goal, const char *path,
                      MpProgress *progress, GError **error);

/* Where picture `index` of `count` goes: "walk.dhgr" gives "walk-001.dhgr" for the first. */
char *mp_number_path(const char *path, int index, int count);
