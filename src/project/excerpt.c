#include "project/excerpt.h"

#include "project/project-private.h"

static MpProject *copy_bare(const MpProject *project)
{
    MpProject *copy = mp_project_copy(project);

    while (copy->ranges->len > 0)
        mp_project_remove_range(copy, 0);
    return copy;
}

MpProject *mp_project_take_frames(const MpProject *project, const MpRange *frames)
{
    MpProject *excerpt = copy_bare(project);

    for (int frame = mp_project_count_frames(project) - 1; frame >= 0; frame--) {
        excerpt->frame = frame;
        if (frame < frames->first || frame > frames->last)
            mp_project_remove_frame(excerpt);
    }
    excerpt->frame = 0;
    return excerpt;
}

MpProject *mp_project_take_layers(const MpProject *project, MpSpan layers)
{
    if (layers.last - layers.first + 1 == MP_MOST_LAYERS)
        return NULL;

    MpProject *excerpt = mp_project_new(&(MpPicture){.mode = project->mode});

    mp_project_lengthen_like(excerpt, project);
    mp_project_copy_layers(excerpt, project, layers);
    return excerpt;
}

/* Layers may share a name, and are then paired in their order. -1 if none is left. */
static int find_namesake(const MpProject *project, const char *name, const gboolean *is_taken)
{
    for (int layer = MP_BACKGROUND + 1; layer < project->n_layers; layer++)
        if (!is_taken[layer] && g_str_equal(project->layers[layer].name, name))
            return layer;
    return -1;
}

static gboolean have_same_image(const MpLayer *a, const MpLayer *b)
{
    return a->original && b->original ? g_bytes_equal(a->original->file, b->original->file)
                                      : a->original == b->original;
}

/* A touch-up is of no use over another image. */
static MpCel *adapt_cel(const MpProject *project, int layer, const MpProject *excerpt, int source,
                        const MpCel *cel)
{
    MpCel *copy = cel && mp_cel_is_empty(cel) && !cel->text ? mp_cel_new_empty() : mp_cel_copy(cel);

    if (!have_same_image(project->layers + layer, excerpt->layers + source))
        mp_cel_give_touches(copy, NULL);
    if (layer == MP_BACKGROUND && excerpt->mode == MP_MODE_COLOR && project->mode == MP_MODE_MIXED)
        mp_picture_mark_color(copy->picture);
    return copy;
}

/* The frames have been added. What the excerpt shares stays shared, and a layer stays the same in
 * all frames if it can. */
static void put_cels(MpProject *project, int layer, const MpProject *excerpt, int source, int start)
{
    GPtrArray *cels = excerpt->layers[source].cels;

    for (int frame = 0; frame < (int)cels->len; frame++) {
        guint first = 0;

        if (project->layers[layer].constant &&
            mp_cel_equal(cels->pdata[frame], mp_project_get_cel(project, layer, start + frame)))
            continue;
        g_ptr_array_find(cels, cels->pdata[frame], &first);

        g_autoptr(MpCel) cel =
            (int)first < frame ? mp_cel_ref(mp_project_get_cel(project, layer, start + (int)first))
                               : adapt_cel(project, layer, excerpt, source, cels->pdata[frame]);

        mp_project_set_cel(project, layer, start + frame, cel);
    }
}

gboolean mp_project_put_frames(MpProject *project, const MpProject *excerpt, GError **error)
{
    int count = mp_project_count_frames(excerpt), start = project->frame + 1,
        active = project->layer;
    gboolean is_taken[MP_MOST_LAYERS] = {0};

    if (!mp_project_check_frames(project, count, error))
        return FALSE;
    for (int frame = 0; frame < count; frame++) {
        mp_project_insert_frame(project, MP_CELS_EMPTY);
        mp_project_set_duration(project, project->frame, mp_project_get_duration(excerpt, frame));
    }
    for (int source = 0; source < excerpt->n_layers; source++) {
        const MpLayer *model = excerpt->layers + source;
        int layer =
            source == MP_BACKGROUND ? source : find_namesake(project, model->name, is_taken);

        if (layer < 0) {
            if (!mp_project_check_layers(project, 1, error))
                return FALSE;
            layer = project->n_layers;
            mp_project_insert_layer(project, layer, model->name);
            mp_project_ungroup(project, (MpSpan){layer, layer});
            project->layers[layer].visible = model->visible;
        }
        is_taken[layer] = TRUE;
        put_cels(project, layer, excerpt, source, start);
    }
    mp_project_check_constants(project);
    project->layer = active;
    project->frame = start;
    return TRUE;
}

/* A layer of one frame is for all of them, and a longer one is empty past its end. */
static MpProject *fit_length(const MpProject *excerpt, int count)
{
    MpProject *fitted = mp_project_copy(excerpt);
    int own = mp_project_count_frames(excerpt);

    mp_project_lengthen(fitted, count);
    for (int layer = MP_BACKGROUND + 1; layer < fitted->n_layers && own < count; layer++) {
        fitted->layers[layer].constant |= own == 1;
        for (int frame = own; !fitted->layers[layer].constant && frame < count; frame++)
            mp_project_set_cel(fitted, layer, frame, NULL);
    }
    return fitted;
}

gboolean mp_project_put_layers(MpProject *project, const MpProject *excerpt, GError **error)
{
    if (excerpt->n_layers == 1)
        return TRUE;
    if (!mp_project_check_layers(project, excerpt->n_layers - 1, error))
        return FALSE;
    mp_project_lengthen_like(project, excerpt);

    g_autoptr(MpProject) fitted = fit_length(excerpt, mp_project_count_frames(project));

    mp_project_copy_layers(project, fitted, (MpSpan){MP_BACKGROUND + 1, fitted->n_layers - 1});
    return TRUE;
}
