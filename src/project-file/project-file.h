/* Projects to and from the bytes of a .mauve file. docs/project-format.md describes it. */
#pragma once

#include "formats/format.h"
#include "project/project.h"

#define MP_PROJECT_SUFFIX ".mauve"
#define MP_PROJECT_TYPE "application/x-mauve-project"

enum {
    MP_PROJECT_LIMIT = 512 << 20,                          /* Unzipped. */
    MP_PROJECT_FILE_LIMIT = MP_PROJECT_LIMIT + (32 << 20), /* With the zip's own headers. */
    MP_PROJECT_SIGNATURE_SIZE = 256,
    MP_MOST_EXPORTS = 256,
};

/* Where and how the flattened picture was written. Paths of the host are absolute. */
typedef struct {
    char *disk; /* Or NULL. */
    char *name;
    MpFormat format;
    MpLook look; /* These two are for PNG. */
    MpPngStyle png;
    gboolean keeps_types; /* On a disk, the files get these. */
    int types[2], auxes[2];
    MpLoaderKind loader;
    MpRect part; /* Of a section; otherwise zeros. */
} MpExport;

/* An empty list of MpExport, which frees them; and a deep copy of one. */
GPtrArray *mp_exports_new(void);
GPtrArray *mp_exports_copy(const GPtrArray *exports);

typedef struct {
    MpProject *project;
    MpLook look;
    char *path;          /* Absolute, or NULL. Exports are stored relative to its folder. */
    char *damage;        /* NULL, or a translated account of what was lost, a sentence a line. */
    GPtrArray *exports;  /* To write a project, it may be NULL. */
    guint64 fingerprint; /* Of the file as last read or written. */
} MpProjectFile;

void mp_project_file_free(MpProjectFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpProjectFile, mp_project_file_free)

gboolean mp_name_is_project(const char *path);
gboolean mp_project_has_signature(const guint8 *start, gsize size);

/* `path` is absolute, or NULL. A damaged file is refused only if nothing in it is whole. */
MpProjectFile *mp_project_decode(GBytes *zip, const char *path, GError **error);

/* Refuses what would not be read back whole. */
GBytes *mp_project_encode(const MpProjectFile *file, GError **error);

/* For recovery: nothing is flattened, compressed or checked. */
GBytes *mp_project_encode_quickly(const MpProjectFile *file, GError **error);
