/* Edits of all the selected cels at once. */
#include "editor/editor-private.h"

const char *mp_editor_find_locks(MpEditor *self, MpBatch batch)
{
    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++)
        if (self->project->layers[layer].locked && self->project->layers[layer].visible)
            return _("The locked layers were left as they are");
    return NULL;
}

void mp_editor_in_each_cel(MpEditor *self, MpBatch batch,
                           void (*func)(MpEditor *self, gpointer data), gpointer data)
{
    mp_editor_commit(self);

    g_autoptr(MpProject) before = mp_project_ref(self->project);
    g_autofree MpMask *selected = g_memdup2(&self->selection->mask, sizeof *selected);
    int other_end = self->other_end, other_layer = self->other_layer;

    mp_editor_open_transaction(self, N_("Change the Layers"));
    for (int frame = batch.first_frame; frame <= batch.last_frame; frame++) {
        /* From the top, so that each layer is still seen over what it was painted on. */
        for (int layer = MIN(batch.last_layer, before->n_layers - 1); layer >= batch.first_layer;
             layer--) {
            if (!mp_layer_is_editable(before->layers + layer) ||
                mp_batch_repeats(batch, before, layer, frame))
                continue;
            mp_editor_select_frame(self, frame);
            mp_editor_select_layer(self, layer);
            func(self, data);
            mp_editor_commit(self);
            self->selection->mask = *selected;
        }
    }
    mp_editor_select_frame(self, before->frame);
    mp_editor_select_layer(self, before->layer);
    self->other_end = other_end;
    self->other_layer = other_layer;
    mp_editor_close_transaction(self);
    mp_editor_notify(self, MP_CHANGED_SELECTION | MP_CHANGED_STATE);

    const char *locks = mp_editor_find_locks(self, batch);

    if (locks)
        mp_editor_refuse(self, locks);
}

void mp_editor_pick_layer(MpEditor *self, MpPoint at)
{
    int layer = self->project->n_layers - 1;

    for (; layer > MP_BACKGROUND; layer--) {
        g_autofree MpClip *clip = mp_cel_unpack(
            mp_project_get_cel(self->project, layer, self->project->frame), self->project->mode);

        if (self->project->layers[layer].visible && mp_rect_contains(clip->rect, at) &&
            mp_ink_lays_dots(mp_clip_row(clip, at.y - clip->rect.y)[at.x - clip->rect.x]))
            break;
    }
    mp_editor_select_layer(self, layer);
}
