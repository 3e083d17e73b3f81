/* Changes to the layers themselves. Each is one step, from one snapshot of the project to another.
 */
#include "editor/editor-private.h"

#include "project/reconvert.h"

void mp_editor_take_change(MpEditor *self, MpProject *project)
{
    if (mp_project_is_unchanged(project, self->project)) {
        mp_project_unref(project);
        return;
    }
    mp_editor_begin(self, N_("Change the Layers"));
    self->activity = MP_CHANGING;

    g_autoptr(MpProject) before = mp_project_ref(self->project);

    self->before_change = mp_project_ref(before);
    mp_editor_show_project(self, project);
    mp_editor_commit(self);
    mp_editor_follow_step(self, before);
}

static void select_cel(MpEditor *self, int layer, int frame)
{
    if (layer < 0 || layer >= self->project->n_layers || frame < 0 ||
        frame >= mp_project_count_frames(self->project) ||
        (layer == self->project->layer && frame == self->project->frame))
        return;
    mp_editor_commit(self);

    MpProject *project = mp_project_copy(self->project);
    guint changes = frame == project->frame ? 0 : MP_CHANGED_PICTURE;

    project->layer = MIN(layer, project->n_layers - 1); /* Empty text takes its layer with it. */
    project->frame = frame;
    mp_editor_show_project(self, project);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, changes | MP_CHANGED_PROJECT | MP_CHANGED_CURSOR | MP_CHANGED_STATE);
}

void mp_editor_select_layer(MpEditor *self, int layer)
{
    if (layer == self->project->layer)
        mp_editor_select_layers_to(self, layer);
    else
        select_cel(self, layer, self->project->frame);
}

void mp_editor_select_frame(MpEditor *self, int frame)
{
    if (frame == self->project->frame) {
        mp_editor_select_frames_to(self, frame);
        return;
    }
    mp_editor_commit(self);
    select_cel(self, self->project->layer, frame);
}

/* What floats keeps to the cels that it was lifted from. */
static void set_down_cels(MpEditor *self)
{
    if (self->activity == MP_FLOATING_CELS)
        mp_editor_commit(self);
}

void mp_editor_select_frames_to(MpEditor *self, int frame)
{
    set_down_cels(self);
    self->other_end = CLAMP(frame, 0, mp_project_count_frames(self->project) - 1);
    mp_editor_notify(self, MP_CHANGED_STATE);
}

MpRange mp_editor_get_selected_frames(MpEditor *self)
{
    int frame = self->project->frame, other = self->other_end < 0 ? frame : self->other_end;

    return (MpRange){"", MIN(frame, other), MAX(frame, other)};
}

void mp_editor_select_layers_to(MpEditor *self, int layer)
{
    set_down_cels(self);
    self->other_layer = CLAMP(layer, 0, self->project->n_layers - 1);
    mp_editor_notify(self, MP_CHANGED_STATE);
}

MpBatch mp_editor_get_batch(MpEditor *self)
{
    MpRange frames = mp_editor_get_selected_frames(self);
    int layer = self->project->layer, other = self->other_layer < 0 ? layer : self->other_layer;

    return (MpBatch){MIN(layer, other), MAX(layer, other), frames.first, frames.last};
}

gboolean mp_editor_check_room(MpEditor *self)
{
    g_autofree char *reason =
        g_strdup_printf(_("A project holds at most %d layers"), MP_MOST_LAYERS);

    if (self->project->n_layers == MP_MOST_LAYERS)
        mp_editor_refuse(self, reason);
    return self->project->n_layers < MP_MOST_LAYERS;
}

void mp_editor_add_layer(MpEditor *self)
{
    MpProject *project = mp_project_copy(self->project);

    if (!self->before_change)
        self->before_change = mp_project_ref(self->project);
    mp_project_insert_layer(project, project->layer + 1, NULL);
    mp_editor_show_project(self, project);
    mp_editor_notify(self, MP_CHANGED_PROJECT);
}

/* Within an edit. */
static void put_on_new_layer(MpEditor *self, const MpClip *given)
{
    g_autofree MpClip *clip = mp_clip_adapt(mp_clip_copy(given), self->project->mode);
    /* Protect would keep most of a clip off, and here there is nothing of the layer to protect. */
    MpMixing mixing = self->kit.mixing == MP_MIXING_PROTECT ? MP_MIXING_BYTE : self->kit.mixing;

    self->activity = MP_CHANGING;
    mp_editor_add_layer(self);
    mp_plate_clear(self->scratch);
    mp_clip_draw(clip, self->scratch, mp_floor_div(clip->rect.x, clip->step) * clip->step,
                 clip->rect.y, self->kit.transparent ? self->kit.inks[1] : MP_INK_NONE);
    mp_editor_lay_lifted(self, mixing);
    mp_mask_clear(&self->selection->mask);
}

