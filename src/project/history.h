/* Undo and redo, without a step limit. */
#pragma once

#include "project/project.h"

typedef struct MpHistory MpHistory;

MpHistory *mp_history_new(void);
void mp_history_free(MpHistory *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpHistory, mp_history_free)

/* What a change is called, and the transaction that it is part of. Changes in a row with the same
 * transaction are one step, unless that is 0. */
typedef struct {
    const char *label; /* Translate before use. It lasts as long as the program. */
    guint transaction;
} MpStepName;

/* Each adds a step and drops those undone. The first is for a change to the active cel alone, and
 * costs about as much as the bytes that changed. The second is for any change. */
void mp_history_record_painting(MpHistory *history, const MpProject *before, const MpProject *after,
                                MpStepName name);
void mp_history_record(MpHistory *history, const MpProject *before, const MpProject *after,
                       MpStepName name);

/* The label of the step that would be taken, or NULL if there is none. */
const char *mp_history_get_undo(const MpHistory *history);
const char *mp_history_get_redo(const MpHistory *history);

/* Each gives a new project, in the mode of `project`. That must be as the history last left it,
 * but for its mode and what is active, and there must be a step to take. */
MpProject *mp_history_undo(MpHistory *history, const MpProject *project);
MpProject *mp_history_redo(MpHistory *history, const MpProject *project);

/* The labels of all steps, the oldest first. `*done` receives how many of them are not undone. */
GPtrArray *mp_history_list(const MpHistory *history, int *done);

/* A number that only this point of this history has; 0 at its start. */
guint mp_history_get_position(const MpHistory *history);
