/* A picture with all that goes with it: where it is kept, the image it came from, and its
 * recovery file. */
#pragma once

#include "convert/source.h"
#include "editor/editor.h"
#include "storage/recovery.h"

typedef struct {
    MpEditor *editor;
    MpPlace *place; /* NULL until it is saved. */
    char *title;
    MpDisplay display; /* The one that the picture is meant for. */

    MpSource *source; /* NULL unless it was imported. */
    MpConvertOptions options;
    MpPicture conversion; /* Of all of the source, for the restore brush. */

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
void mp_document_load(MpDocument *document, const MpPicture *picture, MpPlace *place,
                      const char *title);

void mp_document_recover(MpDocument *document, MpRecovered *orphan);
void mp_document_set_source(MpDocument *document, MpSource *source, const MpConvertOptions *options,
                            const MpPicture *conversion);

/* The conversion in the picture's present mode, or NULL if there is no source. */
const MpPicture *mp_document_get_conversion(MpDocument *document);

/* Saves to `*place`, which becomes the document's and is then set to NULL. */
gboolean mp_document_save(MpDocument *document, MpPlace **place, GError **error);

/* The title without a format's suffix, for naming what is exported. */
char *mp_document_make_name(const MpDocument *document, const char *suffix);

/* Removes the recovery file at once, as its window closes. */
void mp_document_give_up(MpDocument *document);

/* Brings the recovery file up to date and lets go of it, before the program ends. */
void mp_document_preserve(MpDocument *document);
