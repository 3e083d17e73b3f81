/* Operations on frames and their cels. Each is one undo step, but for choosing frames. */
#include "operations/operation.h"

#include "picture/film.h"

static gboolean add(MpProject *project, MpNewCels cels, GError **error)
{
    if (!mp_project_check_frames(project, 1, error))
        return FALSE;
    mp_project_insert_frame(project, cels);
    return TRUE;
}

/* The copies of the selected frames come after them all. */
MP_CHANGE(add_copy)
{
    MpRange frames = request->frames;
    int count = frames.last - frames.first + 1, active = project->frame;

    for (int i = 0; i < count; i++) {
        project->frame = frames.first + i;
        if (!add(project, MP_CELS_COPIED, error))
            return FALSE;
        if (count > 1)
            mp_project_reorder_frame(project, frames.last + 1 + i);
    }
    project->frame = active + count;
    request->keeps_batch = TRUE;
    return TRUE;
}

MP_CHANGE(add_empty)
{
    return add(project, MP_CELS_EMPTY, error);
}

MP_CHANGE(add_linked)
{
    return add(project, MP_CELS_SHARED, error);
}

/* If all are selected, the first stays. */
MP_CHANGE(remove_frames)
{
    for (int frame = request->frames.last;
         frame >= request->frames.first && mp_project_count_frames(project) > 1; frame--) {
        project->frame = frame;
        mp_project_remove_frame(project);
    }
    return TRUE;
}

static int count_frames(MpEditor *editor)
{
    return mp_project_count_frames(mp_editor_get_project(editor));
}

MP_EDIT(select_frame)
{
    mp_editor_select_frame(editor, MAX(g_variant_get_int32(parameter), 0) - 1);
}

/* By its layer and its frame. */
MP_EDIT(select_cel)
{
    int layer, frame;

    g_variant_get(parameter, "(ii)", &layer, &frame);
    mp_editor_select_layer(editor, layer);
    mp_editor_select_frame(editor, MAX(frame, 0) - 1);
}

MP_EDIT(select_to)
{
    mp_editor_select_frames_to(editor, MAX(g_variant_get_int32(parameter), 1) - 1);
}

MP_EDIT(step)
{
    int frame = mp_editor_get_project(editor)->frame + mp_parameter_get_way(parameter);

    mp_editor_select_frame(editor, (frame + count_frames(editor)) % count_frames(editor));
}

MP_EDIT(select_last)
{
    mp_editor_select_frame(editor, count_frames(editor) - 1);
}

/* The selected frames go along with the active one. */
static gboolean move_to(MpProject *project, MpRequest *request, int number)
{
    int active = project->frame, first = request->frames.first, last = request->frames.last;
    int by = CLAMP(number, 1 + active - first, mp_project_count_frames(project) - last + active) -
             1 - active;

    for (int i = 0; by != 0 && i <= last - first; i++) {
        project->frame = by > 0 ? last - i : first + i;
        mp_project_reorder_frame(project, project->frame + by);
    }
    project->frame = active + by;
    request->keeps_batch = TRUE;
    return TRUE;
}

MP_CHANGE(reorder)
{
    return move_to(project, request, g_variant_get_int32(request->parameter));
}

MP_CHANGE(shift)
{
    return move_to(project, request, project->frame + 1 + mp_parameter_get_way(request->parameter));
}

/* The selected frames; or if one is alone, all. */
MP_CHANGE(reverse)
{
    if (request->frames.first == request->frames.last)
        request->frames = mp_project_get_whole_range(project);
    mp_project_reverse_frames(project, &request->frames);
    return TRUE;
}

MP_CHANGE(set_duration)
{
    int duration = CLAMP(g_variant_get_int32(request->parameter), 1, MP_LONGEST_DURATION);

    for (int frame = request->frames.first; frame <= request->frames.last; frame++)
        mp_project_set_duration(project, frame, duration);
    return TRUE;
}

