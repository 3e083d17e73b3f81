/* Operations on the source under the dots. */
#include "operations/operation.h"

#include "convert/touchup/painting.h"
#include "project/kind.h"
#include "project/modes.h"
#include "project/reconvert.h"

/* The parameter has the name of an adjustment, and its amount. */
MP_EDIT(adjust)
{
    int amounts[MP_N_ADJUSTMENTS] = {0}, amount;
    const char *name;

    g_variant_get(parameter, "(&si)", &name, &amount);

    int which = mp_names_find(mp_adjustments, name);

    if (which < 0) {
        mp_editor_refuse(editor, _("There is no adjustment of that name"));
        return;
    }
    amounts[which] = amount;
    mp_editor_adjust(editor, amounts);
    mp_editor_commit(editor);
}

static void tell_losses(MpRequest *request, int losses)
{
    if (losses & MP_LOST_RETOUCHING)
        mp_request_tell(request,
                        N_("The retouching was made for another source, and is not carried over"));
    if (losses & MP_LOST_INKS)
        mp_request_tell(request,
                        N_("Some inks that were painted by hand look different in this mode"));
    if (losses & MP_LOST_KINDS)
        mp_request_tell(request,
                        N_("The parts that were made mono or color count only in Chat Mauve mode"));
    if (losses & MP_MOSTLY_PAINTED)
        mp_request_tell(request,
                        N_("Most of the picture was painted or moved by hand, and stays as it is"));
}

/* No dot changes, so what was retouched still shows; but it cannot be made again on the new image.
 */
MP_CHANGE(attach_image)
{
    const MpTouch *touches = mp_project_get_touches(project, project->layer);

    for (const MpTouch *touch = touches; touch && !request->notices[0]; touch = touch->earlier)
        tell_losses(request, touch->kind > MP_TOUCH_PAINT ? MP_LOST_RETOUCHING : 0);
    mp_project_set_touches(project, project->layer,
                           mp_touch_add_solved(mp_touch_keep_painting(touches),
                                               request->original->options.look.display));
    mp_project_set_original(project, project->layer, request->original);
    return TRUE;
}

/* Whether a layer other than `own` is solved again when the screen that all are meant for changes.
 */
static gboolean follows(const MpProject *project, int layer, int own)
{
    return layer != own && project->layers[layer].original && !project->layers[layer].locked &&
           !mp_cel_is_empty(mp_project_get_cel(project, layer, project->frame));
}

static void tell_of_the_rest(const MpProject *project, int own, MpRequest *request)
{
    gboolean has_drawings = FALSE, has_frames = FALSE;

    for (int layer = 0; layer < project->n_layers; layer++) {
        const MpCel *cel = mp_project_get_cel(project, layer, project->frame);
        gboolean is_solved = layer == own || follows(project, layer, own);

        has_drawings |= !is_solved && !mp_cel_is_empty(cel);
        for (int frame = 0; is_solved && frame < mp_project_count_frames(project); frame++)
            has_frames |= mp_project_get_cel(project, layer, frame) != cel;
    }
    if (has_drawings)
        mp_request_tell(request, N_("Layers that are drawn or locked were not solved again"));
    if (has_frames)
        mp_request_tell(request, N_("The other frames were not solved again"));
}

static gboolean take_mode(MpProject *project, MpMode from, const MpConvertOptions *options,
                          MpRequest *request, GError **error)
{
    if (!mp_same_kind(project->mode, options->mode)) {
        g_autoptr(MpProject) changed =
            mp_project_change_kind(project, options, request->progress, error);
        MpProject old = *project;

        if (!changed)
            return FALSE;
        *project = *changed;
        *changed = old;
        from = project->mode;
    }
    mp_project_carry_into_mode(project, mp_same_kind(from, options->mode) ? from : project->mode,
                               options->mode);
    return TRUE;
}

static void find_old_painting(MpProject *project, int own, gboolean of_all, MpRequest *request)
{
    gboolean is_known = TRUE;

    for (int layer = 0; !request->is_preview && layer < project->n_layers; layer++)
        if (layer == own ? !request->is_bare : of_all && follows(project, layer, own))
            is_known &= mp_project_find_old_painting(project, layer);
    if (!is_known)
        mp_request_tell(
            request,
            N_("The dots were too far from the image’s to tell which had been painted by hand"));
}

static gboolean solve_follower(MpProject *project, int layer, const MpConvertOptions *options,
                               int *losses, MpRequest *request)
{
    MpOriginal *old = project->layers[layer].original;
    g_autoptr(MpOriginal) original = mp_original_new(
        old->name, old->file, mp_original_get_source(old), &old->options, old->rect);
    MpSolving solving = {request->progress ? &request->progress->canceled : NULL};

    original->options.mode = options->mode;
    original->options.look = options->look;
    original->options.quality = request->is_preview ? MP_QUALITY_DRAFT : old->options.quality;

    gboolean is_solved = mp_project_solve_layer(project, layer, original, &solving);

    *losses |= solving.losses;
    return is_solved;
}

/* Solves the layer `own` from `original`; or without one, from the source that its touches have. If
 * the mode or the display is new, so are the other images, from the bottom up. */