void mp_editor_paste_as_layer(MpEditor *self, MpClip *clip)
{
    mp_editor_begin(self, N_("Paste as a Layer"));
    if (mp_editor_check_room(self))
        put_on_new_layer(self, clip);
    mp_editor_commit(self);
    g_free(clip);
}

/* The hole is in every frame that shares the cel beneath, so the piece goes into those too. */
static void follow_hole(MpEditor *self)
{
    mp_editor_keep_edit(self);

    MpProject *project = mp_project_copy(self->project);

    mp_project_link_like(project, project->layer - 1);
    mp_editor_show_project(self, project);
}

void mp_editor_selection_to_layer(MpEditor *self, gboolean cut)
{
    mp_editor_begin(self, cut ? N_("Cut to a New Layer") : N_("Copy to a New Layer"));

    g_autofree MpClip *clip = mp_editor_copy(self);

    if (!clip)
        mp_editor_refuse(self, _("This layer has nothing in the selection"));
    if (!clip || !mp_editor_check_room(self) || (cut && !mp_editor_check_editable(self)))
        return;
    self->before_change = mp_project_ref(self->project);
    if (cut) {
        self->selection->lifted = TRUE;
        mp_editor_lay_hole(self);
        mp_editor_keep_edit(self);
    }
    put_on_new_layer(self, clip);
    if (cut)
        follow_hole(self);
    mp_editor_commit(self);
}

MpRect mp_editor_get_image_box(MpEditor *self)
{
    const MpOriginal *original = mp_project_get_active(self->project)->original;

    return original && !mp_editor_is_on_background(self) &&
                   mp_batch_is_single(mp_editor_get_batch(self))
               ? original->rect
               : (MpRect){0};
}

gboolean mp_editor_begin_moving(MpEditor *self)
{
    mp_editor_begin(self, N_("Move the Layer"));

    MpBatch batch = mp_editor_get_batch(self);

    if (batch.last_layer == MP_BACKGROUND) {
        mp_editor_refuse(
            self, _("The background stays in place; select a part of it, or choose another layer"));
        return FALSE;
    }
    if (batch.first_layer == batch.last_layer && !mp_editor_check_editable(self))
        return FALSE;
    self->layer_step = mp_batch_find_step(batch, self->project);
    self->activity = MP_MOVING_LAYER;
    self->before_change = mp_project_ref(self->project);
    return TRUE;
}

void mp_editor_show_changed(MpEditor *self, MpProject *project)
{
    g_autoptr(MpProject) changed = project;

    mp_editor_show_project(self,
                           mp_project_ref(mp_project_is_unchanged(changed, self->before_change)
                                              ? self->before_change
                                              : changed));
}

/* Takes `project` over. If it is where the edit began, that leaves no step. */
static void show_moved(MpEditor *self, MpProject *project, gboolean is_home)
{
    if (is_home) {
        mp_project_unref(project);
        project = mp_project_ref(self->before_change);
    }
    mp_editor_show_project(self, project);
    /* Its ground depends on where it is. */
    if (!is_home && mp_project_get_text(project, project->layer) &&
        mp_layer_is_editable(mp_project_get_active(project)))
        mp_editor_lay_text_layer(self);
    mp_editor_notify(self, MP_CHANGED_PICTURE);
}

void mp_editor_move_layer(MpEditor *self, MpPoint by)
{
    MpProject *project = mp_project_copy(self->before_change);

    show_moved(self, project,
               !mp_batch_move(mp_editor_get_batch(self), project, by, self->layer_step));
}

void mp_editor_scale_image(MpEditor *self, MpRect rect, MpQuality quality)
{
    MpProject *project = mp_project_copy(self->before_change);
    const MpOriginal *before = mp_project_get_active(self->before_change)->original;
    gboolean fits = mp_rect_equal(mp_rect_union(rect, MP_CEL_LIMITS), MP_CEL_LIMITS);

    /* Decoded once, rather than for each copy. */
    mp_original_get_source(mp_project_get_active(project)->original);

    g_autoptr(MpOriginal) scaled = mp_original_move(before, rect);

    if (quality == MP_QUALITY_DRAFT)
        scaled->options.quality = quality;
    else
        mp_project_find_old_painting(project, project->layer);
    show_moved(self, project,
               !fits || mp_rect_equal(rect, before->rect) ||
                   !mp_project_solve_layer(project, project->layer, scaled, &(MpSolving){0}));
}
