/* An operation is one thing that a user can ask of a document. The window's actions, menus and keys
 * and the command line all call these. This header is what an operation's file needs. */
#pragma once

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/progress.h"
#include "editor/editor.h"
#include "storage/footage.h"

/* Flags: what must hold for an operation to be possible. */
typedef enum {
    MP_NEEDS_UNDO = 1 << 0,
    MP_NEEDS_REDO = 1 << 1,
    MP_NEEDS_SELECTION = 1 << 2,
    MP_NEEDS_DHGR = 1 << 3,
    MP_NEEDS_BITS = 1 << 4, /* A kind that has dots and a bit 7, and not blocks. */
    MP_NEEDS_BIT7 = 1 << 5,
    MP_NEEDS_COLOR = 1 << 6,
    MP_NEEDS_LAYERS = 1 << 7,
    MP_NEEDS_UPPER_LAYER = 1 << 8,
    MP_NEEDS_UNLOCKED = 1 << 9,
    MP_NEEDS_MERGEABLE = 1 << 10,
    MP_NEEDS_FRAMES = 1 << 11,
    MP_NEEDS_RANGE = 1 << 12,
    MP_NEEDS_SHARED_CEL = 1 << 13,
    MP_NEEDS_AREAS = 1 << 14,
    MP_NEEDS_SOURCE = 1 << 15,
    MP_NEEDS_GROUP = 1 << 16,
    MP_NEEDS_GUIDES = 1 << 17,
    MP_NEEDS_BRUSH = 1 << 18,
    MP_NEEDS_AUX = 1 << 19,
} MpNeeds;

enum {
    MP_MOST_NOTICES = 6
};

/* All that an operation is told beside its project, and what it answers. */
typedef struct {
    GVariant *parameter;         /* Of the operation's type, or NULL. */
    MpRange frames;              /* That are selected. */
    int first_layer, last_layer; /* Likewise. */
    const MpMask *selection;     /* Or NULL. */
    MpLook look;                 /* That is painted for. */
    MpMixing mixing;
    MpProgress *progress; /* Or NULL. */

    /* For those that bring something in: an image, or else a part of a picture and where it goes.
     */
    MpOriginal *original;
    const MpPicture *picture;
    MpRect part, rect;
    MpFootage *footage;       /* The frames of that image, if it has several. */
    const MpProject *excerpt; /* Frames or layers that were copied. */
    gboolean is_bare;         /* A conversion leaves the touch-up out. */
    gboolean is_preview;      /* It may cut corners, as its result is not kept. */

    const char
        *notices[MP_MOST_NOTICES + 1]; /* Sentences on what it cost, to translate; then NULL. */
    gboolean keeps_batch; /* As many layers and frames stay selected, from the active ones. */
    int more_layers,
        more_frames;   /* Otherwise so many are selected beside the active ones, if not 0. */
    MpOutcome outcome; /* Of a conversion. */
} MpRequest;

typedef struct {
    const char *name;  /* Of its action: never changes. */
    const char *label; /* Also of its undo step. Translate before use. */
    const char
        *parameter; /* As a GVariant type, or NULL. Frames count from 1, and layers from 0. */
    int needs;

    /* One of these two. The first changes a copy of the project, on any thread, and the second is
     * for what needs the editor: the selection, the kit or the history. */
    gboolean (*change)(MpProject *project, MpRequest *request, GError **error);
    void (*edit)(MpEditor *editor, GVariant *parameter);

    gboolean brings_in; /* It needs an image or a picture, and so is no action. */
    gboolean sets_look; /* It leaves in the request the look that shows its work. */
} MpOperation;

#define MP_CHANGE(name)                                                                            \
    static gboolean name(MpProject *project, G_GNUC_UNUSED MpRequest *request,                     \
                         G_GNUC_UNUSED GError **error)
#define MP_EDIT(name) static void name(MpEditor *editor, G_GNUC_UNUSED GVariant *parameter)

static inline void mp_request_tell(MpRequest *request, const char *notice)
{
    int count = 0;

    while (request->notices[count] && !g_str_equal(request->notices[count], notice))
        count++;
    request->notices[MIN(count, MP_MOST_NOTICES - 1)] = notice;
}

static inline MpBatch mp_request_get_batch(const MpRequest *request)
{
    return (MpBatch){request->first_layer, request->last_layer, request->frames.first,
                     request->frames.last};
}

/* -1 or 1. */
static inline int mp_parameter_get_way(GVariant *parameter)
{
    return g_variant_get_int32(parameter) < 0 ? -1 : 1;
}

static inline MpSpan mp_request_get_upper_layers(const MpRequest *request)
{
    return (MpSpan){MAX(request->first_layer, MP_BACKGROUND + 1), request->last_layer};
}
