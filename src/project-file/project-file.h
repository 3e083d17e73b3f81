/* Projects to and from the bytes of a .mauve file. docs/project-format.md describes it. */
#pragma once

#include "project-file/export.h"

#define MP_PROJECT_SUFFIX ".mauve"
#define MP_MANIFEST "project.ini"
#define MP_PROJECT_TYPE "application/x-mauve-project"

enum {
    MP_PROJECT_LIMIT = 512 << 20,                          /* Unzipped. */
    MP_PROJECT_FILE_LIMIT = MP_PROJECT_LIMIT + (32 << 20), /* With the zip's own headers. */
    MP_PROJECT_SIGNATURE_SIZE = 256,
};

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
/* Whether a file starts as ours do; and whether it is a project at all, even one that was zipped
 * anew or cannot be opened. */
gboolean mp_project_has_signature(const guint8 *start, gsize size);
gboolean mp_project_is_in(GBytes *file);
/* What the paths of a project's MpMember start with: nothing, or the folder that was zipped with
 * them. NULL if they are no project's. */
char *mp_project_find_folder(const GPtrArray *members);

/* `path` is absolute, or NULL. A damaged file is refused only if nothing in it is whole. */
MpProjectFile *mp_project_decode(GBytes *zip, const char *path, GError **error);

/* Refuses what would not be read back whole. */
GBytes *mp_project_encode(const MpProjectFile *file, GError **error);

/* For recovery: nothing is flattened, compressed or checked. */
GBytes *mp_project_encode_quickly(const MpProjectFile *file, GError **error);
