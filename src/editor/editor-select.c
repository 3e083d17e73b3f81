/* The selection, and its contents while they float. */
#include "editor/editor-private.h"

const MpSheet *mp_editor_get_selection(MpEditor *self)
{
    return self->selection->bottom > 0 ? self->selection : NULL;
}

MpRect mp_editor_get_selection_box(MpEditor *self)
{
    return self->floating ? self->floating->shown->rect : mp_sheet_get_bounds(self->selection);
}

/* In Chat Mauve a selection follows dots, but takes a color pixel whole or not at all. */
static void round_to_pixels(MpEditor *self, int y, MpInk *selected)
{
    for (int x = 0; self->picture.mode == MP_MODE_MIXED && x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        int count = selected[x] + selected[x + 1] + selected[x + 2] + selected[x + 3];

        if (count % MP_PIXEL_DOTS != 0 && self->picture.bytes[y][x / MP_BYTE_DOTS] >> 7)
            memset(selected + x, MP_INK_BRUSH, MP_PIXEL_DOTS);
    }
}

void mp_editor_combine_selection(MpEditor *self, MpCombine combine)
{
    gboolean keeps = combine != MP_COMBINE_REPLACE, adds = combine != MP_COMBINE_SUBTRACT;

    mp_sheet_clear(self->selection);
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk *cover = self->cover->inks[y], row[MP_WIDTH];

        round_to_pixels(self, y, cover);
        for (int x = 0; x < MP_WIDTH; x++)
            row[x] = cover[x] ? adds : keeps & self->base_selection->inks[y][x];
        if (memchr(row, MP_INK_BRUSH, sizeof row))
            memcpy(mp_sheet_edit_row(self->selection, y), row, sizeof row);
    }
}

/* Selects the dots that are in the selection, those that are not, both or neither. */
static void reselect(MpEditor *self, gboolean inside, gboolean outside)
{
    mp_editor_begin(self);
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk *cover = mp_sheet_edit_row(self->cover, y);

        for (int x = 0; x < MP_WIDTH; x++)
            cover[x] = self->selection->inks[y][x] ? inside : outside;
    }
    mp_editor_combine_selection(self, MP_COMBINE_REPLACE);
    mp_editor_notify(self, MP_CHANGED_SELECTION | MP_CHANGED_STATE);
}

void mp_editor_select_all(MpEditor *self)
{
    reselect(self, TRUE, TRUE);
}

void mp_editor_select_none(MpEditor *self)
{
    reselect(self, FALSE, FALSE);
}

void mp_editor_invert_selection(MpEditor *self)
{
    reselect(self, FALSE, TRUE);
}

/* Black and white need no particular bit 7, so a hole in them turns no neighbor over. */
static void draw_hole(MpEditor *self, MpSheet *inks)
{
    MpInk second = self->kit.inks[1];
    int color = mp_ink_color(second);

    for (int y = self->base_selection->top; y < self->base_selection->bottom; y++) {
        const MpInk *selected = self->base_selection->inks[y];
        MpInk *hole = mp_sheet_edit_row(inks, y);
        MpRow row;

        mp_picture_get_row(&self->base, y, &row);
        for (int x = 0; x < MP_WIDTH; x++) {
            MpInk ink = color % MP_WHITE
                            ? second
                            : (MP_INK_DOT_BLACK + (color == MP_WHITE)) | mp_ink_carry(row.bit7[x]);

            hole[x] = selected[x] ? ink : MP_INK_NONE;
        }
    }
}

void mp_editor_update_floating(MpEditor *self)
{
    const MpClip *clip = self->floating->shown;

    mp_sheet_clear(self->scratch);
    if (!self->lifted || !mp_floating_is_home(self->floating)) {
        if (self->lifted)
            draw_hole(self, self->scratch);
        mp_clip_draw(clip, self->scratch, clip->rect.x, clip->rect.y,
                     self->kit.transparent ? self->kit.inks[1] : MP_INK_NONE);
    }
    mp_editor_lay(self, self->scratch, NULL, MP_RETOUCH_NONE);

    mp_sheet_clear(self->selection);
    mp_clip_draw(clip, self->selection, clip->rect.x, clip->rect.y, MP_INK_NONE);
    for (int y = self->selection->top; y < self->selection->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            self->selection->inks[y][x] = self->selection->inks[y][x] != MP_INK_NONE;
    if (mp_sheet_get_bounds(self->selection).width == 0)
        mp_sheet_clear(self->selection);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_SELECTION |
                               (self->grip ? 0 : MP_CHANGED_STATE));
}

/* Returns whether anything floats now. */
static gboolean lift(MpEditor *self)
{
    if (self->floating)
        return TRUE;
    mp_editor_begin(self);
    if (!mp_editor_get_selection(self))
        return FALSE;
    self->floating = mp_floating_new(mp_clip_lift(&self->picture, self->selection));
    self->lifted = TRUE;
    return TRUE;
}

MpClip *mp_editor_copy(MpEditor *self)
{
    if (self->floating)
        return mp_clip_copy(self->floating->shown);
    return mp_editor_get_selection(self) ? mp_clip_lift(&self->picture, self->selection) : NULL;
}

