/* Operations that bring an image or a picture into the project. */
#include "operations/operation.h"

#include "project/import.h"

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

MP_CHANGE(attach_image)
{
    mp_project_set_original(project, project->layer, request->original);
    return TRUE;
}

/* A background of which only a part is converted again keeps the settings that it had. */
MP_CHANGE(convert_image)
{
    g_autoptr(MpOriginal) old = mp_original_ref(mp_project_get_active(project)->original);
    const MpMask *scope = project->layer == MP_BACKGROUND ? request->selection : NULL;

    mp_project_set_original(project, project->layer, request->original);
    if (!mp_project_solve_layer(project, scope,
                                request->progress ? &request->progress->canceled : NULL,
                                &request->outcome))
        return mp_fail(error, MP_ERROR_DAMAGED, _("the layer’s image cannot be read"));
    if (scope && old)
        mp_project_set_original(project, project->layer, old);
    else
        request->look = request->original->options.look;
    return TRUE;
}

MP_CHANGE(add_image_layer)
{
    return add_layer(project, request, error) && convert_image(project, request, error);
}

const MpOperation mp_image_operations[] = {
    {"add-picture-layer", N_("Import as a Layer"), "s", 0, add_picture_layer, .brings_in = TRUE},
    {"add-image-layer", N_("Import as a Layer"), "s", 0, add_image_layer, .brings_in = TRUE},
    {"set-image", N_("Attach an Image"), NULL, MP_NEEDS_UNLOCKED, attach_image, .brings_in = TRUE},
    {"convert-image", N_("Reconvert"), NULL, MP_NEEDS_UNLOCKED, convert_image, .brings_in = TRUE,
     .sets_look = TRUE},
    {0},
};
