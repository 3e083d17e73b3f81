#include "project/batch.h"

#include <glib/gi18n.h>

#include "base/error.h"

static int find_first_sharer(MpBatch batch, const MpProject *project, int layer, int frame)
{
    const MpCel *cel = mp_project_get_cel(project, layer, frame);
    int first = cel || project->layers[layer].constant ? batch.first_frame : frame;

    while (mp_project_get_cel(project, layer, first) != cel)
        first++;
    return first;
}

gboolean mp_batch_repeats(MpBatch batch, const MpProject *project, int layer, int frame)
{
    return find_first_sharer(batch, project, layer, frame) < frame;
}

static void empty_cels(MpBatch batch, MpProject *project, int layer)
{
    for (int frame = batch.first_frame; frame <= batch.last_frame; frame++) {
        g_autoptr(MpCel) empty = layer == MP_BACKGROUND ? mp_cel_new_black(project->mode) : NULL;

        mp_project_set_cel(project, layer, frame, empty);
    }
}

void mp_batch_clear(MpBatch batch, MpProject *project)
{
    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++)
        if (mp_layer_is_editable(project->layers + layer))
            empty_cels(batch, project, layer);
    mp_project_check_constants(project);
}

static gboolean check_shift(MpBatch batch, const MpProject *project, int layers, int frames,
                            gboolean copies, GError **error)
{
    if (layers < -batch.first_layer || layers >= project->n_layers - batch.last_layer ||
        frames < -batch.first_frame ||
        frames >= mp_project_count_frames(project) - batch.last_frame)
        return mp_fail(error, MP_ERROR_LIMIT, _("there is no room for the cels there"));
    if (layers != 0 && MIN(batch.first_layer, batch.first_layer + layers) == MP_BACKGROUND)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("cels cannot go to or from the background"));
    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        const MpLayer *from = project->layers + layer,
                      *changed = from->locked && !copies ? from : from + layers;

        if (changed->locked)
            return mp_fail(error, MP_ERROR_READ_ONLY, _("the layer “%s” is locked"), changed->name);
    }
    return TRUE;
}

/* Cels that were shared within the batch still are. One that only moves along its layer also stays
 * shared with the frames outside it. */
gboolean mp_batch_shift(MpBatch batch, MpProject *project, int layers, int frames, gboolean copies,
                        GError **error)
{
    if (!check_shift(batch, project, layers, frames, copies, error))
        return FALSE;
    if (layers == 0 && frames == 0)
        return TRUE;

    g_autoptr(MpProject) before = mp_project_copy(project);

    for (int layer = batch.first_layer; !copies && layer <= batch.last_layer; layer++)
        empty_cels(batch, project, layer);
    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        for (int frame = batch.first_frame; frame <= batch.last_frame; frame++) {
            MpCel *own = mp_project_get_cel(before, layer, frame);
            int first = find_first_sharer(batch, before, layer, frame);
            g_autoptr(MpCel) cel =
                first < frame
                    ? mp_cel_ref(mp_project_get_cel(project, layer + layers, first + frames))
                : copies || layers ? mp_cel_copy(own)
                                   : mp_cel_ref(own);

            mp_project_set_cel(project, layer + layers, frame + frames, cel);
        }
    }
    mp_project_check_constants(project);
    project->layer += layers;
    project->frame += frames;
    return TRUE;
}

static gboolean takes_part(const MpProject *project, int layer)
{
    return layer != MP_BACKGROUND && mp_layer_is_editable(project->layers + layer);
}

MpRect mp_batch_get_bounds(MpBatch batch, const MpProject *project)
{
    MpRect bounds = {0};

    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++)
        for (int frame = batch.first_frame; takes_part(project, layer) && frame <= batch.last_frame;
             frame++)
            if (mp_project_get_cel(project, layer, frame))
                bounds = mp_rect_union(bounds, mp_project_get_cel(project, layer, frame)->rect);
    return bounds;
}

/* In Color mode even single dots have hues. */
int mp_batch_find_step(MpBatch batch, const MpProject *project)
{
    int step = project->mode == MP_MODE_COLOR ? MP_PIXEL_DOTS : mp_mode_bit_dots(project->mode);

    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        for (int frame = batch.first_frame;
             takes_part(project, layer) && step < MP_PIXEL_DOTS && frame <= batch.last_frame;
             frame++) {
            g_autofree MpClip *clip =
                mp_cel_unpack(mp_project_get_cel(project, layer, frame), project->mode);

            step = MAX(step, mp_clip_find_step(clip, project->mode));
        }
    }
    return step;
}