void mp_editor_paste(MpEditor *self, MpClip *clip)
{
    mp_editor_begin(self);
    mp_clip_adapt(clip, self->picture.mode);
    self->floating = mp_floating_new(clip);
    self->lifted = FALSE;
    if (mp_tools[self->kit.tool].effect != MP_EFFECT_SELECT)
        mp_kit_take_tool(&self->kit, MP_TOOL_SELECT);
    mp_editor_update_cursor(self);
    mp_editor_update_floating(self);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_CURSOR);
}

void mp_editor_delete(MpEditor *self)
{
    if (!lift(self))
        return;
    mp_sheet_clear(self->scratch);
    if (self->lifted)
        draw_hole(self, self->scratch);
    mp_editor_lay(self, self->scratch, NULL, MP_RETOUCH_NONE);
    *self->selection = *self->base_selection;
    mp_editor_commit(self);
}

void mp_editor_fill_selection(MpEditor *self, MpInk ink)
{
    mp_editor_commit(self);
    *self->scratch = *self->selection;
    if (ink == MP_INK_BRUSH)
        mp_editor_lay_cover(self, self->scratch, self->kit.inks, self->kit.pattern,
                            self->kit.true_color ? MP_RETOUCH_COLOR : MP_RETOUCH_NONE);
    else
        mp_editor_lay_cover(self, self->scratch, (MpInk[]){ink, ink}, MP_PATTERN_SOLID,
                            MP_RETOUCH_NONE);
    mp_editor_commit(self);
}

void mp_editor_nudge(MpEditor *self, int across, int down)
{
    if (self->text) {
        self->text_box.x += across * mp_editor_get_unit(self, FALSE);
        self->text_box.y += down;
        mp_editor_update_text(self);
    } else if (lift(self)) {
        MpRect rect = self->floating->shown->rect;

        mp_floating_place(self->floating, (MpRect){rect.x + across * self->floating->shown->step,
                                                   rect.y + down, rect.width, rect.height});
        mp_editor_update_floating(self);
    }
}

void mp_editor_transform(MpEditor *self, MpTransform transform)
{
    if (!lift(self)) {
        mp_editor_select_all(self);
        lift(self);
    }
    mp_floating_transform(self->floating, transform);
    mp_editor_update_floating(self);
}

void mp_editor_set_brush(MpEditor *self, MpClip *clip)
{
    mp_editor_commit(self);
    g_free(self->brush);
    self->brush = clip;
    if (clip) {
        mp_kit_take_tool(&self->kit, MP_TOOL_PENCIL);
        mp_editor_select_none(self);
    }
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_CURSOR | MP_CHANGED_STATE);
}

gboolean mp_editor_has_brush(MpEditor *self)
{
    return self->brush != NULL;
}

/* Which end of a side `at` is on: -1, 1, or 0 for neither. A short side has no ends to hold. */
static int find_end(int at, int start, int length, int slack)
{
    if (length < 4 * slack)
        return 0;
    return ABS(at - start) <= slack ? -1 : ABS(start + length - 1 - at) <= slack;
}

static MpPoint find_corner(const MpPointer *pointer, MpRect box)
{
    MpPoint corner = {find_end(pointer->at.x, box.x, box.width, pointer->slack),
                      find_end(pointer->at.y, box.y, box.height, pointer->slack / 2)};

    return corner.x && corner.y && pointer->slack > 0 && box.width > 0 ? corner : (MpPoint){0};
}

gboolean mp_editor_grip_selection(MpEditor *self)
{
    const MpPointer *pointer = &self->pressed;
    gboolean corner = find_corner(pointer, mp_editor_get_selection_box(self)).x != 0;
    gboolean inside =
        mp_point_is_inside(pointer->at) && self->selection->inks[pointer->at.y][pointer->at.x];
    gboolean combines =
        pointer->shift || pointer->control || self->kit.combine != MP_COMBINE_REPLACE;

    if ((!corner && !inside) || (combines && !self->floating))
        return FALSE;
    self->gripped = mp_editor_get_selection_box(self);
    if (!lift(self))
        return FALSE;
    self->grip = corner ? GRIP_CORNER : GRIP_BODY;
    if (!corner)
        self->gripped = self->floating->shown->rect;
    return TRUE;
}

void mp_editor_drag_selection(MpEditor *self)
{
    MpRect from = self->gripped, to = from;
    MpPoint corner = find_corner(&self->pressed, from);
    int across = self->pointer.at.x - self->pressed.at.x,
        down = self->pointer.at.y - self->pressed.at.y;

    if (self->grip == GRIP_BODY) {
        if (self->pointer.shift)
            *(ABS(across) > 2 * ABS(down) ? &down : &across) = 0;
        to.x += across;
        to.y += down;
    } else {
        to.width = MAX(from.width + corner.x * across, 1);
        to.height = MAX(self->pointer.shift ? from.height * to.width / from.width
                                            : from.height + corner.y * down,
                        1);
        to.x -= corner.x < 0 ? to.width - from.width : 0;
        to.y -= corner.y < 0 ? to.height - from.height : 0;
    }
    mp_floating_place(self->floating, to);
    mp_editor_update_floating(self);
}
