/* How edits begin and end, and become undo steps. */
#include "editor/editor-private.h"

void mp_editor_drop_activity(MpEditor *self)
{
    self->activity = MP_IDLE;
    self->hand.grip = GRIP_NONE;
    mp_stroke_end(self->stroke);
    mp_editor_forget_touch(self);
    g_clear_pointer(&self->selection->floating, mp_floating_free);
    g_clear_pointer(&self->text, mp_text_box_free);
    g_clear_pointer(&self->before_change, mp_project_unref);
}

/* Text stays a layer where there are layers, until the user says otherwise. */
static void note_layers(MpEditor *self)
{
    gboolean has_layers = self->project->n_layers > 1;

    if (has_layers != self->has_layers)
        self->kit.text_layer = self->has_layers = has_layers;
}

static void end_activity(MpEditor *self)
{
    mp_editor_drop_activity(self);
    note_layers(self);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_SELECTION | MP_CHANGED_CURSOR |
                               MP_CHANGED_STATE | MP_CHANGED_PROJECT);
}

static gboolean has_changed_layers(MpEditor *self)
{
    return self->before_change && self->before_change != self->project;
}

gboolean mp_editor_is_modified(MpEditor *self)
{
    return self->saved_position != mp_history_get_position(self->history) ||
           mp_edit_has_changes(self->edit) || has_changed_layers(self);
}

void mp_editor_mark_saved(MpEditor *self)
{
    mp_editor_commit(self);
    self->saved_position = mp_history_get_position(self->history);
    mp_editor_notify(self, MP_CHANGED_STATE);
}

void mp_editor_mark_modified(MpEditor *self)
{
    self->saved_position = -1;
    mp_editor_notify(self, MP_CHANGED_STATE | MP_CHANGED_PROJECT);
}

MpActivity mp_editor_get_activity(MpEditor *self)
{
    return self->activity;
}

void mp_editor_open_transaction(MpEditor *self, const char *label)
{
    if (self->depth++ == 0)
        self->outermost = (MpStepName){label, self->outermost.transaction + 1};
}

void mp_editor_close_transaction(MpEditor *self)
{
    self->depth--;
}

void mp_editor_begin(MpEditor *self, const char *label)
{
    mp_editor_commit(self);
    self->selection->before = self->selection->mask;
    self->step = self->depth > 0 ? self->outermost : (MpStepName){label};
}

gboolean mp_editor_begin_command(MpEditor *self, const char *label)
{
    mp_editor_begin(self, label);
    if (!mp_editor_check_editable(self))
        return FALSE;
    self->activity = MP_CHANGING;
    return TRUE;
}

void mp_editor_keep_edit(MpEditor *self)
{
    gboolean has_changes = mp_edit_has_changes(self->edit);

    mp_editor_set_project(self, mp_editor_take_snapshot(self));
    mp_editor_forget_touch(self);
    /* A source that is worked out from the dots must follow them. */
    if (has_changes && self->touchup.own.derived)
        mp_editor_forget_sources(self);
    mp_edit_keep(self->edit);
}

/* Returns whether there was a change to make an undo step of. */
static gboolean record(MpEditor *self)
{
    if (self->text)
        mp_editor_finish_text(self);
    if (self->activity == MP_FLOATING_CELS)
        mp_editor_finish_batch(self);

    g_autoptr(MpProject) before = mp_project_ref(self->project);

    mp_editor_keep_edit(self);
    if (has_changed_layers(self))
        mp_history_record(self->history, self->before_change, self->project, self->step);
    else if (self->project != before)
        mp_history_record_painting(self->history, before, self->project, self->step);
    else
        return FALSE;
    return TRUE;
}

void mp_editor_commit(MpEditor *self)
{
    if (!mp_editor_is_busy(self))
        return;
    const char *cost = self->activity == MP_FLOATING_CELS ? mp_editor_finish_batch(self) : NULL;
    gboolean text_kept_off = self->text && self->edit->kept_off;
    gboolean ends_text =
        mp_project_get_text(self->project, self->project->layer) && mp_edit_has_changes(self->edit);

    record(self);
    end_activity(self);
    if (text_kept_off)
        mp_editor_tell_of_protect(self);
    else if (ends_text)
        mp_editor_refuse(self, _(MP_TEXT_IS_PAINT));
    else if (cost)
        mp_editor_refuse(self, cost);
}

void mp_editor_cancel(MpEditor *self)
{
    if (!mp_editor_is_busy(self))
        return;
    if (self->before_change)
        mp_editor_show_project(self, mp_project_ref(self->before_change));
    mp_edit_roll_back(self->edit);
    self->selection->mask = self->selection->before;
    end_activity(self);
}

const char *mp_editor_get_undo(MpEditor *self)
{
    return mp_editor_is_busy(self) ? self->step.label : mp_history_get_undo(self->history);
}

const char *mp_editor_get_redo(MpEditor *self)
{
    return mp_editor_is_busy(self) ? NULL : mp_history_get_redo(self->history);
}

/* An edit in progress is the step that is undone, and it can be redone. */
void mp_editor_undo(MpEditor *self)
{
    gboolean has_step = mp_history_get_undo(self->history) != NULL;

    if (mp_editor_is_busy(self)) {
        self->selection->mask = self->selection->before;
        has_step = record(self);
    }

    g_autoptr(MpProject) before = mp_project_ref(self->project);

    if (has_step)
        mp_editor_show_project(self, mp_history_undo(self->history, before));
    end_activity(self);
    mp_editor_follow_step(self, before);
}

void mp_editor_redo(MpEditor *self)
{
    if (!mp_editor_get_redo(self))
        return;

    g_autoptr(MpProject) before = mp_project_ref(self->project);

    mp_editor_show_project(self, mp_history_redo(self->history, before));
    end_activity(self);
    mp_editor_follow_step(self, before);
}

GPtrArray *mp_editor_list_steps(MpEditor *self, int *done)
{
    return mp_history_list(self->history, done);
}

void mp_editor_go_to_step(MpEditor *self, int count)
{
    int done;

    mp_editor_commit(self);

    g_autoptr(GPtrArray) steps = mp_editor_list_steps(self, &done);
    g_autoptr(MpProject) before = mp_project_ref(self->project);
    MpProject *project = mp_project_ref(before);

    count = CLAMP(count, 0, (int)steps->len);
    for (; done != count; done += done < count ? 1 : -1) {
        g_autoptr(MpProject) last = project;

        project = (done < count ? mp_history_redo : mp_history_undo)(self->history, last);
    }
    mp_editor_show_project(self, project);
    end_activity(self);
    mp_editor_follow_step(self, before);
}
