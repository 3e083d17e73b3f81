/* Frames, and the cels that they share. */
#include "project/project-private.h"

static GArray *unshare_frames(MpProject *project)
{
    g_autoptr(GArray) shared = project->frames;

    return project->frames = g_array_copy(shared);
}

void mp_project_lengthen(MpProject *project, int count)
{
    GArray *frames = unshare_frames(project);

    g_return_if_fail(count <= MP_MOST_PROJECT_FRAMES);
    while ((int)frames->len < count)
        g_array_append_vals(frames, &(MpFrame){MP_USUAL_DURATION, mp_id_new()}, 1);
    for (int i = 0; i < project->n_layers; i++) {
        GPtrArray *cels = mp_layer_unshare_cels(project->layers + i);

        while ((int)cels->len < count)
            g_ptr_array_add(cels, mp_cel_ref(cels->pdata[cels->len - 1]));
    }
}

void mp_project_lengthen_like(MpProject *project, const MpProject *model)
{
    int own = mp_project_count_frames(project), count = mp_project_count_frames(model);

    if (own >= count)
        return;
    mp_project_lengthen(project, count);
    for (int frame = own == 1 ? 0 : own; frame < count; frame++)
        g_array_index(project->frames, MpFrame, frame).duration =
            mp_project_get_duration(model, frame);
}

int mp_project_find_frame(const MpProject *project, MpId id)
{
    for (int frame = 0; frame < mp_project_count_frames(project); frame++)
        if (mp_project_get_frame_id(project, frame) == id)
            return frame;
    return -1;
}

static int count_sharers(const MpProject *project, int layer, int frame)
{
    int count = 0;

    for (int other = 0; other < mp_project_count_frames(project); other++)
        count +=
            mp_project_get_cel(project, layer, other) == mp_project_get_cel(project, layer, frame);
    return count;
}

/* A text goes on into a copy of its frame, and into an empty one if all the others have it. */
static MpCel *make_cel(const MpProject *project, int layer, MpNewCels cels)
{
    MpCel *model = mp_project_get_cel(project, layer, project->frame);
    gboolean is_caption =
        model && model->text &&
        (cels == MP_CELS_COPIED ||
         count_sharers(project, layer, project->frame) == mp_project_count_frames(project));

    if (cels == MP_CELS_SHARED || project->layers[layer].constant || is_caption)
        return mp_cel_ref(model);
    if (cels == MP_CELS_COPIED)
        return mp_cel_copy(model);
    return layer == MP_BACKGROUND ? mp_cel_new_black(project->mode) : NULL;
}

void mp_project_insert_frame(MpProject *project, MpNewCels cels)
{
    int frame = project->frame + 1, duration = mp_project_get_duration(project, project->frame);

    g_return_if_fail(mp_project_count_frames(project) < MP_MOST_PROJECT_FRAMES);
    for (int i = 0; i < project->n_layers; i++) {
        MpCel *cel = make_cel(project, i, cels);

        g_ptr_array_insert(mp_layer_unshare_cels(project->layers + i), frame, cel);
    }
    g_array_insert_vals(unshare_frames(project), frame, &(MpFrame){duration, mp_id_new()}, 1);
    mp_project_open_ranges(project, frame);
    project->frame = frame;
}

void mp_project_remove_frame(MpProject *project)
{
    g_return_if_fail(mp_project_count_frames(project) > 1);
    g_array_remove_index(unshare_frames(project), project->frame);
    for (int i = 0; i < project->n_layers; i++)
        g_ptr_array_remove_index(mp_layer_unshare_cels(project->layers + i), project->frame);
    mp_project_close_ranges(project, project->frame);
    project->frame = MIN(project->frame, mp_project_count_frames(project) - 1);
}

void mp_project_reorder_frame(MpProject *project, int index)
{
    MpFrame moved = g_array_index(project->frames, MpFrame, project->frame);

    g_return_if_fail(index >= 0 && index < mp_project_count_frames(project));
    g_array_remove_index(unshare_frames(project), project->frame);
    g_array_insert_val(project->frames, index, moved);
    for (int i = 0; i < project->n_layers; i++) {
        GPtrArray *cels = mp_layer_unshare_cels(project->layers + i);

        g_ptr_array_insert(cels, index, g_ptr_array_steal_index(cels, project->frame));
    }
    mp_project_reorder_ranges(project, project->frame, index);
    project->frame = index;
}

