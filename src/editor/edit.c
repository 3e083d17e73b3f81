#include "editor/edit.h"

#include "convert/touchup/painting.h"
#include "ink/capture.h"
#include "project/touchup.h"

MpEdit *mp_edit_new(void)
{
    return g_new0(MpEdit, 1);
}

void mp_edit_free(MpEdit *edit)
{
    mp_stack_clear(&edit->stack);
    g_free(edit->base_clip);
    g_free(edit);
}

static MpClip *get_clip(const MpEdit *edit)
{
    return edit->stack.clips[edit->layer];
}

static void forget_inks(MpEdit *edit)
{
    mp_plate_clear(&edit->laid);
    mp_mask_clear(&edit->scope);
    edit->touched = edit->landed = edit->kept_off = FALSE;
}

void mp_edit_keep(MpEdit *edit)
{
    edit->base = edit->through;
    edit->base_shown = edit->shown;
    g_free(edit->base_clip);
    edit->base_clip = get_clip(edit) ? mp_clip_copy(get_clip(edit)) : NULL;
    forget_inks(edit);
}

void mp_edit_roll_back(MpEdit *edit)
{
    edit->through = edit->base;
    edit->shown = edit->base_shown;
    if (edit->base_clip)
        memcpy(get_clip(edit)->inks, edit->base_clip->inks, mp_clip_count_dots(edit->base_clip));
    else if (edit->layer == MP_BACKGROUND)
        edit->stack.background = edit->base;
    forget_inks(edit);
}

void mp_edit_load(MpEdit *edit, const MpProject *project)
{
    MpStack *stack = &edit->stack;

    mp_stack_clear(stack);
    mp_stack_init(stack, project, project->frame);
    edit->layer = project->layer;

    g_autofree MpClip *own = get_clip(edit);

    if (own)
        stack->clips[edit->layer] = mp_clip_cover_screen(own);
    mp_stack_flatten(stack, edit->layer, &edit->below);
    edit->through = edit->below;
    mp_stack_lay(stack, MAX(edit->layer, MP_BACKGROUND + 1), edit->layer + 1, &edit->through);
    edit->shown = edit->through;
    mp_stack_lay(stack, edit->layer + 1, stack->count, &edit->shown);
    mp_edit_keep(edit);
}

const MpInk *mp_edit_get_layer_row(const MpEdit *edit, int y)
{
    return edit->base_clip ? mp_clip_screen_row(edit->base_clip, y) : NULL;
}

/* The top row of some blocks is worked on for all of them. */
static gboolean is_top_row(const MpEdit *edit, int y)
{
    return y % mp_mode_rows(edit->base.mode) == 0;
}

/* `row` is what the layers up to the active one give. */
static void show_row(MpEdit *edit, int y, MpRow row)
{
    gsize size = (gsize)mp_mode_rows(row.mode) * MP_ROW_BYTES;

    mp_picture_set_row(&edit->through, y, &row);
    if (edit->layer == MP_BACKGROUND)
        memcpy(edit->stack.background.bytes + y, edit->through.bytes + y, size);
    if (edit->layer + 1 == edit->stack.count) {
        memcpy(edit->shown.bytes + y, edit->through.bytes + y, size);
        return;
    }
    mp_stack_lay_row(&edit->stack, edit->layer + 1, edit->stack.count, y, &row);
    mp_picture_set_row(&edit->shown, y, &row);
}

/* Gives the active layer's row as it was before the edit, to change. */
static MpInk *restore_layer_row(MpEdit *edit, int y)
{
    return memcpy(mp_clip_screen_row(get_clip(edit), y), mp_edit_get_layer_row(edit, y), MP_WIDTH);
}

