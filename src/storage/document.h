/* An editor with where its work is kept, and its recovery file. */
#pragma once

#include "editor/editor.h"
#include "storage/open.h"
#include "storage/recovery.h"

typedef struct {
    MpEditor *editor;
    MpPlace *place; /* NULL until it is saved. */
    char *title;

    /* Called once if the recovery file cannot be written. */
    void (*warn)(gpointer owner, const char *message);
    gpointer owner;

    /* Private. */
    MpRecovery *recovery;
    guint recovery_timer;
    gboolean recovery_is_stale;
} MpDocument;

MpDocument *mp_document_new(MpMode mode);

/* Removes the recovery file too: the work was saved or given up. */
void mp_document_free(MpDocument *document);

/* Whether it is as new, so that another picture may take its place. */
gboolean mp_document_is_blank(const MpDocument *document);

/* Takes `place` over. Without one the picture counts as unsaved, and is called `title`. */
void mp_document_load(MpDocument *document, const MpProject *project, MpPlace *place,
                      const char *title);

void mp_document_recover(MpDocument *document, MpRecovered *orphan);

/* Takes the place out of `opened`, which holds a picture. */
void mp_document_open(MpDocument *document, MpOpened *opened);

/* Whether it is that very file, and nothing else has changed the file since. */
gboolean mp_document_holds(const MpDocument *document, const MpOpened *opened);

/* Notes the mode and the display that the user has chosen for its file. */
void mp_document_remember_mode(const MpDocument *document);

/* Saves to `*place`, which becomes the document's and is then set to NULL. */
gboolean mp_document_save(MpDocument *document, MpPlace **place, GError **error);

/* The title without a format's suffix, for naming what is exported. */
char *mp_document_make_name(const MpDocument *document, const char *suffix);

/* Removes the recovery file at once, as its window closes. */
void mp_document_give_up(MpDocument *document);

/* Brings the recovery file up to date and lets go of it, before the program ends. */
void mp_document_preserve(MpDocument *document);
