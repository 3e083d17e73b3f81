/* Operations that bring an image or a picture into the project. */
#include "operations/operation.h"

#include "project/import.h"
#include "project/reconvert.h"

/* It is called as the parameter says, and is the same in every frame. */
static gboolean add_layer(MpProject *project, const MpRequest *request, GError **error)
{
    if (!mp_project_check_room(project, error))
        return FALSE;
    mp_project_insert_layer(project, project->layer + 1,
                            g_variant_get_string(request->parameter, NULL));
    mp_project_set_constant(project, project->layer, mp_project_count_frames(project) > 1);
    return TRUE;
}

MP_CHANGE(add_picture_layer)
{
    if (!add_layer(project, request, error))
        return FALSE;
    mp_project_place_picture(project, request->picture, request->part, request->rect);
    return TRUE;
}

MP_CHANGE(add_image_layer)
{
    MpSolving solving = {request->progress ? &request->progress->canceled : NULL};

    if (!add_layer(project, request, error))
        return FALSE;
    if (!mp_project_solve_layer(project, project->layer, request->original, &solving))
        return mp_fail(error, MP_ERROR_DAMAGED, _("the layer’s image cannot be read"));
    request->outcome = solving.outcome;
    return TRUE;
}

const MpOperation mp_image_operations[] = {
    {"add-picture-layer", N_("Import as a Layer"), "s", 0, add_picture_layer, .brings_in = TRUE},
    {"add-image-layer", N_("Import as a Layer"), "s", 0, add_image_layer, .brings_in = TRUE},
    {0},
};
