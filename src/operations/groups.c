/* Operations on groups of layers. A group is named by the number of any layer in it. */
#include "operations/operation.h"

static gboolean is_grouped(const MpProject *project, int layer)
{
    return layer >= 0 && layer < project->n_layers && project->layers[layer].group;
}

MP_CHANGE(add)
{
    MpSpan layers = mp_request_get_upper_layers(request);

    if (layers.first > layers.last)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("the background cannot be in a group"));
    mp_project_make_group(project, layers, NULL);
    layers = mp_project_get_group(project, layers.first);
    project->layer = layers.last;
    request->more_layers = layers.first - layers.last;
    return TRUE;
}

MP_CHANGE(ungroup)
{
    mp_project_ungroup(project, mp_request_get_upper_layers(request));
    request->keeps_batch = TRUE;
    return TRUE;
}

MP_CHANGE(set_name)
{
    const char *name = g_variant_get_string(request->parameter, NULL);

    if (*name)
        mp_project_rename_group(project, project->layer, name);
    return TRUE;
}

MP_CHANGE(toggle)
{
    int layer = g_variant_get_int32(request->parameter);

    if (is_grouped(project, layer))
        mp_project_show_group(project, layer, !mp_project_group_shows(project, layer));
    return TRUE;
}

MP_EDIT(select_group)
{
    int layer = g_variant_get_int32(parameter);

    mp_editor_commit(editor);
    if (!is_grouped(mp_editor_get_project(editor), layer))
        return;

    MpSpan group = mp_project_get_group(mp_editor_get_project(editor), layer);

    mp_editor_select_layer(editor, group.last);
    mp_editor_select_layers_to(editor, group.first);
}

const MpOperation mp_group_operations[] = {
    {"new-group", N_("New Group"), NULL, MP_NEEDS_LAYERS, add},
    {"ungroup", N_("Take Out of the Group"), NULL, MP_NEEDS_GROUP, ungroup},
    {"set-group-name", N_("Rename the Group"), "s", MP_NEEDS_GROUP, set_name},
    {"toggle-group", N_("Hide or Show the Group"), "i", 0, toggle},
    {"select-group", N_("Select a Group"), "i", 0, .edit = select_group},
    {0},
};
