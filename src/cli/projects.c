#include "cli/projects.h"

#include "cli/options.h"
#include "project/kind.h"
#include "project/stack.h"
#include "storage/project-store.h"

/* Layers may share a name, and then all of them are meant. A group's name means its layers. */
static gboolean set_visible(MpProject *project, const char *const *names, gboolean visible,
                            GError **error)
{
    for (; *names; names++) {
        gboolean found = FALSE;

        for (int i = 0; i < project->n_layers; i++) {
            if (g_str_equal(project->layers[i].name, *names) ||
                g_strcmp0(project->layers[i].group_name, *names) == 0) {
                project->layers[i].visible = visible;
                found = TRUE;
            }
        }
        if (found)
            continue;
        g_autoptr(GString) known = g_string_new(NULL);

        for (int i = 0; i < project->n_layers; i++)
            g_string_append_printf(known, "%s%s", i ? ", " : "", project->layers[i].name);
        return mp_fail(error, MP_ERROR_FOREIGN, _("there is no layer “%s”; it has: %s"), *names,
                       known->str);
    }
    return TRUE;
}

gboolean mp_cli_choose(const MpCall *call, const char *name, MpOpened *opened, GError **error)
{
    /* Nothing else has seen it yet, so it may be changed. */
    MpProject *project = opened->project ? opened->project->project : NULL;
    int count = project ? mp_project_count_frames(project) : 1,
        frame = mp_call_get(call, &mp_frame_flag, project ? project->frame + 1 : 1);

    if (frame > count)
        return mp_fail(error, MP_ERROR_LIMIT, _("there is no frame %d; the last is %d"), frame,
                       count);
    if (!project)
        return (!mp_call_has(call, &mp_hide_flag) && !mp_call_has(call, &mp_show_flag)) ||
               mp_fail(error, MP_ERROR_FOREIGN, _("not a project, so it has no layers to choose"));
    if (!set_visible(project, mp_call_get_texts(call, &mp_hide_flag), FALSE, error) ||
        !set_visible(project, mp_call_get_texts(call, &mp_show_flag), TRUE, error))
        return FALSE;
    if (opened->project->damage)
        mp_warn(name, opened->project->damage);
    if (!mp_call_has(call, &mp_range_flag))
        mp_call_heed(call, &mp_frame_flag);
    project->frame = frame - 1;
    mp_project_flatten(project, project->frame, &opened->picture);
    return TRUE;
}

void mp_cli_change_mode(MpProjectFile *file, const MpConvertOptions *options)
{
    g_autoptr(MpProject) old = file->project;

    file->project = mp_same_kind(old->mode, options->mode)
                        ? mp_project_copy(old)
                        : mp_project_change_kind(old, options, NULL, NULL);
    file->project->mode = options->mode;
}

MpOriginal *mp_cli_keep_image(const char *path, MpSource *source, const MpConvertOptions *options,
                              MpRect rect)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autoptr(GBytes) file = mp_image_to_file(mp_source_get_image(source));

    return mp_original_new(name, file, source, options, rect);
}

gboolean mp_cli_save_project(const MpCall *call, MpProjectFile *file, const char *out,
                             GError **error)
{
    mp_call_heed(call, &mp_display_flag, &mp_palette_flag, &mp_tv_flag, &mp_hue_flag,
                 &mp_tv_saturation_flag);
    return mp_project_save(file, out, call->output, error);
}

void mp_cli_tell(const char *name, const MpRequest *request)
{
    for (const char *const *notice = request->notices; *notice; notice++)
        mp_warn(name, _(*notice));
}

gboolean mp_cli_adapt(const MpCall *call, const char *name, MpOpened *opened, MpLook *look,
                      GError **error)
{
    int display = mp_call_get(call, &mp_adapt_flag, -1);

    if (display < 0)
        return TRUE;

    g_autoptr(MpProject) project = opened->project ? mp_project_ref(opened->project->project)
                                                   : mp_project_new(&opened->picture);
    MpRequest request = {
        g_variant_new("(ss)", mp_displays[look->display].name, mp_displays[display].name),
        .look = *look};

    if (!mp_operate("adapt", project, &request, error))
        return FALSE;
    mp_call_heed(call, &mp_adapt_flag);
    mp_cli_heed_look(call, look);
    mp_cli_heed_look(call, &request.look);
    mp_cli_tell(name, &request);
    mp_project_flatten(project, project->frame, &opened->picture);
    opened->display = look->display = display;
    return TRUE;
}
