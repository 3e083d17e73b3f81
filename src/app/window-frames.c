/* The actions on frames. Each is one undo step, but for choosing frames. Their numbers count
 * from 1. */
#include "app/window-private.h"

#include "app/dialogs/duration-dialog.h"
#include "app/dialogs/range-dialog.h"

static const MpProject *get_project(MpWindow *self)
{
    return mp_editor_get_project(self->editor);
}

static int count_frames(MpWindow *self)
{
    return mp_project_count_frames(get_project(self));
}

MpRange mp_window_get_span(MpWindow *self)
{
    int frame = get_project(self)->frame, other = self->other_end < 0 ? frame : self->other_end;

    return (MpRange){"", MIN(frame, other), MAX(frame, other)};
}

static void add_frame(MpWindow *self, MpNewCels cels)
{
    if (count_frames(self) == MP_MOST_PROJECT_FRAMES) {
        mp_window_say(self, _("A project holds at most 1,000 frames"));
        return;
    }
    MpProject *project = mp_editor_begin_change(self->editor);

    mp_project_insert_frame(project, cels);
    mp_editor_end_change(self->editor, project);
}

ACTION(mp_window_new_frame)
{
    add_frame(self, MP_CELS_COPIED);
}

ACTION(mp_window_new_empty_frame)
{
    add_frame(self, MP_CELS_EMPTY);
}

ACTION(mp_window_new_linked_frame)
{
    add_frame(self, MP_CELS_SHARED);
}

/* If all are selected, the first stays. */
ACTION(mp_window_delete_frame)
{
    MpRange span = mp_window_get_span(self);
    MpProject *project = mp_editor_begin_change(self->editor);

    for (int frame = span.last; frame >= span.first && mp_project_count_frames(project) > 1;
         frame--) {
        project->frame = frame;
        mp_project_remove_frame(project);
    }
    mp_editor_end_change(self->editor, project);
}

static void select_frame(MpWindow *self, int frame)
{
    self->other_end = -1;
    mp_editor_select_frame(self->editor, frame);
    mp_window_refresh_scene(self);
}

ACTION(mp_window_select_frame)
{
    select_frame(self, MAX(g_variant_get_int32(parameter), 0) - 1);
    gtk_widget_grab_focus(GTK_WIDGET(self->canvases[0]));
}

ACTION(mp_window_select_frames_to)
{
    self->other_end = CLAMP(g_variant_get_int32(parameter), 1, count_frames(self)) - 1;
    mp_window_refresh_scene(self);
}

ACTION(mp_window_step_frame)
{
    int count = count_frames(self);

    select_frame(self,
                 (get_project(self)->frame + (g_variant_get_int32(parameter) < 0 ? count - 1 : 1)) %
                     count);
}

ACTION(mp_window_last_frame)
{
    select_frame(self, count_frames(self) - 1);
}

static void reorder(MpWindow *self, int number)
{
    int index = CLAMP(number, 1, count_frames(self)) - 1;

    if (index == get_project(self)->frame)
        return;
    MpProject *project = mp_editor_begin_change(self->editor);

    mp_project_reorder_frame(project, index);
    mp_editor_end_change(self->editor, project);
}

ACTION(mp_window_reorder_frame)
{
    reorder(self, g_variant_get_int32(parameter));
}

ACTION(mp_window_shift_frame)
{
    reorder(self, get_project(self)->frame + (g_variant_get_int32(parameter) < 0 ? 0 : 2));
}

ACTION(mp_window_set_duration)
{
    MpRange span = mp_window_get_span(self);

    mp_editor_set_duration(self->editor, &span,
                           CLAMP(g_variant_get_int32(parameter), 1, MP_LONGEST_DURATION));
}

ACTION(mp_window_edit_duration)
{
    MpRange span = mp_window_get_span(self);

    mp_duration_dialog_show(MP_WORKSPACE(self), &span);
}

ACTION(mp_window_new_range)
{
    MpRange span = mp_window_get_span(self);

    if (span.first == span.last)
        span.last = count_frames(self) - 1;
    if (get_project(self)->ranges->len == MP_MOST_RANGES)
        mp_window_say(self, _("A project holds at most 100 ranges"));
    else
        mp_range_dialog_show(MP_WORKSPACE(self), -1, &span);
}

/* Without a parameter, that of the active frame. */
ACTION(mp_window_edit_range)
{
    const MpProject *project = get_project(self);
    int index = parameter ? g_variant_get_int32(parameter)
                          : mp_project_find_range_at(project, project->frame);

    if (index >= 0 && index < (int)project->ranges->len)
        mp_range_dialog_show(MP_WORKSPACE(self), index, mp_project_get_range(project, index));
}

/* The selected frames get the active one's cel; or if it is alone, the frame after it does. */
ACTION(mp_window_link_cel)
{
    MpRange span = mp_window_get_span(self);

    if (span.first == span.last && ++span.last == count_frames(self)) {
        mp_window_say(self, _("Shift+click another frame, to share this cel with all up to there"));
        return;
    }
    MpProject *project = mp_editor_begin_change(self->editor);
    int active = project->frame;

    for (project->frame = span.first; project->frame <= span.last; project->frame++)
        mp_project_link_cel(project, active);
    project->frame = active;
    mp_editor_end_change(self->editor, project);
}

ACTION(mp_window_unlink_cel)
{
    MpProject *project = mp_editor_begin_change(self->editor);

    mp_project_unlink_cel(project);
    mp_editor_end_change(self->editor, project);
}
