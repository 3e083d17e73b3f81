/* Frames, and the cels that they share. */
#include "project/project-private.h"

static GArray *unshare_durations(MpProject *project)
{
    g_autoptr(GArray) shared = project->durations;

    return project->durations = g_array_copy(shared);
}

void mp_project_add_frame(MpProject *project, int duration)
{
    g_return_if_fail(mp_project_count_frames(project) < MP_MOST_PROJECT_FRAMES);
    g_array_append_vals(unshare_durations(project), &duration, 1);
    for (int i = 0; i < project->n_layers; i++) {
        GPtrArray *cels = mp_layer_unshare_cels(project->layers + i);

        g_ptr_array_add(cels, mp_cel_ref(cels->pdata[cels->len - 1]));
    }
}

/* A text is the same in every frame. */
static MpCel *make_cel(const MpProject *project, int layer, MpNewCels cels)
{
    MpCel *model = mp_project_get_cel(project, layer, project->frame);

    if (cels == MP_CELS_SHARED || project->layers[layer].constant || project->layers[layer].text)
        return mp_cel_ref(model);
    if (cels == MP_CELS_COPIED)
        return mp_cel_copy(model);
    if (layer != MP_BACKGROUND)
        return NULL;
    MpPicture black = {.mode = project->mode};

    if (project->mode == MP_MODE_MIXED)
        mp_picture_mark_color(&black);
    return mp_cel_from_picture(&black);
}

void mp_project_insert_frame(MpProject *project, MpNewCels cels)
{
    int frame = project->frame + 1, duration = mp_project_get_duration(project, project->frame);

    g_return_if_fail(mp_project_count_frames(project) < MP_MOST_PROJECT_FRAMES);
    g_array_insert_vals(unshare_durations(project), frame, &duration, 1);
    for (int i = 0; i < project->n_layers; i++) {
        MpCel *cel = make_cel(project, i, cels);

        g_ptr_array_insert(mp_layer_unshare_cels(project->layers + i), frame, cel);
    }
    mp_project_open_ranges(project, frame);
    project->frame = frame;
}

void mp_project_remove_frame(MpProject *project)
{
    g_return_if_fail(mp_project_count_frames(project) > 1);
    g_array_remove_index(unshare_durations(project), project->frame);
    for (int i = 0; i < project->n_layers; i++)
        g_ptr_array_remove_index(mp_layer_unshare_cels(project->layers + i), project->frame);
    mp_project_close_ranges(project, project->frame);
    project->frame = MIN(project->frame, mp_project_count_frames(project) - 1);
}

/* The ranges stay where they are, so this also moves a frame into one or out of it. */
void mp_project_reorder_frame(MpProject *project, int index)
{
    int duration = mp_project_get_duration(project, project->frame);

    g_return_if_fail(index >= 0 && index < mp_project_count_frames(project));
    g_array_remove_index(unshare_durations(project), project->frame);
    g_array_insert_vals(project->durations, index, &duration, 1);
    for (int i = 0; i < project->n_layers; i++) {
        GPtrArray *cels = mp_layer_unshare_cels(project->layers + i);

        g_ptr_array_insert(cels, index, g_ptr_array_steal_index(cels, project->frame));
    }
    project->frame = index;
}

void mp_project_set_duration(MpProject *project, int frame, int duration)
{
    GArray *durations = unshare_durations(project);

    g_array_index(durations, int, frame) = duration;
}

static int count_sharers(const MpProject *project, int layer, int frame)
{
    int count = 0;

    for (int other = 0; other < mp_project_count_frames(project); other++)
        count +=
            mp_project_get_cel(project, layer, other) == mp_project_get_cel(project, layer, frame);
    return count;
}

gboolean mp_project_shares_cel(const MpProject *project, int layer, int frame)
{
    return (project->layers[layer].constant || mp_project_get_cel(project, layer, frame)) &&
           count_sharers(project, layer, frame) > 1;
}

void mp_project_link_cel(MpProject *project, int from)
{
    mp_project_set_cel(project, project->layer, project->frame,
                       mp_project_get_cel(project, project->layer, from));
}

void mp_project_unlink_cel(MpProject *project)
{
    g_autoptr(MpCel) copy =
        mp_cel_copy(mp_project_get_cel(project, project->layer, project->frame));

    mp_project_set_cel(project, project->layer, project->frame, copy);
    mp_project_set_text(project, project->layer, NULL);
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
    if (!constant && cels->len > 1)
        mp_project_set_text(project, layer, NULL);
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
            g_hash_table_insert(changed, cel, mp_cel_from_picture(&picture));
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
