#include "cli/command.h"
#include "storage/project-store.h"

static gboolean remove_area(MpProjectFile *file, gpointer data, GError **error)
{
    const MpCall *call = data;
    int index = mp_project_find_area(file->project, call->arguments[1]);

    if (index < 0) {
        mp_fail(error, MP_ERROR_FOREIGN, _("there is no area of this name"));
        mp_blame(error, call->arguments[1]);
        return mp_blame(error, call->arguments[0]);
    }
    mp_project_remove_area(file->project, index);
    return TRUE;
}

static gboolean run(const MpCall *call, GError **error)
{
    return mp_project_change(call->arguments[0], remove_area, (gpointer)call, error);
}

const MpCommand mp_area_remove_command = {
    .name = "area remove",
    .arguments = N_("PROJECT NAME"),
    .summary = N_("Forget a named area of a project"),
    .least = 2,
    .most = 2,
    .run = run,
};
