/* What the window shows of other frames than the active one: playback, the onion skin and the
 * timeline. None of it changes the project. */
#include "app/window-private.h"

MpRange mp_window_get_played_range(MpWindow *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);

    return self->scene.plays_all ? mp_project_get_whole_range(project)
                                 : mp_project_get_active_range(project);
}

static void refresh_timeline(MpWindow *self)
{
    MpRange span = mp_window_get_span(self);

    mp_timeline_update(self->timeline, mp_editor_get_project(self->editor), &span,
                       self->play_timer ? mp_playback_get_frame(&self->playback) : -1);
}

/* The stroke in progress is part of what plays. */
static gboolean play_on(gpointer data)
{
    MpWindow *self = data;
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);

    mp_playback_advance(&self->playback, project, g_get_monotonic_time());
    self->scene.playing =
        mp_frame_cache_get(self->frames, project, mp_playback_get_frame(&self->playback));
    self->play_timer = g_timeout_add(
        MAX(self->playback.due - g_get_monotonic_time(), 0) / G_TIME_SPAN_MILLISECOND + 1, play_on,
        self);
    refresh_timeline(self);
    mp_window_redraw(self);
    return G_SOURCE_REMOVE;
}

static void stop(MpWindow *self)
{
    g_clear_handle_id(&self->play_timer, g_source_remove);
    self->scene.playing = NULL;
}

/* It starts again from the active frame whenever that, or what there is to play, has changed. */
static void refresh_playback(MpWindow *self, gboolean has_moved)
{
    const MpProject *project = mp_editor_get_project(self->editor);
    MpRange range = mp_window_get_played_range(self), *old = &self->playback.range;

    if (mp_project_count_frames(project) == 1)
        self->scene.plays = self->scene.plays_in_monitor = FALSE;
    if (!self->scene.plays && !self->scene.plays_in_monitor) {
        stop(self);
    } else if (!self->play_timer || has_moved || range.first != old->first ||
               range.last != old->last || range.bounces != old->bounces) {
        stop(self);
        self->playback = mp_playback_start(project, &range, g_get_monotonic_time());
        play_on(self);
    }
}

static void refresh_onion(MpWindow *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);

    if (!self->scene.onion_skin || mp_project_count_frames(project) == 1) {
        g_clear_pointer(&self->scene.onion, g_free);
        return;
    }
    if (!self->scene.onion)
        self->scene.onion = g_new(MpOnion, 1);
    mp_onion_set(self->scene.onion, self->frames, project, self->scene.onion_reach,
                 mp_editor_get_kit(self->editor)->inks[1]);
}

void mp_window_refresh_frames(MpWindow *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);
    g_autoptr(MpProject) seen = self->seen;
    gboolean has_moved = !seen || seen->frame != project->frame ||
                         mp_project_count_frames(seen) != mp_project_count_frames(project);

    self->seen = mp_project_ref(project);
    if (has_moved)
        self->other_end = -1;
    refresh_playback(self, has_moved || seen->durations != project->durations ||
                               seen->mode != project->mode);
    refresh_onion(self);
    refresh_timeline(self);
}

void mp_window_clear_frames(MpWindow *self)
{
    stop(self);
    g_clear_pointer(&self->scene.onion, g_free);
    g_clear_pointer(&self->seen, mp_project_unref);
    g_clear_pointer(&self->frames, mp_frame_cache_free);
}

/* Stopping the canvas stays at the frame that it showed. */
static void on_changed(GtkWidget *widget, const MpField *field)
{
    MpWindow *self = MP_WINDOW(widget);
    MpScene *scene = &self->scene;

    if (field->offset == offsetof(MpScene, plays_in_monitor)) {
        scene->plays = FALSE;
    } else if (field->offset == offsetof(MpScene, plays)) {
        scene->plays_in_monitor = FALSE;
        if (!scene->plays && !mp_editor_is_busy(self->editor))
            mp_editor_select_frame(self->editor, mp_playback_get_frame(&self->playback));
    }
    mp_window_refresh_scene(self);
}

static const MpField fields[] = {
    {"play", offsetof(MpScene, plays)},
    {"play-in-monitor", offsetof(MpScene, plays_in_monitor)},
    {"play-all", offsetof(MpScene, plays_all)},
    {"onion-skin", offsetof(MpScene, onion_skin)},
    {"onion-reach", offsetof(MpScene, onion_reach), NULL, 1, MP_LONGEST_ONION, TRUE},
    {0},
};

const MpFormClass mp_playback_form = {fields, on_changed};
