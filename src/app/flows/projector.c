#include "app/flows/projector.h"

#include "project/playback.h"

struct MpProjector {
    MpEditor *editor;
    MpScene *scene;
    void (*step)(gpointer owner);
    gpointer owner;
    MpFrameCache *frames;
    MpProject *seen; /* As it was at the last update. */
    MpPlayback playback;
    guint timer;
};

MpProjector *mp_projector_new(MpEditor *editor, MpScene *scene, void (*step)(gpointer owner),
                              gpointer owner)
{
    return g_memdup2(&(MpProjector){editor, scene, step, owner, mp_frame_cache_new()},
                     sizeof(MpProjector));
}

void mp_projector_free(MpProjector *self)
{
    mp_projector_stop(self);
    g_clear_pointer(&self->scene->onion, g_free);
    g_clear_pointer(&self->seen, mp_project_unref);
    mp_frame_cache_free(self->frames);
    g_free(self);
}

MpFrameCache *mp_projector_get_frames(MpProjector *self)
{
    return self->frames;
}

int mp_projector_get_frame(const MpProjector *self)
{
    return self->timer ? mp_playback_get_frame(&self->playback) : -1;
}

/* The stroke in progress is part of what plays. */
static gboolean play_on(gpointer data)
{
    MpProjector *self = data;
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);

    mp_playback_advance(&self->playback, project, g_get_monotonic_time());
    self->scene->playing =
        mp_frame_cache_get(self->frames, project, mp_playback_get_frame(&self->playback));
    self->timer = g_timeout_add(
        MAX(self->playback.due - g_get_monotonic_time(), 0) / G_TIME_SPAN_MILLISECOND + 1, play_on,
        self);
    self->step(self->owner);
    return G_SOURCE_REMOVE;
}

void mp_projector_stop(MpProjector *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->scene->playing = NULL;
}

/* It starts again from the active frame whenever that, or what there is to play, has changed. */
static void refresh_playback(MpProjector *self, gboolean has_moved)
{
    const MpProject *project = mp_editor_get_project(self->editor);
    MpRange range = mp_project_get_played_range(project, self->scene->plays_all),
            *old = &self->playback.range;

    if (mp_project_count_frames(project) == 1)
        self->scene->plays = self->scene->plays_in_monitor = FALSE;
    if (!self->scene->plays && !self->scene->plays_in_monitor) {
        mp_projector_stop(self);
    } else if (!self->timer || has_moved || range.first != old->first || range.last != old->last ||
               range.bounces != old->bounces) {
        mp_projector_stop(self);
        self->playback = mp_playback_start(project, &range, g_get_monotonic_time());
        play_on(self);
    }
}

static void refresh_onion(MpProjector *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);

    if (!self->scene->onion_skin || mp_project_count_frames(project) == 1) {
        g_clear_pointer(&self->scene->onion, g_free);
        return;
    }
    if (!self->scene->onion)
        self->scene->onion = g_new(MpOnion, 1);
    mp_onion_set(self->scene->onion, self->frames, project, self->scene->onion_style,
                 mp_editor_get_kit(self->editor)->inks[1]);
}

void mp_projector_update(MpProjector *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);
    g_autoptr(MpProject) seen = self->seen;

    self->seen = mp_project_ref(project);
    refresh_playback(self, !seen || seen->frame != project->frame ||
                               seen->frames != project->frames || seen->mode != project->mode);
    refresh_onion(self);
}

/* Stopping the canvas stays at the frame that it showed. */
void mp_projector_take_switch(MpProjector *self, gboolean of_monitor)
{
    if (of_monitor) {
        self->scene->plays = FALSE;
        return;
    }
    self->scene->plays_in_monitor = FALSE;
    if (!self->scene->plays && !mp_editor_is_busy(self->editor))
        mp_editor_select_frame(self->editor, mp_playback_get_frame(&self->playback));
}
