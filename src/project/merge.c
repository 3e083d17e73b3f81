#include "project/merge.h"

#include "ink/capture.h"
#include "project/stack.h"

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

/* Merges the layers from `lower` up to `end`. Above the background, they are two that both show. */
static void merge(MpProject *project, int lower, int end)
{
    g_autoptr(MpProject) before = mp_project_copy(project);

    for (int frame = 0; frame < mp_project_count_frames(project); frame++)
        give_cel(project, lower, frame,
                 repeats_frame(before, 0, end, frame)
                     ? mp_cel_ref(mp_project_get_cel(project, lower, frame - 1))
                     : merge_cels(before, lower, end, frame),
                 repeats_frame(before, lower, end, frame));
    for (project->layer = end - 1; project->layer > lower;)
        mp_project_remove_layer(project);
    project->layers[lower].visible = TRUE;
    mp_project_set_text(project, lower, NULL);
    mp_project_check_constants(project);
}

gboolean mp_project_can_merge_down(const MpProject *project)
{
    const MpLayer *upper = mp_project_get_active(project);

    return project->layer != MP_BACKGROUND && upper->visible && upper[-1].visible &&
           !upper[-1].locked;
}

void mp_project_merge_down(MpProject *project)
{
    g_return_if_fail(mp_project_can_merge_down(project));
    merge(project, project->layer - 1, project->layer + 1);
}

void mp_project_flatten_layers(MpProject *project)
{
    merge(project, MP_BACKGROUND, project->n_layers);
}

/* A dot of one kind can show a dot or two aside in the other, so whole pixels are taken. */
static void mark_pixels(MpInk *inks)
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        memset(inks + x,
               inks[x] | inks[x + 1] | inks[x + 2] | inks[x + 3] ? MP_INK_BRUSH : MP_INK_NONE,
               MP_PIXEL_DOTS);
}

/* The layer takes, where it has inks, the conversion of itself and all beneath it. What it has off
 * the picture gets the nearest inks. */
static MpCel *convert_cel(const MpClip *old, const MpPicture *below, const MpPicture *after)
{
    g_autofree MpClip *clip = mp_clip_cover_screen(old);

    mp_clip_adapt(clip, after->mode);
    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        if (clip->inks[i])
            clip->inks[i] |=
                clip->hgr ? mp_ink_carry(clip->inks[i] >= MP_INK_HGR + 4) : MP_INK_REACH;
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk covered[MP_WIDTH], *inks = mp_clip_screen_row(clip, y);
        MpRow under, wanted;
        MpCapture capture = {after->mode, MP_MIXING_BYTE, &under, &wanted, covered};

        mp_picture_get_row(below, y, &under);
        mp_picture_get_row(after, y, &wanted);
        mp_clip_get_row(old, y, covered);
        mark_pixels(covered);
        memset(inks, MP_INK_NONE, MP_WIDTH);
        /* The way up is exact. The way down dithers anew, and differs everywhere. */
        if (clip->hgr)
            mp_capture_covered(&capture, inks);
        else
            mp_capture_row(&capture, inks);
    }
    return mp_cel_from_clip(clip);
}

static void convert_frame(const MpProject *old, MpProject *new, int frame,
                          const MpConvertOptions *options)
{
    MpPicture old_below = *mp_project_get_cel(old, MP_BACKGROUND, frame)->picture;

    old_below.mode = old->mode;

    MpPicture new_below = old_below;

    mp_picture_change_kind(&new_below, options);
    new->mode = new_below.mode;
    give_cel(new, MP_BACKGROUND, frame, mp_cel_from_picture(&new_below),
             repeats_frame(old, 0, 1, frame));
    for (int i = MP_BACKGROUND + 1; i < old->n_layers; i++) {
        g_auto(MpStack) one = {
            1, .clips = {mp_cel_unpack(mp_project_get_cel(old, i, frame), old->mode)}};
        MpPicture through = old_below;

        mp_stack_lay(&one, 0, 1, &through);

        MpPicture converted = through;

        mp_picture_change_kind(&converted, options);
        give_cel(new, i, frame, convert_cel(one.clips[0], &new_below, &converted),
                 repeats_frame(old, i, i + 1, frame));
        if (!old->layers[i].visible)
            continue;
        old_below = through;
        g_free(one.clips[0]);
        one.clips[0] = mp_cel_unpack(mp_project_get_cel(new, i, frame), new->mode);
        mp_stack_lay(&one, 0, 1, &new_below);
    }
}

MpProject *mp_project_change_kind(const MpProject *project, const MpConvertOptions *options)
{
    MpProject *new = mp_project_copy(project);

    for (int frame = 0; frame < mp_project_count_frames(project); frame++) {
        if (!repeats_frame(project, 0, project->n_layers, frame))
            convert_frame(project, new, frame, options);
        else
            for (int i = 0; i < new->n_layers; i++)
                mp_project_set_cel(new, i, frame, mp_project_get_cel(new, i, frame - 1));
    }
    mp_project_check_constants(new);
    return new;
}