void mp_batch_change(MpBatch batch, MpProject *project, MpCelFunc *func, gpointer data)
{
    g_autoptr(MpProject) before = mp_project_copy(project);

    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        for (int frame = batch.first_frame; takes_part(project, layer) && frame <= batch.last_frame;
             frame++) {
            const MpCel *old = mp_project_get_cel(before, layer, frame);

            if (!old || (mp_cel_is_empty(old) && !old->text) ||
                mp_batch_repeats(batch, before, layer, frame))
                continue;

            g_autoptr(MpCel) cel = func(old, data);

            project->layer = layer;
            project->frame = frame;
            mp_project_replace_cel(project, cel);
        }
    }
    project->layer = before->layer;
    project->frame = before->frame;
}

/* With the images, and the anchors of texts, which can be wholly off the picture. */
static MpRect get_reach(MpBatch batch, const MpProject *project)
{
    MpRect reach = mp_batch_get_bounds(batch, project);

    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        if (takes_part(project, layer) && project->layers[layer].original)
            reach = mp_rect_union(reach, project->layers[layer].original->rect);
        for (int frame = batch.first_frame; takes_part(project, layer) && frame <= batch.last_frame;
             frame++) {
            const MpCel *cel = mp_project_get_cel(project, layer, frame);

            if (cel && cel->text)
                reach =
                    mp_rect_union(reach, (MpRect){cel->text->anchor.x, cel->text->anchor.y, 1, 1});
        }
    }
    return reach;
}

static MpPoint limit_move(MpRect reach, MpPoint by, int step, MpMode mode)
{
    MpRect limits = MP_CEL_LIMITS;

    by.x = CLAMP(by.x, limits.x - reach.x, limits.x + limits.width - reach.x - reach.width);
    by.y = CLAMP(by.y, limits.y - reach.y, limits.y + limits.height - reach.y - reach.height);
    return (MpPoint){by.x - by.x % step, by.y - by.y % mp_mode_rows(mode)};
}

static MpCel *move_cel(const MpCel *cel, gpointer by)
{
    return mp_cel_move(cel, *(const MpPoint *)by);
}

gboolean mp_batch_move(MpBatch batch, MpProject *project, MpPoint by, int step)
{
    MpRect reach = get_reach(batch, project);

    by = limit_move(reach, by, step, project->mode);
    if (reach.width == 0 || (by.x == 0 && by.y == 0))
        return FALSE;
    mp_batch_change(batch, project, move_cel, &by);
    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        const MpOriginal *old = takes_part(project, layer) ? project->layers[layer].original : NULL;
        g_autoptr(MpOriginal) original =
            old ? mp_original_move(old, mp_rect_move(old->rect, by)) : NULL;

        if (original)
            mp_project_set_original(project, layer, original);
    }
    return TRUE;
}

static MpPoint find_middle(const MpCel *cel)
{
    return (MpPoint){cel->rect.x + cel->rect.width / 2, cel->rect.y + cel->rect.height / 2};
}

static void place_between(MpBatch batch, MpProject *project, int layer, int frame, int step)
{
    const MpCel *first = mp_project_get_cel(project, layer, batch.first_frame),
                *own = mp_project_get_cel(project, layer, frame);
    const MpCel *model = mp_cel_is_empty(own) ? first : own;
    MpPoint from = find_middle(first),
            to = find_middle(mp_project_get_cel(project, layer, batch.last_frame)),
            at = find_middle(model);
    int done = frame - batch.first_frame, count = batch.last_frame - batch.first_frame;
    int across = from.x + (to.x - from.x) * done / count - at.x;
    MpPoint by = {mp_floor_div(across + step / 2, step) * step,
                  from.y + (to.y - from.y) * done / count - at.y};
    g_autoptr(MpCel) moved =
        mp_cel_move(model, limit_move(get_reach(batch, project), by, step, project->mode));

    mp_project_set_cel(project, layer, frame, moved);
}

void mp_batch_move_evenly(MpBatch batch, MpProject *project)
{
    int step = mp_batch_find_step(batch, project);

    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        const MpCel *first = mp_project_get_cel(project, layer, batch.first_frame),
                    *last = mp_project_get_cel(project, layer, batch.last_frame);

        if (!takes_part(project, layer) || mp_cel_is_empty(first) || mp_cel_is_empty(last) ||
            first == last)
            continue;
        for (int frame = batch.first_frame + 1; frame < batch.last_frame; frame++)
            place_between(batch, project, layer, frame, step);
    }
}
