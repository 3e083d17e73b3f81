/* Finds operations, and carries them out. */
#pragma once

#include "operations/operation.h"

/* NULL past the last; and NULL if there is none of that name. */
const MpOperation *mp_operation_at(int index);
const MpOperation *mp_operation_find(const char *name);

/* The MpNeeds that are met. */
int mp_editor_get_facts(MpEditor *editor);

static inline gboolean mp_operation_is_possible(const MpOperation *operation, MpEditor *editor)
{
    return (operation->needs & ~mp_editor_get_facts(editor)) == 0;
}

/* For a project that has no editor and is not shared, as on the command line. A floating parameter
 * is used up. */
gboolean mp_operate(const char *name, MpProject *project, MpRequest *request, GError **error);

/* An operation that changes the project, on its way from an editor and back. */
typedef struct {
    const MpOperation *operation;
    MpProject *before, *project;
    MpRequest request;
} MpWork;

/* Commits the edit in progress. `request` has the parameter and what is brought in, which are
 * copied, and the editor gives the rest. */
MpWork *mp_work_new(const MpOperation *operation, MpEditor *editor, const MpRequest *request);
/* The same for a project that no editor has, and so is never finished. `request` has all. */
MpWork *mp_work_new_apart(const MpOperation *operation, const MpProject *project,
                          const MpRequest *request);
void mp_work_free(MpWork *work);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpWork, mp_work_free)

/* On any thread. */
gboolean mp_work_run(MpWork *work, MpProgress *progress, GError **error);
/* Makes it one undo step; or with the `failure` of its run, has the editor give that as the reason.
 */
void mp_work_finish(MpWork *work, MpEditor *editor, const GError *failure);

/* Carries out any operation at once, if it is possible. A floating parameter is used up. */
void mp_editor_operate(MpEditor *editor, const char *name, GVariant *parameter);
