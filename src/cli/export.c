#include "cli/projects.h"

#include "storage/exporting.h"
#include "storage/exports.h"
#include "storage/project-store.h"

static const MpFlag anywhere_flag = {"anywhere",
                                     N_("Allow destinations outside the project's folder")};

static gboolean check_project(const MpCall *call, const MpProjectFile *file, GError **error)
{
    if (!file)
        return mp_fail(error, MP_ERROR_FOREIGN, _("not a project"));
    if (file->exports->len == 0)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("it remembers no exports"));

    g_autofree char *origin = mp_exports_tell_origin(file->exports);

    if (origin && !call->output->replaces)
        return mp_fail(error, MP_ERROR_READ_ONLY,
                       _("its exports were made for the project that it was saved from; add "
                         "--replace to write over that one’s files"));
    for (guint i = 0; i < file->exports->len && !mp_call_has(call, &anywhere_flag); i++) {
        g_autofree char *destination = mp_export_describe(file->exports->pdata[i]);

        if (!mp_export_is_beside(file->exports->pdata[i], file->path))
            return mp_fail(error, MP_ERROR_READ_ONLY,
                           _("it exports to %s, outside its folder; add --anywhere to allow that"),
                           destination);
    }
    return TRUE;
}

/* What the flags say counts for more than what an export remembers. The project has followed them.
 */
static void override(const MpCall *call, const MpProject *project, MpTake *take)
{
    if (mp_call_has(call, &mp_frame_flag) && take->span == MP_TAKE_FRAME)
        take->id = mp_project_get_frame_id(project, project->frame);
    for (int i = 0; i < project->n_layers; i++)
        if (g_strv_contains(mp_call_get_texts(call, &mp_hide_flag), project->layers[i].name) ||
            g_strv_contains(mp_call_get_texts(call, &mp_show_flag), project->layers[i].name))
            take->hidden[i] = !project->layers[i].visible;
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0];
    g_auto(MpOpened) opened = {0};

    if (!mp_open(path, &opened, error) ||
        (opened.project && !mp_project_check_whole(opened.project, path, error)))
        return FALSE;
    if (!check_project(call, opened.project, error) || !mp_cli_choose(call, path, &opened, error))
        return mp_blame(error, path);
    const GPtrArray *exports = opened.project->exports;

    for (guint i = 0; i < exports->len; i++)
        override(call, opened.project->project, &((MpExport *)exports->pdata[i])->take);

    g_autofree char *doubt = mp_exports_tell_of_frames(exports);

    if (doubt)
        mp_warn(path, doubt);
    if (!mp_exports_write(exports, opened.project->project, opened.display, call->output, NULL,
                          error))
        return FALSE;
    for (guint i = 0; i < exports->len; i++) {
        g_autofree char *destination = mp_export_describe(exports->pdata[i]);

        puts(destination);
    }
    return TRUE;
}

const MpCommand mp_export_command = {
    .name = "export",
    .arguments = N_("PROJECT"),
    .summary = N_("Repeat the exports that a project remembers"),
    .least = 1,
    .most = 1,
    .flags = MP_FLAGS(&anywhere_flag, &mp_frame_flag, &mp_hide_flag, &mp_show_flag),
    .run = run,
};