static void capture_row(MpEdit *edit, int y, const MpRow *row, const MpInk *landed, MpMixing mixing)
{
    MpInk *own = mp_clip_screen_row(get_clip(edit), y);
    MpRow below;

    mp_picture_get_row(&edit->below, y, &below);
    mp_capture_row(&(MpCapture){edit->base.mode, mixing, &below, row, landed}, own);
    for (int i = 1; i < mp_mode_rows(row->mode); i++)
        memcpy(mp_clip_screen_row(get_clip(edit), y + i), own, MP_WIDTH);
}

/* Does the erasing that `inks` ask for, and gives the row that is left to paint on. */
static void erase_row(MpEdit *edit, int y, MpInk *inks, MpRow *row)
{
    MpInk *own = restore_layer_row(edit, y);

    for (int x = 0; x < MP_WIDTH; x++) {
        if (inks[x] == MP_INK_ERASE) {
            own[x] = inks[x] = MP_INK_NONE;
            edit->landed = TRUE;
        }
    }
    mp_picture_get_row(&edit->below, y, row);
    mp_lay_layer_row(row, own);
}

static void lay_row(MpEdit *edit, int y, MpManner manner, const MpMask *selection)
{
    MpInk inks[MP_WIDTH];
    MpRow row;

    if (!is_top_row(edit, y))
        return;
    memcpy(inks, edit->laid.inks[y], sizeof inks);
    if (mp_mode_has_blocks(edit->base.mode))
        mp_snap_to_blocks(edit->base.mode, inks, inks);
    if (edit->base_clip)
        erase_row(edit, y, inks, &row);
    else
        mp_picture_get_row(&edit->base, y, &row);
    mp_lay_inks(&row, inks,
                &(MpLaying){edit->base.mode, manner, y, selection ? selection->dots[y] : NULL});
    for (int x = 0; x < MP_WIDTH && !edit->landed; x++)
        edit->landed = inks[x] != MP_INK_NONE;
    for (int x = 0; manner.mixing == MP_MIXING_PROTECT && x < MP_WIDTH; x++)
        edit->kept_off |= !inks[x] && mp_ink_lays_dots(edit->laid.inks[y][x]);
    if (edit->base_clip)
        capture_row(edit, y, &row, inks, manner.mixing);
    show_row(edit, y, row);
}

/* Takes up a row of `picture`, of which the solver has worked on the edit's scope. */
static void take_row(MpEdit *edit, const MpPicture *picture, int y, MpMixing mixing)
{
    MpInk solved[MP_WIDTH];
    MpRow row;

    if (!is_top_row(edit, y))
        return;
    mp_picture_get_row(picture, y, &row);
    if (edit->base_clip) {
        MpInk *own = restore_layer_row(edit, y);

        for (int x = 0; x < MP_WIDTH; x++) {
            solved[x] = edit->scope.dots[y][x] ? MP_INK_BRUSH : edit->laid.inks[y][x];
            if (solved[x] == MP_INK_ERASE)
                own[x] = solved[x] = MP_INK_NONE;
        }
        capture_row(edit, y, &row, solved, mixing);
    }
    show_row(edit, y, row);
}

static MpRect find_change(const MpInk *old, const MpInk *new, int y)
{
    int left = 0, right = MP_WIDTH;

    while (old[left] == new[left])
        left++;
    while (old[right - 1] == new[right - 1])
        right--;
    return (MpRect){left, y, right - left, 1};
}

/* Solves the edit's scope within `part`. */
static void solve(MpEdit *edit, const MpRetouch *retouch, const MpPicture *before, MpRect part)
{
    if (part.width == 0)
        return;
    MpPicture solved = edit->through;

    mp_retouch(retouch, before, &edit->scope, part, &solved);
    edit->touched = edit->landed = TRUE;
    for (int y = 0; y < MP_HEIGHT; y++)
        if ((y >= part.y && y < part.y + part.height) ||
            memcmp(solved.bytes[y], edit->through.bytes[y], MP_ROW_BYTES) != 0)
            take_row(edit, &solved, y, retouch->mixing);
}

