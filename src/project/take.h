/* What an export takes of a project: which frames, and which layers. It stays with them when they
 * are moved or renamed. */
#pragma once

#include "project/project.h"

typedef enum {
    MP_TAKE_FRAME,
    MP_TAKE_RANGE,
    MP_TAKE_ALL,
} MpTakeSpan;

extern const MpName mp_take_spans[];

#define MP_ID_GONE G_MAXUINT

/* A plain value. All zeros is the project as it stands: its active frame, and the layers that show.
 */
typedef struct {
    MpTakeSpan span;
    MpId id; /* Of the frame or the range. */
    /* A layer that is not among these came later, and shows as it does in the project. */
    MpId layers[MP_MOST_LAYERS];
    gboolean hidden[MP_MOST_LAYERS];
} MpTake;

/* The layers that show now, with the active frame or its range. */
MpTake mp_take_as_shown(const MpProject *project, MpTakeSpan span);

gboolean mp_take_shows(const MpTake *take, const MpLayer *layer);

/* A copy of the project in which just those layers show, and the frames of it that are meant. Fails
 * if they have been deleted. */
MpProject *mp_take_apply(const MpTake *take, const MpProject *project, MpRange *frames,
                         GError **error);
