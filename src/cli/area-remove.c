#include "cli/command.h"
#include "operations/run.h"
#include "storage/project-store.h"

static gboolean remove_area(MpProjectFile *file, gpointer data, GError **error)
{
    const MpCall *call = data;
    MpRequest request = {g_variant_new_take_string(mp_printable(call->arguments[1]))};

    return mp_operate("remove-area", file->project, &request, error) ||
           mp_blame(error, call->arguments[0]);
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
