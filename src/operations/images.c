/* Operations that bring an image, a picture, or part of another project into the project. */
#include "operations/operation.h"

#include "project/excerpt.h"
#include "project/import.h"
#include "project/kind.h"
#include "project/reconvert.h"

#define MORE_FRAMES N_("Frames were added, to hold all of it")

/* It is called as the parameter says, and is the same in every frame. */
static gboolean add_layer(MpProject *project, const MpRequest *request, GError **error)
{
    if (!mp_project_check_layers(project, 1, error))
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

typedef struct {
    MpProject *project;
    MpRequest *request;
    int first,
        done; /* The frame that the footage starts in, and how many of its own have been laid. */
} Laying;

static gboolean lay_frame(MpImage *image, int duration, gpointer data, GError **error)
{
    Laying *laying = data;
    MpProject *project = laying->project;
    const MpOriginal *model = laying->request->original;
    g_autoptr(MpSource) source =
        mp_source_new_like(image, mp_original_get_source(laying->request->original));
    g_autoptr(MpOriginal) original =
        mp_original_new(model->name, model->file, source, &model->options, model->rect);
    MpSolving solving = {.bare = TRUE};

    project->frame = laying->done++;
    if (project->frame >= laying->first)
        mp_project_set_duration(project, project->frame, duration);
    mp_project_solve_layer(project, project->layer, original, &solving);
    mp_project_set_touches(project, project->layer, NULL);
    if (project->frame == 0 || solving.outcome.flats.count > laying->request->outcome.flats.count)
        laying->request->outcome = solving.outcome;
    return mp_progress_advance(laying->request->progress, laying->done,
                               laying->request->footage->count, error);
}

/* A project that is shorter gets more frames, and in one that is longer the cels come round again.
 */
static gboolean lay_footage(MpProject *project, MpRequest *request, GError **error)
{
    int own = mp_project_count_frames(project), count = request->footage->count,
        active = project->frame;
    Laying laying = {project, request, own == 1 ? 0 : own};

    mp_project_set_constant(project, project->layer, FALSE);
    mp_project_lengthen(project, MAX(own, count));
    if (!mp_footage_for_each_image(request->footage, lay_frame, &laying, error))
        return FALSE;
    for (int frame = count; frame < own; frame++)
        mp_project_set_cel(project, project->layer, frame,
                           mp_project_get_cel(project, project->layer, frame % count));
    mp_project_set_original(project, project->layer, NULL);
    project->frame = active;
    if (own < count)
        mp_request_tell(request, MORE_FRAMES);
    return TRUE;
}

MP_CHANGE(add_image_layer)
{
    MpSolving solving = {request->progress ? &request->progress->canceled : NULL};

    if (!add_layer(project, request, error))
        return FALSE;
    if (request->footage && !request->is_preview)
        return lay_footage(project, request, error);
    if (!mp_project_solve_layer(project, project->layer, request->original, &solving))
        return mp_fail(error, MP_ERROR_DAMAGED, _("the layer’s image cannot be read"));
    request->outcome = solving.outcome;
    return TRUE;
}

/* NULL if it is canceled. */
static MpProject *fit_kind(const MpProject *project, MpRequest *request, GError **error)
{
    MpConvertOptions options;

    if (mp_same_kind(project->mode, request->excerpt->mode))
        return mp_project_ref(request->excerpt);
    mp_convert_options_init(&options, project->mode);
    mp_request_tell(request, N_("It was converted to this kind of picture"));
    return mp_project_change_kind(request->excerpt, &options, request->progress, error);
}

MP_CHANGE(add_frames)
{
    g_autoptr(MpProject) excerpt = fit_kind(project, request, error);
    int n_layers = project->n_layers;

    if (!excerpt || !mp_project_put_frames(project, excerpt, error))
        return FALSE;
    if (project->n_layers > n_layers)
        mp_request_tell(request, N_("The layers that this project lacked were added at the top"));
    request->more_frames = mp_project_count_frames(excerpt) - 1;
    return TRUE;
}

MP_CHANGE(add_layers)
{
    g_autoptr(MpProject) excerpt = fit_kind(project, request, error);

    if (!excerpt)
        return FALSE;
    if (mp_project_count_frames(excerpt) > mp_project_count_frames(project))
        mp_request_tell(request, MORE_FRAMES);
    request->more_layers = MAX(excerpt->n_layers - 2, 0);
    return mp_project_put_layers(project, excerpt, error);
}

const MpOperation mp_image_operations[] = {
    {"add-picture-layer", N_("Import as a Layer"), "s", 0, add_picture_layer, .brings_in = TRUE},
    {"add-image-layer", N_("Import as a Layer"), "s", 0, add_image_layer, .brings_in = TRUE},
    {"add-frames", N_("Paste Frames"), NULL, 0, add_frames, .brings_in = TRUE},
    {"add-layers", N_("Paste Layers"), NULL, 0, add_layers, .brings_in = TRUE},
    {0},
};
