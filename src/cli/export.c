#include "cli/projects.h"

#include "storage/exports.h"

static const MpFlag anywhere_flag = {"anywhere",
                                     N_("Allow destinations outside the project's folder")};

static gboolean check_project(const MpCall *call, const MpProjectFile *file, GError **error)
{
    if (!file)
        return mp_fail(error, MP_ERROR_FOREIGN, _("not a project"));
    if (file->damage)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("the project is damaged; save what is whole under another name first"));
    if (file->exports->len == 0)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("it remembers no exports"));
    for (guint i = 0; i < file->exports->len && !mp_call_has(call, &anywhere_flag); i++) {
        g_autofree char *destination = mp_export_describe(file->exports->pdata[i]);

        if (!mp_export_is_beside(file->exports->pdata[i], file->path))
            return mp_fail(error, MP_ERROR_READ_ONLY,
                           _("it exports to %s, outside its folder; add --anywhere to allow that"),
                           destination);
    }
    return TRUE;
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0];
    g_auto(MpOpened) opened = {0};

    if (!mp_open(path, &opened, error))
        return FALSE;
    if (!check_project(call, opened.project, error) || !mp_cli_choose(call, path, &opened, error))
        return mp_blame(error, path);
    const GPtrArray *exports = opened.project->exports;

    if (!mp_exports_check(exports, error))
        return FALSE;
    for (guint i = 0; i < exports->len; i++) {
        g_autofree char *destination = mp_export_describe(exports->pdata[i]);

        if (!mp_export_repeat(exports->pdata[i], &opened.picture, opened.display, error))
            return FALSE;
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
