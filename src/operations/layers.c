/* Operations on layers. Each is one undo step, but for choosing the active layer. */
#include "operations/operation.h"

#include "project/merge.h"

MP_CHANGE(add)
{
    if (!mp_project_check_room(project, error))
        return FALSE;
    mp_project_insert_layer(project, project->layer + 1, NULL);
    return TRUE;
}

MP_CHANGE(duplicate)
{
    if (!mp_project_check_room(project, error))
        return FALSE;
    mp_project_duplicate_layer(project);
    return TRUE;
}

MP_CHANGE(remove_layer)
{
    mp_project_remove_layer(project);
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

static gboolean move_to(MpProject *project, int index)
{
    mp_project_reorder_layer(project, CLAMP(index, MP_BACKGROUND + 1, project->n_layers - 1));
    return TRUE;
}

MP_CHANGE(reorder)
{
    return move_to(project, g_variant_get_int32(request->parameter));
}

MP_CHANGE(raise_layer)
{
    return move_to(project, project->layer + 1);
}

MP_CHANGE(lower_layer)
{
    return move_to(project, project->layer - 1);
}

/* Without a parameter, the active layer. */
MP_CHANGE(toggle)
{
    int layer = request->parameter ? g_variant_get_int32(request->parameter) : project->layer;

    if (layer >= 0 && layer < project->n_layers)
        project->layers[layer].visible = !project->layers[layer].visible;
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
    project->layers[project->layer].locked = g_variant_get_boolean(request->parameter);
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
        mp_request_tell(request, N_("Every frame now has this cel; Ctrl+Z brings the others back"));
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
            mp_request_tell(request,
                            N_("The hidden layers were left out; Ctrl+Z brings them back"));
    return mp_project_flatten_layers(project, request->progress, error);
}

const MpOperation mp_layer_operations[] = {
    {"new-layer", N_("New Layer"), NULL, 0, add},
    {"duplicate-layer", N_("Duplicate the Layer"), NULL, 0, duplicate},
    {"delete-layer", N_("Delete the Layer"), NULL, MP_NEEDS_UPPER_LAYER | MP_NEEDS_UNLOCKED,
     remove_layer},
    {"set-layer-name", N_("Rename the Layer"), "s", 0, set_name},
    {"select-layer", N_("Go to a Layer"), "i", 0, .edit = select_layer},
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
