/* An editor with where its work is kept, and its recovery file. */
#pragma once

#include "editor/editor.h"
#include "storage/open.h"
#include "storage/recovery.h"

typedef struct {
    MpEditor *editor;
    MpPlace *place;     /* Its flat file. NULL until it is saved, and for a project. */
    char *project_path; /* Absolute. NULL unless it is a project. */
    char *title;

    guint64 fingerprint; /* Of that file. */
    GPtrArray *exports;  /* MpExport. */

    /* Called once if the recovery file cannot be written. */
    void (*warn)(gpointer owner, const char *message);
    gpointer owner;

    /* Private. */
    /* FALSE while the exports are those that a file named, and the user has yet to see them. */
    gboolean exports_are_confirmed;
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

/* `opened` holds a project, or a picture, whose place is taken out. A damaged project counts as
 * unsaved and gets no path, so that saving never writes over it. */
void mp_document_open(MpDocument *document, MpOpened *opened);

/* Whether it is that very file, and nothing else has changed the file since. */
gboolean mp_document_holds(const MpDocument *document, const MpOpened *opened);

/* Whether something else has changed its own file. */
gboolean mp_document_is_taken(const MpDocument *document);

/* Whether it has layers, frames or an original, which a flat file cannot hold. */
gboolean mp_document_exceeds_flat(const MpDocument *document);

/* Whether it has layers or frames but its file is flat. Only the recovery file then keeps them. */
gboolean mp_document_has_unsaved_layers(const MpDocument *document);

/* Notes the mode and the display that the user has chosen for its file. */
void mp_document_remember_mode(const MpDocument *document);

/* Each is for after the work was saved there. The first takes `place` over. */
void mp_document_take_place(MpDocument *document, MpPlace *place);
void mp_document_take_project_file(MpDocument *document, const MpProjectFile *file);

/* What the user must see before the exports are repeated, or NULL: any warnings, and one
 * destination a line. Confirming them makes them this project's own. */
char *mp_document_question_exports(const MpDocument *document);
void mp_document_confirm_exports(MpDocument *document);
void mp_document_forget_exports(MpDocument *document);

/* The title without a format's suffix, for naming what is exported. */
char *mp_document_make_name(const MpDocument *document, const char *suffix);

/* Removes the recovery file at once, as its window closes. */
void mp_document_give_up(MpDocument *document);

/* Brings the recovery file up to date and lets go of it, before the program ends. */
void mp_document_preserve(MpDocument *document);