MP_CHANGE(set_all_durations)
{
    request->frames = mp_project_get_whole_range(project);
    return set_duration(project, request, error);
}

MP_CHANGE(set_rate)
{
    int rate = CLAMP(g_variant_get_int32(request->parameter), 1, MP_HIGHEST_RATE);

    for (int frame = 0; frame < mp_project_count_frames(project); frame++)
        mp_project_set_duration(project, frame, mp_rate_get_duration(rate, frame));
    return TRUE;
}

/* The selected frames get the active one's cel; or if it is alone, the frame after it does. */
MP_CHANGE(link_cel)
{
    MpRange frames = request->frames;

    if (frames.first == frames.last && ++frames.last == mp_project_count_frames(project))
        mp_request_tell(request,
                        N_("Shift+click another frame, to share this cel with all up to there"));
    else
        mp_project_link_cel(project, &frames);
    return TRUE;
}

MP_CHANGE(move_evenly)
{
    if (request->frames.last - request->frames.first < 2)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("first Shift+click to select three frames or more"));
    mp_batch_move_evenly(mp_request_get_batch(request), project);
    return TRUE;
}

MP_CHANGE(unlink_cel)
{
    mp_project_unlink_cel(project);
    return TRUE;
}

MP_CHANGE(clear_cels)
{
    if (request->first_layer == request->last_layer && !mp_project_check_editable(project, error))
        return FALSE;
    mp_batch_clear(mp_request_get_batch(request), project);
    return TRUE;
}

/* By so many layers and frames; and whether they are copied. */
MP_CHANGE(shift_cels)
{
    int layers, frames;
    gboolean copies;

    g_variant_get(request->parameter, "(iib)", &layers, &frames, &copies);
    request->keeps_batch = TRUE;
    return mp_batch_shift(mp_request_get_batch(request), project, layers, frames, copies, error);
}

const MpOperation mp_frame_operations[] = {
    {"new-frame", N_("New Frame"), NULL, 0, add_copy},
    {"new-empty-frame", N_("New Empty Frame"), NULL, 0, add_empty},
    {"new-linked-frame", N_("New Frame That Shares Its Cels"), NULL, 0, add_linked},
    {"delete-frame", N_("Delete Frames"), NULL, MP_NEEDS_FRAMES, remove_frames},
    {"select-frame", N_("Go to a Frame"), "i", 0, .edit = select_frame},
    {"select-cel", N_("Go to a Cel"), "(ii)", 0, .edit = select_cel},
    {"select-frames-to", N_("Select Frames"), "i", 0, .edit = select_to},
    {"step-frame", N_("Step to Another Frame"), "i", MP_NEEDS_FRAMES, .edit = step},
    {"last-frame", N_("Go to the Last Frame"), NULL, 0, .edit = select_last},
    {"reorder-frame", N_("Reorder the Frames"), "i", MP_NEEDS_FRAMES, reorder},
    {"shift-frame", N_("Reorder the Frames"), "i", MP_NEEDS_FRAMES, shift},
    {"reverse-frames", N_("Reverse the Frames"), NULL, MP_NEEDS_FRAMES, reverse},
    {"frame-duration", N_("Set the Duration"), "i", 0, set_duration},
    {"all-durations", N_("Set the Duration"), "i", 0, set_all_durations},
    {"frame-rate", N_("Set the Frame Rate"), "i", 0, set_rate},
    {"link-cel", N_("Share the Cel"), NULL, MP_NEEDS_FRAMES | MP_NEEDS_UNLOCKED, link_cel},
    {"move-evenly", N_("Move Evenly"), NULL, MP_NEEDS_FRAMES | MP_NEEDS_UPPER_LAYER, move_evenly},
    {"clear-cels", N_("Clear the Cels"), NULL, 0, clear_cels},
    {"shift-cels", N_("Move the Cels"), "(iib)", 0, shift_cels},
    {"unlink-cel", N_("Stop Sharing the Cel"), NULL, MP_NEEDS_SHARED_CEL, unlink_cel},
    {0},
};
