#include "project/take.h"

#include <glib/gi18n.h>

#include "base/error.h"

const MpName mp_take_spans[] = {
    [MP_TAKE_FRAME] = {"this", N_("This Frame")},
    [MP_TAKE_RANGE] = {"range", N_("This Frame’s Range")},
    [MP_TAKE_ALL] = {"all", N_("All Frames")},
    {0},
};

MpTake mp_take_as_shown(const MpProject *project, MpTakeSpan span)
{
    MpTake take = {span};

    if (span == MP_TAKE_FRAME)
        take.id = mp_project_get_frame_id(project, project->frame);
    if (span == MP_TAKE_RANGE)
        take.id = mp_project_get_active_range(project).id;
    if (!take.id)
        take.span = MP_TAKE_ALL;
    for (int i = 0; i < project->n_layers; i++) {
        take.layers[i] = project->layers[i].id;
        take.hidden[i] = !project->layers[i].visible;
    }
    return take;
}

gboolean mp_take_shows(const MpTake *take, const MpLayer *layer)
{
    for (int i = 0; i < MP_MOST_LAYERS; i++)
        if (take->layers[i] == layer->id)
            return !take->hidden[i];
    return layer->visible;
}

static gboolean find_frames(const MpTake *take, const MpProject *project, MpRange *frames,
                            GError **error)
{
    int frame = take->id ? mp_project_find_frame(project, take->id) : project->frame,
        range = mp_project_find_range_by_id(project, take->id);

    if (take->span == MP_TAKE_ALL)
        *frames = mp_project_get_whole_range(project);
    else if (take->span == MP_TAKE_RANGE && range >= 0)
        *frames = *mp_project_get_range(project, range);
    else if (take->span == MP_TAKE_FRAME && frame >= 0)
        *frames = (MpRange){"", frame, frame};
    else
        return mp_fail(error, MP_ERROR_FOREIGN,
                       _("the frame or the range that it was made from has been deleted; export "
                         "to it anew, or forget the exports"));
    return TRUE;
}

MpProject *mp_take_apply(const MpTake *take, const MpProject *project, MpRange *frames,
                         GError **error)
{
    if (!find_frames(take, project, frames, error))
        return NULL;

    MpProject *copy = mp_project_copy(project);

    copy->frame = frames->first;
    for (int i = 0; i < copy->n_layers; i++)
        copy->layers[i].visible = mp_take_shows(take, copy->layers + i);
    return copy;
}
