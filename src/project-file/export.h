/* An export as a project remembers it: where it went, and all that made it. */
#pragma once

#include "code/sprite.h"
#include "formats/format.h"
#include "machine/recording.h"
#include "picture/tile-map.h"
#include "project/take.h"

enum {
    MP_MOST_EXPORTS = 256
};

typedef enum {
    MP_FILM_DISK,
    MP_FILM_GIF,
    MP_FILM_SHEET,
    MP_FILM_NUMBERED,
} MpFilmKind;

extern const MpName mp_film_kinds[];

/* What a film is to become. A plain value. */
typedef struct {
    MpFilmKind kind;
    MpPlaying disk;
    MpFormat format; /* Of numbered pictures. */
    MpLook look;     /* These two are for whatever is drawn. */
    MpPngStyle style;
    int plays;      /* For a GIF, as in MpFilm. */
    MpRect part;    /* That a GIF or a sheet shows; zeros for the whole screen. */
    int columns;    /* Of a sheet, or 0. */
    gboolean alpha; /* Of either: what is empty is transparent. */
} MpFilmGoal;

typedef enum {
    MP_EXPORT_PICTURE,
    MP_EXPORT_SPRITE,
    MP_EXPORT_AREAS,
    MP_EXPORT_TILES,
    MP_EXPORT_SOURCE, /* The whole screen. */
    MP_EXPORT_FILM,
} MpExportKind;

/* Paths of the host are absolute. */
typedef struct {
    MpExportKind kind;
    MpFormat format; /* Of a picture. */
    MpTake take;
    char *disk; /* Or NULL. */
    char *name;
    char *made_for; /* The name of the project that this one was saved from, or NULL. */
    char *label;    /* For source code. */

    /* For a picture. */
    MpLook look; /* These two are for PNG. */
    MpPngStyle png;
    gboolean keeps_types; /* On a disk, the files get these. */
    int types[2], auxes[2];
    MpLoaderKind loader;
    MpRect part; /* Of a section; otherwise zeros. */

    MpFilmGoal film;

    /* For source code. */
    MpTileSize tile_size;
    MpSprite sprite; /* Without its name and its film. */
} MpExport;

MpExport *mp_export_copy(const MpExport *export);
void mp_export_free(MpExport *export);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpExport, mp_export_free)

/* An empty list of MpExport, which frees them; and a deep copy of one, which may be NULL. */
GPtrArray *mp_exports_new(void);
GPtrArray *mp_exports_copy(const GPtrArray *exports);

/* As a group of the manifest of `project`, whose file is `base`, or NULL. Reading gives NULL unless
 * all of it is there. */
void mp_export_write(const MpExport *export, const MpProject *project, GKeyFile *manifest,
                     const char *group, const char *base);
MpExport *mp_export_read(const MpProject *project, GKeyFile *manifest, const char *group,
                         const char *base);