static gboolean solve_anew(MpProject *project, int own, MpOriginal *original,
                           const MpConvertOptions *options, MpRequest *request, GError **error)
{
    const MpOriginal *old = project->layers[own].original;
    MpMode from = old ? old->options.mode : project->mode;
    int display = mp_project_get_solved_display(project, own);
    gboolean is_new_screen = from != options->mode || project->mode != options->mode ||
                             (display >= 0 && display != (int)options->look.display);
    MpSolving solving = {request->progress ? &request->progress->canceled : NULL, request->is_bare};
    gboolean is_sound = TRUE;

    find_old_painting(project, own, is_new_screen, request);
    if (!take_mode(project, from, options, request, error))
        return FALSE;
    for (int layer = 0; is_sound && layer < project->n_layers; layer++) {
        if (layer == own && !original)
            mp_project_solve_derived(project, options, &solving);
        else if (layer == own)
            is_sound = mp_project_solve_layer(project, layer, original, &solving);
        else if (is_new_screen && follows(project, layer, own))
            is_sound = solve_follower(project, layer, options, &solving.losses, request);
    }
    tell_losses(request, solving.losses);
    if (is_new_screen)
        tell_of_the_rest(project, own, request);
    request->outcome = solving.outcome;
    request->look = options->look;
    return is_sound || mp_fail(error, MP_ERROR_DAMAGED, _("the layer’s image cannot be read"));
}

MP_CHANGE(convert_image)
{
    MpSolving solving = {request->progress ? &request->progress->canceled : NULL};

    if (!request->selection || project->layer != MP_BACKGROUND)
        return solve_anew(project, project->layer, request->original, &request->original->options,
                          request, error);
    if (!mp_project_has_source(project, MP_BACKGROUND))
        request->look = request->original->options.look;
    if (!mp_project_solve_part(project, request->original, request->selection, &solving))
        return mp_fail(error, MP_ERROR_DAMAGED, _("the layer’s image cannot be read"));
    request->outcome = solving.outcome;
    return TRUE;
}

/* What the Eve shows becomes the background's image, as if a screenshot of it had been imported. */
static void keep_as_image(MpProject *project, const MpLook *look)
{
    MpPicture picture = *mp_project_get_cel(project, MP_BACKGROUND, project->frame)->picture;
    g_autoptr(MpImage) image = mp_image_from_picture(&picture, look, 2);
    g_autoptr(MpSource) source = mp_source_new(image);
    g_autoptr(GBytes) file = mp_image_to_file(image);
    MpConvertOptions options;

    mp_convert_options_init(&options, project->mode);
    options.style = MP_STYLE_PHOTO;
    options.fitting.fit = MP_FIT_STRETCH;

    g_autoptr(MpOriginal) original =
        mp_original_new(mp_displays[look->display].name, file, source, &options, MP_SCREEN_RECT);

    mp_project_set_original(project, MP_BACKGROUND, original);
    mp_project_set_touches(project, MP_BACKGROUND, mp_touch_add_solved(NULL, options.look.display));
}

/* The parameter names two displays: the one that the background was made for, which counts only if
 * it has no source yet, and the one to solve it for. The mode follows each. */
MP_CHANGE(adapt)
{
    const char *names[2];

    g_variant_get(request->parameter, "(&s&s)", names, names + 1);

    int from = mp_names_find(mp_displays, names[0]), to = mp_names_find(mp_displays, names[1]);

    if (from < 0 || to < 0 || !mp_display_exists(from, project->mode) ||
        !mp_display_exists(to, project->mode) || mp_display_types[to]->is_eves)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("there is no such display for this picture"));
    if (project->layers[MP_BACKGROUND].locked)
        return mp_fail(error, MP_ERROR_READ_ONLY,
                       _("the background is locked; unlock it to change it"));
    if (mp_display_types[from]->is_eves && !mp_project_has_source(project, MP_BACKGROUND))
        keep_as_image(project, &(MpLook){from, request->look.palette});

    MpOriginal *old =
        mp_touch_find(mp_project_get_touches(project, MP_BACKGROUND), MP_TOUCH_DERIVED)
            ? NULL
            : project->layers[MP_BACKGROUND].original;
    MpLook look = request->look;
    MpConvertOptions options;

    if (!mp_project_has_source(project, MP_BACKGROUND)) {
        g_autoptr(MpProject) seen = mp_project_copy(project);
        MpTouch *derived;

        seen->mode = mp_mode_for_display(look.display = from, project->mode);
        seen->layers[MP_BACKGROUND].visible = TRUE;
        g_free(mp_project_make_underlay(seen, MP_BACKGROUND, &look, &derived));
        mp_project_set_touches(project, MP_BACKGROUND, derived);
    }
    mp_convert_options_init(&options, project->mode);
    options = old ? old->options : options;
    options.look = request->look;
    options.look.display = to;
    options.mode = mp_mode_for_display(to, project->mode);
    options.quality = request->is_preview ? MP_QUALITY_DRAFT : MP_QUALITY_BEST;

    g_autoptr(MpOriginal) original =
        old ? mp_original_new(old->name, old->file, mp_original_get_source(old), &options,
                              old->rect)
            : NULL;

    return solve_anew(project, MP_BACKGROUND, original, &options, request, error);
}

const MpOperation mp_touchup_operations[] = {
    {"adjust", N_("Adjust"), "(si)", 0, .edit = adjust},
    {"adapt", N_("Adapt to Another Display"), "(ss)", 0, adapt, .sets_look = TRUE},
    {"set-image", N_("Attach an Image"), NULL, MP_NEEDS_UNLOCKED, attach_image, .brings_in = TRUE},
    {"convert-image", N_("Reconvert"), NULL, MP_NEEDS_UNLOCKED, convert_image, .brings_in = TRUE,
     .sets_look = TRUE},
    {0},
};