void mp_project_reverse_frames(MpProject *project, const MpRange *frames)
{
    g_autoptr(MpProject) before = mp_project_copy(project);
    GArray *order = unshare_frames(project);
    int sum = frames->first + frames->last;

    for (int frame = frames->first; frame <= frames->last; frame++) {
        g_array_index(order, MpFrame, frame) = g_array_index(before->frames, MpFrame, sum - frame);
        for (int i = 0; i < project->n_layers; i++)
            mp_project_set_cel(project, i, frame, mp_project_get_cel(before, i, sum - frame));
    }
    mp_project_reverse_ranges(project, frames);
}

void mp_project_set_duration(MpProject *project, int frame, int duration)
{
    if (duration == mp_project_get_duration(project, frame))
        return;

    GArray *frames = unshare_frames(project);

    g_array_index(frames, MpFrame, frame).duration = duration;
}

gboolean mp_project_shares_cel(const MpProject *project, int layer, int frame)
{
    return (project->layers[layer].constant || mp_project_get_cel(project, layer, frame)) &&
           count_sharers(project, layer, frame) > 1;
}

void mp_project_link_cel(MpProject *project, const MpRange *frames)
{
    MpCel *own = mp_project_get_active_cel(project);
    g_autoptr(MpCel) cel =
        own || mp_project_get_active(project)->constant ? mp_cel_ref(own) : mp_cel_new_empty();

    for (int frame = frames->first; frame <= frames->last; frame++)
        mp_project_set_cel(project, project->layer, frame, cel);
}

void mp_project_link_like(MpProject *project, int model)
{
    const MpCel *like = mp_project_get_cel(project, model, project->frame);
    gboolean constant = project->layers[model].constant;

    for (int frame = 0; (like || constant) && frame < mp_project_count_frames(project); frame++)
        if (mp_project_get_cel(project, model, frame) == like)
            mp_project_set_cel(project, project->layer, frame, mp_project_get_active_cel(project));
    project->layers[project->layer].constant = constant;
}

void mp_project_unlink_cel(MpProject *project)
{
    g_autoptr(MpCel) copy =
        mp_cel_copy(mp_project_get_cel(project, project->layer, project->frame));

    mp_project_set_cel(project, project->layer, project->frame, copy);
    project->layers[project->layer].constant = FALSE;
}

void mp_project_set_constant(MpProject *project, int layer, gboolean constant)
{
    if (constant == project->layers[layer].constant)
        return;
    g_autoptr(MpCel) model = mp_cel_ref(mp_project_get_cel(project, layer, project->frame));
    GPtrArray *cels = mp_layer_unshare_cels(project->layers + layer);

    for (guint frame = 0; frame < cels->len; frame++) {
        mp_cel_unref(cels->pdata[frame]);
        cels->pdata[frame] = constant ? mp_cel_ref(model) : mp_cel_copy(model);
    }
    project->layers[layer].constant = constant;
}

void mp_project_change_backgrounds(MpProject *project, void (*func)(MpPicture *picture))
{
    g_autoptr(MpProject) before = mp_project_copy(project);
    g_autoptr(GHashTable) changed =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)mp_cel_unref);

    for (int frame = 0; frame < mp_project_count_frames(project); frame++) {
        MpCel *cel = mp_project_get_cel(before, MP_BACKGROUND, frame);

        if (!g_hash_table_contains(changed, cel)) {
            MpPicture picture = *cel->picture;

            picture.mode = project->mode;
            func(&picture);

            MpCel *result = mp_picture_equal(&picture, cel->picture)
                                ? mp_cel_ref(cel)
                                : mp_cel_from_picture(&picture);

            /* A source that was worked out from shredded dots is of no use. */
            if (result != cel &&
                (func != mp_picture_swap_banks || project->layers[MP_BACKGROUND].original))
                mp_cel_give_touches(result, mp_touch_ref(cel->touches));
            g_hash_table_insert(changed, cel, result);
        }
        mp_project_set_cel(project, MP_BACKGROUND, frame, g_hash_table_lookup(changed, cel));
    }
}

void mp_project_check_constants(MpProject *project)
{
    for (int i = 0; i < project->n_layers; i++)
        project->layers[i].constant &=
            count_sharers(project, i, 0) == mp_project_count_frames(project);
}
