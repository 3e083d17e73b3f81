/* Edits of all the selected cels at once. */
#include "editor/editor-private.h"

static void tell_of_locks(MpEditor *self, MpBatch batch)
{
    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        if (self->project->layers[layer].locked && self->project->layers[layer].visible) {
            mp_editor_refuse(self, _("The locked layers were left as they are"));
            return;
        }
    }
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
    tell_of_locks(self, batch);
}

typedef struct {
    MpTransform transform;
    MpMode mode;
    MpRect rect; /* About whose middle they all turn. */
    int step;
    const MpMask *selection; /* Or NULL. */
    gboolean ends_text;
} Turning;

/* Moves what is selected of `clip` to a clip of its own. */
static MpClip *take_piece(MpClip *clip, const Turning *turning)
{
    MpClip *piece = mp_clip_new(turning->rect, turning->step);
    MpRect both = mp_rect_intersect(clip->rect, piece->rect);

    piece->hgr = mp_mode_is_hgr(turning->mode);
    for (int y = both.y; y < both.y + both.height; y++) {
        for (int x = both.x; x < both.x + both.width; x++) {
            MpInk *ink = mp_clip_row(clip, y - clip->rect.y) + x - clip->rect.x;

            if (!turning->selection || mp_mask_contains(turning->selection, (MpPoint){x, y})) {
                mp_clip_row(piece, y - piece->rect.y)[x - piece->rect.x] = *ink;
                *ink = MP_INK_NONE;
            }
        }
    }
    return piece;
}

static MpCel *turn_cel(const MpCel *cel, gpointer data)
{
    Turning *turning = data;
    g_autofree MpClip *rest = mp_cel_unpack(cel, turning->mode);
    g_autoptr(MpFloating) floating = mp_floating_new(take_piece(rest, turning));

    if (mp_clip_get_bounds(floating->source).width == 0)
        return mp_cel_ref((MpCel *)cel);
    mp_floating_transform(floating, turning->transform);

    MpRect rect =
        mp_rect_intersect(mp_rect_union(rest->rect, floating->shown->rect), MP_CEL_LIMITS);
    g_autofree MpClip *whole = mp_clip_crop(rest, rect),
                      *piece = mp_clip_crop(floating->shown, rect);

    for (gsize i = 0; i < mp_clip_count_dots(whole); i++)
        whole->inks[i] = piece->inks[i] ? piece->inks[i] : whole->inks[i];
    turning->ends_text |= cel->text != NULL;
    return mp_cel_from_clip(whole);
}

static void turn_background(MpEditor *self, gpointer transform)
{
    mp_editor_transform(self, *(const MpTransform *)transform);
}

static MpRect widen_to_steps(MpRect rect, int step)
{
    int left = mp_floor_div(rect.x, step) * step;

    return (MpRect){left, rect.y, (rect.x + rect.width - left + step - 1) / step * step,
                    rect.height};
}

/* With the background among them, the middle is the screen's. */
void mp_editor_transform_batch(MpEditor *self, MpTransform transform)
{
    mp_editor_commit(self);

    MpBatch batch = mp_editor_get_batch(self);
    MpProject *project = mp_project_copy(self->project);
    Turning turning = {transform, project->mode, .step = mp_batch_find_step(batch, project),
                       mp_editor_get_selection(self)};

    turning.rect =
        widen_to_steps(turning.selection                    ? mp_mask_get_bounds(turning.selection)
                       : batch.first_layer == MP_BACKGROUND ? MP_SCREEN_RECT
                                                            : mp_batch_get_bounds(batch, project),
                       turning.step);
    if (turning.rect.width > 2 * MP_WIDTH || turning.rect.height > MP_WIDTH ||
        mp_rect_intersect(turning.rect, MP_SCREEN_RECT).width == 0) {
        mp_editor_refuse(self, _("These cels have too little on the screen, or too much off it"));
        mp_project_unref(project);
        return;
    }
    mp_batch_change(batch, project, turn_cel, &turning);
    mp_editor_open_transaction(self, mp_transforms[transform].label);
    mp_editor_take_change(self, project);
    if (batch.first_layer == MP_BACKGROUND)
        mp_editor_in_each_cel(
            self, (MpBatch){MP_BACKGROUND, MP_BACKGROUND, batch.first_frame, batch.last_frame},
            turn_background, &transform);
    mp_editor_close_transaction(self);
    tell_of_locks(self, batch);
    if (turning.ends_text)
        mp_editor_refuse(self, _(MP_TEXT_IS_PAINT));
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
