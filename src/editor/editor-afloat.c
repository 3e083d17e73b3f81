/* A selection that floats in several cels at once. What floats is only its shape, and each cel's
 * own piece follows that. */
#include "editor/editor-private.h"

/* Any color would do: it makes the shape move by whole pixels. */
#define SHAPE_INK (MP_INK_COLOR + MP_WHITE)

static MpClip *make_shape(MpRect rect, int step, MpMode mode, const MpMask *selection)
{
    MpClip *shape = mp_clip_new(mp_rect_round_out(rect, (MpPoint){step, 1}), step);

    /* A hi-res shape would be mirrored about a bit. */
    shape->kind = mp_mode_has_blocks(mode) ? mode : MP_MODE_COLOR;
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            if (!selection || selection->dots[y][x])
                memset(mp_clip_row(shape, y - rect.y) + (x - shape->rect.x) / step * step,
                       SHAPE_INK, step);
    return mp_clip_snap(shape);
}

gboolean mp_editor_lift_batch(MpEditor *self, gboolean leaves_hole)
{
    MpBatch batch = mp_editor_get_batch(self);
    const MpMask *selection = mp_editor_get_selection(self);
    gboolean has_background = batch.first_layer == MP_BACKGROUND;
    MpRect rect = selection        ? mp_mask_get_bounds(selection)
                  : has_background ? MP_SCREEN_RECT
                                   : mp_batch_get_bounds(batch, self->project);
    int step = has_background && !mp_mode_is_mono(self->project->mode)
                   ? mp_mode_pixel_dots(self->project->mode)
                   : mp_batch_find_step(batch, self->project);

    if (rect.width > 2 * MP_WIDTH || rect.height > MP_WIDTH ||
        mp_rect_intersect(rect, MP_SCREEN_RECT).width == 0) {
        mp_editor_refuse(self, _("These cels have too little on the screen, or too much off it"));
        return FALSE;
    }
    self->activity = MP_FLOATING_CELS;
    self->afloat = batch;
    self->before_change = mp_project_ref(self->project);
    self->selection->floating =
        mp_floating_new(make_shape(rect, step, self->project->mode, selection));
    self->selection->lifted = leaves_hole;
    return TRUE;
}

/* What `clip` has within the shape, in a clip like that. */
static MpClip *take_piece(MpClip *clip, const MpClip *shape, gboolean leaves_hole)
{
    MpClip *piece = mp_clip_new(shape->rect, shape->step);
    MpRect both = mp_rect_intersect(clip->rect, shape->rect);

    piece->kind = clip->kind;
    for (int y = both.y; y < both.y + both.height; y++) {
        for (int x = both.x; x < both.x + both.width; x++) {
            MpInk *ink = mp_clip_row(clip, y - clip->rect.y) + x - clip->rect.x;
            int at = (y - shape->rect.y) * shape->rect.width + x - shape->rect.x;

            piece->inks[at] = shape->inks[at] ? *ink : MP_INK_NONE;
            *ink = shape->inks[at] && leaves_hole ? MP_INK_NONE : *ink;
        }
    }
    return piece;
}

static MpCel *follow_in_cel(const MpCel *cel, gpointer data)
{
    MpEditor *self = data;
    const MpFloating *floating = self->selection->floating;
    g_autofree MpClip *rest = mp_cel_unpack(cel, self->project->mode),
                      *piece = take_piece(rest, floating->source, self->selection->lifted);

    if (mp_clip_get_bounds(piece).width == 0)
        return mp_cel_ref((MpCel *)cel);

    g_autofree MpClip *posed = mp_pose_apply(&floating->pose, piece);
    MpRect rect = mp_rect_intersect(mp_rect_union(rest->rect, posed->rect), MP_CEL_LIMITS);
    g_autofree MpClip *whole = mp_clip_crop(rest, rect), *over = mp_clip_crop(posed, rect);

    for (gsize i = 0; i < mp_clip_count_dots(whole); i++)
        whole->inks[i] = over->inks[i] ? over->inks[i] : whole->inks[i];
    return mp_cel_from_clip(whole);
}

/* The active frame of `project`. */
static void follow_in_background(MpEditor *self, MpProject *project)
{
    const MpFloating *floating = self->selection->floating;
    g_autoptr(MpEdit) edit = mp_edit_new();
    g_autofree MpMask *hole = g_new0(MpMask, 1);

    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk inks[MP_WIDTH];

        mp_clip_get_row(floating->source, y, inks);
        mp_mask_set_row(hole, y, inks);
    }
    mp_edit_load(edit, project);

    g_autofree MpClip *lifted = mp_clip_lift(&edit->base, hole),
                      *piece = take_piece(lifted, floating->source, FALSE),
                      *posed = mp_pose_apply(&floating->pose, piece);

    mp_plate_clear(self->scratch);
    if (self->selection->lifted)
        mp_draw_hole(hole, self->kit.inks[1], &edit->base, self->scratch);
    mp_clip_draw(posed, self->scratch, posed->rect.x, posed->rect.y,
                 self->kit.transparent ? self->kit.inks[1] : MP_INK_NONE);
    mp_edit_lay(edit, self->scratch, mp_editor_get_lifted_manner(self, self->kit.mixing), NULL,
                NULL);
    if (mp_edit_has_changes(edit))
        mp_edit_paint_cel(edit, project);
}

static void follow(MpEditor *self, MpBatch batch, MpProject *project)
{
    mp_batch_change(batch, project, follow_in_cel, self);
    if (batch.first_layer != MP_BACKGROUND ||
        !mp_layer_is_editable(project->layers + MP_BACKGROUND))
        return;
    project->layer = MP_BACKGROUND;
    for (project->frame = batch.first_frame; project->frame <= batch.last_frame; project->frame++)
        if (!mp_batch_repeats(batch, self->before_change, MP_BACKGROUND, project->frame))
            follow_in_background(self, project);
    project->layer = self->before_change->layer;
    project->frame = self->before_change->frame;
}

void mp_editor_update_batch(MpEditor *self)
{
    MpProject *project = mp_project_copy(self->before_change);
    MpBatch batch = self->afloat;

    if (self->hand.grip != GRIP_NONE)
        batch.first_frame = batch.last_frame = project->frame;
    if (!mp_floating_is_home(self->selection->floating))
        follow(self, batch, project);
    mp_editor_show_changed(self, project);
}

static gboolean has_ended_text(MpEditor *self)
{
    MpBatch batch = self->afloat;

    for (int layer = batch.first_layer; layer <= batch.last_layer; layer++) {
        for (int frame = batch.first_frame; frame <= batch.last_frame; frame++) {
            const MpCel *old = mp_project_get_cel(self->before_change, layer, frame);

            if (old && old->text && old != mp_project_get_cel(self->project, layer, frame))
                return TRUE;
        }
    }
    return FALSE;
}

const char *mp_editor_finish_batch(MpEditor *self)
{
    if (self->hand.grip != GRIP_NONE) {
        self->hand.grip = GRIP_NONE;
        mp_editor_update_batch(self);
    }
    return has_ended_text(self) ? _(MP_TEXT_IS_PAINT) : mp_editor_find_locks(self, self->afloat);
}
