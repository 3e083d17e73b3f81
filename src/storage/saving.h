/* One write of a document's work. It is made from the document, runs on any thread, and then tells
 * the document. Errors name the file. */
#pragma once

#include "storage/document.h"

typedef enum {
    MP_SAVE_FLAT,    /* The place becomes the document's. */
    MP_SAVE_PROJECT, /* The document becomes that project. */
    MP_SAVE_EXPORT,  /* A project remembers it. */
    MP_SAVE_REPEAT,  /* All that it remembers. */
} MpSaveKind;

typedef struct {
    MpSaveKind kind;
    MpProjectFile *work;
    MpPlace *place;   /* For a picture. */
    char *path;       /* For a project. */
    MpExport *export; /* For an export. */
} MpSave;

/* Each commits the edit in progress, and copies what it is given. */
MpSave *mp_save_flat(MpDocument *document, const MpPlace *place);
MpSave *mp_save_project(MpDocument *document, const char *path);
MpSave *mp_save_picture_export(MpDocument *document, const MpPlace *place);
MpSave *mp_save_export(MpDocument *document, const MpExport *export);
MpSave *mp_save_repeat(MpDocument *document);
void mp_save_free(MpSave *save);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSave, mp_save_free)

/* It may be run again after a failure. */
gboolean mp_save_run(MpSave *save, MpOutput *output, MpProgress *progress, GError **error);
/* After it has run well. */
void mp_save_finish(MpSave *save, MpDocument *document);
