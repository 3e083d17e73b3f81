/* Operations on layers. Each is one undo step, but for choosing the active layer. */
#include "operations/operation.h"

#include "project/merge.h"

MP_CHANGE(add)
{
    if (!mp_project_check_layers(project, 1, error))
        return FALSE;
    mp_project_insert_layer(project, project->layer + 1, NULL);
    return TRUE;
}

/* The copies go above them all, in their order. */
MP_CHANGE(duplicate)
{
    g_autoptr(MpProject) before = mp_project_copy(project);
    MpSpan layers = {request->first_layer, request->last_layer};
    int count = layers.last - layers.first + 1;

    if (!mp_project_check_layers(project, count, error))
        return FALSE;
    project->layer = layers.last;

    int first = mp_project_copy_layers(project, before, layers);

    for (int i = 0; i < count; i++) {
        const MpLayer *model = before->layers + layers.first + i;
        gboolean has_own_group = model->group && project->layers[first + i].group &&
                                 mp_project_get_group(project, first + i).first >= first;
        g_autofree char *name =
            g_strdup_printf(_("%s Copy"), has_own_group ? model->group_name : model->name);

        (has_own_group ? mp_project_rename_group : mp_project_rename_layer)(project, first + i,
                                                                            name);
    }
    project->layer = first + before->layer - layers.first;
    request->keeps_batch = TRUE;
    return TRUE;
}

MP_CHANGE(remove_layer)
{
    for (int layer = request->last_layer; layer >= MAX(request->first_layer, MP_BACKGROUND + 1);
         layer--) {
        if (project->layers[layer].locked)
            return mp_fail(error, MP_ERROR_READ_ONLY, _("the layer “%s” is locked"),
                           project->layers[layer].name);
        project->layer = layer;
        mp_project_remove_layer(project);
    }
    return TRUE;
}

MP_CHANGE(set_name)
{
    const char *name = g_variant_get_string(request->parameter, NULL);

    if (*name)
        mp_project_rename_layer(project, project->layer, name);
    return TRUE;
}

MP_EDIT(select_layer)
{
    mp_editor_select_layer(editor, g_variant_get_int32(parameter));
}

MP_EDIT(step)
{
    mp_editor_select_layer(editor,
                           mp_editor_get_project(editor)->layer + mp_parameter_get_way(parameter));
}

MP_EDIT(select_to)
{
    mp_editor_select_layers_to(editor, g_variant_get_int32(parameter));
}

/* The selected layers go along with the active one, but for the background. They join the group of
 * the last layer that they pass. */
static gboolean move_to(MpProject *project, MpRequest *request, int index)
{
    MpSpan layers = mp_request_get_upper_layers(request);
    int active = project->layer;
    int by = CLAMP(index, MP_BACKGROUND + 1 + active - layers.first,
                   project->n_layers - 1 - layers.last + active) -
             active;

    if (by != 0)
        mp_project_move_layers(project, layers, layers.first + by,
                               (by > 0 ? layers.last : layers.first) + by);
    request->keeps_batch = layers.first == request->first_layer;
    return TRUE;
}

MP_CHANGE(reorder)
{
    return move_to(project, request, g_variant_get_int32(request->parameter));
}

MP_CHANGE(raise_layer)
{
    return move_to(project, request, project->layer + 1);
}

MP_CHANGE(lower_layer)
{
    return move_to(project, request, project->layer - 1);
}

/* Without a parameter, the selected layers follow the active one. */
MP_CHANGE(toggle)
{
    int layer = request->parameter ? g_variant_get_int32(request->parameter) : project->layer;

    if (layer >= 0 && layer < project->n_layers)
        project->layers[layer].visible = !project->layers[layer].visible;
    for (int other = request->first_layer; !request->parameter && other <= request->last_layer;
         other++)
        project->layers[other].visible = project->layers[layer].visible;
    return TRUE;
}

/* If it shows alone already, all show again. */
MP_CHANGE(show_alone)
{
    gboolean is_alone = TRUE;

    for (int layer = 0; layer < project->n_layers; layer++)
        is_alone = is_alone && project->layers[layer].visible == (layer == project->layer);
    for (int layer = 0; layer < project->n_layers; layer++)
        project->layers[layer].visible = is_alone || layer == project->layer;
    return TRUE;
}

MP_CHANGE(set_locked)
{
    for (int layer = request->first_layer; layer <= request->last_layer; layer++)
        project->layers[layer].locked = g_variant_get_boolean(request->parameter);
    return TRUE;
}

MP_CHANGE(set_stencil)
{
    project->layers[project->layer].stencil = g_variant_get_boolean(request->parameter);
    return TRUE;
}

MP_CHANGE(set_constant)
{
    gboolean constant = g_variant_get_boolean(request->parameter);

    mp_project_set_constant(project, project->layer, constant);
    if (constant && mp_project_count_frames(project) > 1)
        mp_request_tell(request, N_("Every frame now has this cel; Undo brings the others back"));
    return TRUE;
}

MP_CHANGE(merge_down)
{
    return mp_project_merge_down(project, request->progress, error);
}

MP_CHANGE(flatten)
{
    for (int layer = 0; layer < project->n_layers; layer++)
        if (!project->layers[layer].visible)
            mp_request_tell(request, N_("The hidden layers were left out; Undo brings them back"));
    return mp_project_flatten_layers(project, request->progress, error);
}

const MpOperation mp_layer_operations[] = {
    {"new-layer", N_("New Layer"), NULL, 0, add},
    {"duplicate-layer", N_("Duplicate the Layer"), NULL, 0, duplicate},
    {"delete-layer", N_("Delete the Layer"), NULL, MP_NEEDS_UPPER_LAYER | MP_NEEDS_UNLOCKED,
     remove_layer},
    {"set-layer-name", N_("Rename the Layer"), "s", 0, set_name},
    {"select-layer", N_("Go to a Layer"), "i", 0, .edit = select_layer},
    {"select-layers-to", N_("Select Layers"), "i", 0, .edit = select_to},
    {"step-layer", N_("Step to Another Layer"), "i", 0, .edit = step},
    {"reorder-layer", N_("Reorder the Layers"), "i", MP_NEEDS_UPPER_LAYER, reorder},
    {"raise-layer", N_("Raise the Layer"), NULL, MP_NEEDS_UPPER_LAYER, raise_layer},
    {"lower-layer", N_("Lower the Layer"), NULL, MP_NEEDS_UPPER_LAYER, lower_layer},
    {"toggle-layer", N_("Hide or Show the Layer"), NULL, 0, toggle},
    {"toggle-nth-layer", N_("Hide or Show the Layer"), "i", 0, toggle},
    {"show-layer-alone", N_("Show the Layer Alone"), NULL, MP_NEEDS_LAYERS, show_alone},
    {"set-layer-locked", N_("Lock or Unlock the Layer"), "b", 0, set_locked},
    {"set-layer-stencil", N_("Stencil"), "b", 0, set_stencil},
    {"set-layer-constant", N_("Same in Every Frame"), "b", 0, set_constant},
    {"merge-down", N_("Merge Down"), NULL, MP_NEEDS_MERGEABLE, merge_down},
    {"flatten", N_("Flatten"), NULL, MP_NEEDS_LAYERS, flatten},
    {0},
};
