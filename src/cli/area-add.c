#include "cli/flags.h"
#include "operations/run.h"
#include "storage/project-store.h"

static gboolean add_area(MpProjectFile *file, gpointer data, GError **error)
{
    const MpCall *call = data;
    g_autofree char *name = mp_printable(call->arguments[1]);
    MpRect rect;

    if (mp_project_find_area(file->project, call->arguments[1]) >= 0 && !call->output->replaces)
        mp_refuse_to_replace(error, call->arguments[1]);
    else if (mp_cli_read_rect(call, file->project->mode, &rect, error) &&
             mp_operate("set-area", file->project,
                        &(MpRequest){g_variant_new("(siiii)", name, rect.x, rect.y, rect.width,
                                                   rect.height)},
                        error))
        return TRUE;
    return mp_blame(error, call->arguments[0]);
}

static gboolean run(const MpCall *call, GError **error)
{
    if (!mp_call_has(call, &mp_rect_flag))
        return mp_misuse(error, _("--rect X,Y,W,H needs a width and a height"));
    return mp_project_change(call->arguments[0], add_area, (gpointer)call, error);
}

const MpCommand mp_area_add_command = {
    .name = "area add",
    .arguments = N_("PROJECT NAME --rect X,Y,W,H"),
    .summary = N_("Name an area of a project"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&mp_rect_flag),
    .run = run,
};
