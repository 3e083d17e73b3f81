#include "project/merge.h"

#include "convert/touchup/painting.h"
#include "ink/capture.h"
#include "project/stack.h"
#include "project/touchup.h"

/* Whether the layers from `first` up to `end` share their cels with the frame before. */
static gboolean repeats_frame(const MpProject *project, int first, int end, int frame)
{
    for (int i = first; frame > 0 && i < end; i++)
        if (mp_project_get_cel(project, i, frame) != mp_project_get_cel(project, i, frame - 1))
            return FALSE;
    return frame > 0;
}

/* Takes `cel` over. Frames that `shared` one, and come out alike, share one again. */
static void give_cel(MpProject *project, int layer, int frame, MpCel *cel, gboolean shared)
{
    MpCel *previous = shared ? mp_project_get_cel(project, layer, frame - 1) : NULL;

    mp_project_set_cel(project, layer, frame, mp_cel_equal(cel, previous) ? previous : cel);
    mp_cel_unref(cel);
}

static MpCel *merge_cels(const MpProject *project, int lower, int end, int frame)
{
    g_auto(MpStack) stack;
    MpPicture below;

    mp_stack_init(&stack, project, frame);
    mp_stack_flatten(&stack, lower == MP_BACKGROUND ? end : lower, &below);
    if (lower == MP_BACKGROUND)
        return mp_cel_from_picture(&below);

    const MpClip *upper = stack.clips[lower + 1];
    MpRect rect =
        mp_rect_union(mp_rect_union(stack.clips[lower]->rect, upper->rect), MP_SCREEN_RECT);
    g_autofree MpClip *merged = mp_clip_crop(stack.clips[lower], rect),
                      *over = mp_clip_crop(upper, rect);

    for (gsize i = 0; i < mp_clip_count_dots(merged); i++)
        if (mp_ink_lays_dots(over->inks[i]) || !merged->inks[i])
            merged->inks[i] = over->inks[i];
    /* Laid together, the inks would bid against each other, where the upper ones simply won. */
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow under, after;

        mp_picture_get_row(&below, y, &under);
        after = under;
        mp_stack_lay_row(&stack, lower, end, y, &after);
        mp_capture_row(&(MpCapture){project->mode, MP_MIXING_BYTE, &under, &after},
                       mp_clip_screen_row(merged, y));
    }
    return mp_cel_from_clip(merged);
}

/* What is merged into a layer with a source counts as painted on it by hand. */
static MpCel *merge_keeping_touches(const MpProject *project, int lower, int end, int frame)
{
    MpCel *merged = merge_cels(project, lower, end, frame);
    const MpCel *own = mp_project_get_cel(project, lower, frame);
    g_auto(MpStack) stack = {0};
    MpPicture before, after;

    if (!project->layers[lower].visible ||
        (!project->layers[lower].original && !mp_cel_get_touches(own)))
        return merged;

    g_autofree MpPlate *marks = g_new0(MpPlate, 1);

    mp_stack_init(&stack, project, frame);
    mp_stack_flatten(&stack, lower + 1, &before);
    mp_stack_flatten(&stack, end, &after);
    for (int layer = lower + 1; layer < end; layer++)
        if (stack.clips[layer])
            mp_clip_draw(stack.clips[layer], marks, stack.clips[layer]->rect.x,
                         stack.clips[layer]->rect.y, MP_INK_NONE);
    mp_cel_give_touches(merged, mp_touch_add_painting(mp_touch_ref(mp_cel_get_touches(own)),
                                                      mp_project_get_anchor(project, lower),
                                                      &before, &after, marks));
    return merged;
}

/* Merges the layers from `lower` up to `end`. Above the background, they are two that both show. */
static gboolean merge(MpProject *project, int lower, int end, MpProgress *progress, GError **error)
{
    g_autoptr(MpProject) before = mp_project_copy(project);
    int count = mp_project_count_frames(project);

    for (int frame = 0; frame < count; frame++) {
        if (!mp_progress_advance(progress, frame, count, error))
            return FALSE;
        give_cel(project, lower, frame,
                 repeats_frame(before, 0, end, frame)
                     ? mp_cel_ref(mp_project_get_cel(project, lower, frame - 1))
                     : merge_keeping_touches(before, lower, end, frame),
                 repeats_frame(before, lower, end, frame));
    }
    for (project->layer = end - 1; project->layer > lower;)
        mp_project_remove_layer(project);
    project->layers[lower].visible = TRUE;
    mp_project_check_constants(project);
    return TRUE;
}

gboolean mp_project_can_merge_down(const MpProject *project)
{
    const MpLayer *upper = mp_project_get_active(project);

    return project->layer != MP_BACKGROUND && upper->visible && upper[-1].visible &&
           !upper[-1].locked;
}

gboolean mp_project_merge_down(MpProject *project, MpProgress *progress, GError **error)
{
    g_return_val_if_fail(mp_project_can_merge_down(project), FALSE);
    return merge(project, project->layer - 1, project->layer + 1, progress, error);
}

gboolean mp_project_flatten_layers(MpProject *project, MpProgress *progress, GError **error)
{
    return merge(project, MP_BACKGROUND, project->n_layers, progress, error);
}