void mp_edit_solve(MpEdit *edit, const MpPlate *scope, const MpRetouch *retouch)
{
    MpPicture before = edit->through;

    for (int y = scope->top; y < scope->bottom; y++)
        mp_mask_set_row(&edit->scope, y, scope->inks[y]);
    solve(edit, retouch, &before, mp_mask_get_bounds(&edit->scope));
}

void mp_edit_lay(MpEdit *edit, const MpPlate *inks, MpManner manner, const MpMask *selection,
                 const MpRetouch *retouch)
{
    MpRect part = {0};

    for (int y = 0; y < MP_HEIGHT; y++) {
        if (memcmp(inks->inks[y], edit->laid.inks[y], MP_WIDTH) == 0)
            continue;
        if (retouch) {
            part = mp_rect_union(part, find_change(edit->laid.inks[y], inks->inks[y], y));
            mp_mask_set_row(&edit->scope, y, inks->inks[y]);
        }
        memcpy(mp_plate_edit_row(&edit->laid, y), inks->inks[y], MP_WIDTH);
        edit->touched = TRUE;
        if (!retouch)
            lay_row(edit, y, manner, selection);
    }
    solve(edit, retouch, &edit->base, part);
}

void mp_edit_apply(MpEdit *edit, const MpPicture *picture, MpMixing mixing)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        if (memcmp(picture->bytes[y], edit->through.bytes[y], MP_ROW_BYTES) != 0)
            take_row(edit, picture, y, mixing);
    if (edit->layer == MP_BACKGROUND) {
        memcpy(edit->through.holes, picture->holes, sizeof picture->holes);
        memcpy(edit->shown.holes, picture->holes, sizeof picture->holes);
    }
}

void mp_edit_take(MpEdit *edit, const MpPicture *picture, const MpPlate *marks, MpMixing mixing)
{
    for (int y = marks->top; y < marks->bottom; y++) {
        MpInk *laid = mp_plate_edit_row(&edit->laid, y);

        for (int x = 0; x < MP_WIDTH; x++)
            laid[x] = marks->inks[y][x] ? marks->inks[y][x] : laid[x];
        take_row(edit, picture, y, mixing);
    }
    edit->touched = edit->landed = TRUE;
}

/* An upper layer takes the inks too, so that it covers the same dots in every tile. */
void mp_edit_spread(MpEdit *edit, const MpTileMap *tiles)
{
    MpPicture picture = edit->through;

    mp_tile_map_spread_changes(tiles, &edit->base, &picture);
    if (edit->base_clip) {
        mp_plate_spread(&edit->laid, tiles);
        for (int y = edit->laid.top; y < edit->laid.bottom; y++)
            take_row(edit, &picture, y, MP_MIXING_BYTE);
    }
    mp_edit_apply(edit, &picture, MP_MIXING_BYTE);
}

gboolean mp_edit_has_changes(const MpEdit *edit)
{
    if (edit->base_clip)
        return memcmp(get_clip(edit)->inks, edit->base_clip->inks,
                      mp_clip_count_dots(edit->base_clip)) != 0;
    return !mp_picture_equal(&edit->through, &edit->base);
}

MpCel *mp_edit_make_cel(const MpEdit *edit)
{
    return edit->base_clip ? mp_cel_from_clip(get_clip(edit)) : mp_cel_from_picture(&edit->through);
}

void mp_edit_paint_cel(const MpEdit *edit, MpProject *project)
{
    g_autoptr(MpCel) cel = mp_edit_make_cel(edit);

    if (mp_project_has_source(project, project->layer))
        mp_cel_give_touches(cel, mp_touch_add_painting(
                                     mp_touch_ref(mp_project_get_touches(project, project->layer)),
                                     mp_project_get_anchor(project, project->layer), &edit->base,
                                     &edit->through, &edit->laid));
    mp_project_replace_cel(project, cel);
}
