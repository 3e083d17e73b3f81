/* Undo and redo, without a step limit. A step costs about as much as the bytes it changed. */
#pragma once

#include "picture/picture.h"

typedef struct MpHistory MpHistory;

MpHistory *mp_history_new(void);
void mp_history_free(MpHistory *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpHistory, mp_history_free)

/* Adds a step and drops those undone. Does neither, and returns FALSE, if no byte differs. */
gboolean mp_history_record(MpHistory *history, const MpPicture *before, const MpPicture *after);

gboolean mp_history_can_undo(const MpHistory *history);
gboolean mp_history_can_redo(const MpHistory *history);

/* `picture` must be as the history last left it. Without a step to take, nothing happens. */
void mp_history_undo(MpHistory *history, MpPicture *picture);
void mp_history_redo(MpHistory *history, MpPicture *picture);
