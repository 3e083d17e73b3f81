/* From what a tool or the text covers to inks, and from inks to the edit. */
#include "editor/editor-private.h"

#include "project/import.h"
#include "tools/drawing.h"

int mp_editor_get_unit(MpEditor *self, gboolean second)
{
    const MpKit *kit = &self->kit;
    MpMode mode = self->project->mode;
    int unit = mp_ink_unit(kit->inks[second], mode), other = mp_ink_unit(kit->inks[!second], mode);
    gboolean uses_both = kit->pattern != MP_PATTERN_SOLID || mp_editor_get_tool(self)->blends_inks;

    return uses_both ? MAX(unit, other) : unit;
}

/* A solid ground is the opposite of the leading dot ink. */
static MpManner get_manner(const MpKit *kit, const MpInk inks[2], MpMode mode)
{
    MpInk leading = mp_ink_is_dot(inks[0]) ? inks[0] : inks[1];

    return (MpManner){kit->mixing, kit->ground,
                      mode == MP_MODE_MIXED && leading == MP_INK_DOT_BLACK};
}

static MpRetouchKind get_retouch_kind(MpEditor *self, MpEffect effect, gboolean second)
{
    if (effect == MP_EFFECT_LIGHTEN)
        return second != self->kit.reversed ? MP_RETOUCH_DARKEN : MP_RETOUCH_LIGHTEN;
    if (effect == MP_EFFECT_RESTORE)
        return MP_RETOUCH_RESTORE;
    gboolean paints_first_ink = effect == MP_EFFECT_PAINT && !second && !self->brush &&
                                !mp_editor_get_tool(self)->blends_inks;

    return paints_first_ink && self->kit.true_color ? MP_RETOUCH_COLOR : MP_RETOUCH_NONE;
}

/* NULL if the layer has no image. */
static const MpPicture *get_conversion(MpEditor *self)
{
    MpPicture picture;

    if (!self->conversion && mp_project_solve_picture(self->project, &picture))
        self->conversion = g_memdup2(&picture, sizeof picture);
    return self->conversion;
}

/* Keeps the inks to the dots that are `allowed`, which is any but zero. A color needs its whole
 * pixel. */
static void confine(MpInk *inks, const guint8 *allowed)
{
    for (int first = 0; first < MP_WIDTH; first += MP_PIXEL_DOTS) {
        if (allowed[first] && allowed[first + 1] && allowed[first + 2] && allowed[first + 3])
            continue;
        for (int x = first; x < first + MP_PIXEL_DOTS; x++)
            if (!allowed[x] || mp_ink_is_color(inks[x]))
                inks[x] = MP_INK_NONE;
    }
}

/* Lays the scratch sheet: MP_INK_BRUSH becomes `pattern` in `inks`, within the selection. */
static void lay_cover(MpEditor *self, const MpInk inks[2], MpPattern pattern, MpRetouchKind kind)
{
    const MpMask *selection = mp_editor_get_selection(self);
    const MpKit *kit = &self->kit;
    MpSheet *cover = self->scratch;
    MpMode mode = self->project->mode;
    gboolean stencil =
        mp_project_get_active(self->project)->stencil && !mp_editor_is_on_background(self);
    int unit = MAX(mp_ink_unit(inks[0], mode), mp_ink_unit(inks[1], mode));
    MpRetouch retouch = {kind,          self->look,
                         kit->mixing,   kit->rgb,
                         kit->strength, kind == MP_RETOUCH_RESTORE ? get_conversion(self) : NULL};
    MpInk tiles[8][MP_WIDTH];

    if (kind == MP_RETOUCH_RESTORE && !retouch.conversion)
        return;
    for (int y = 0; y < 8; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            tiles[y][x] = inks[!(pattern & mp_pattern_bit(x / unit, y))];
    for (int y = cover->top; y < cover->bottom; y++) {
        MpInk *row = cover->inks[y];

        for (int x = 0; x < MP_WIDTH; x++)
            row[x] = row[x] == MP_INK_BRUSH ? tiles[y % 8][x] : row[x];
        if (selection)
            confine(row, selection->dots[y]);
        if (stencil)
            confine(row, mp_edit_get_layer_row(self->edit, y));
    }
    MpManner manner = get_manner(kit, inks, mode);

    /* What is erased should not come to stand out. */
    if (mp_stroke_is_active(self->stroke) && self->stroke->effect == MP_EFFECT_ERASE)
        manner.on_white = mode == MP_MODE_MIXED && inks[0] == MP_INK_DOT_WHITE;
    mp_edit_lay(self->edit, cover, manner, selection, kind == MP_RETOUCH_NONE ? NULL : &retouch);
}

static void lay_in_kit_inks(MpEditor *self)
{
    lay_cover(self, self->kit.inks, self->kit.pattern,
              self->kit.true_color ? MP_RETOUCH_COLOR : MP_RETOUCH_NONE);
}

static MpToolInput make_input(MpEditor *self, MpEffect effect, gboolean second)
{
    const MpKit *kit = &self->kit;
    MpMode mode = self->project->mode;
    MpToolInput input = {mp_editor_get_tool(self), kit, .selection = mp_editor_get_selection(self),
                         .inks = {kit->inks[second], kit->inks[!second]},
                         .unit = mp_editor_get_unit(self, second)};

    if (effect == MP_EFFECT_PAINT && get_retouch_kind(self, effect, second) == MP_RETOUCH_NONE) {
        input.brush = input.tool->options & MP_OPTION_BRUSH ? self->brush : NULL;
        input.unit = input.brush ? input.brush->step : input.unit;
        return input;
    }
    if (effect == MP_EFFECT_ERASE)
        input.inks[0] = kit->inks[1];
    else if (effect == MP_EFFECT_MODE)
        input.inks[0] = second != kit->reversed ? MP_INK_BIT7_CLEAR : MP_INK_BIT7_SET;
    else /* These lay no ink, and work in the smallest mark that shows as itself. */
        input.inks[0] =
            mode == MP_MODE_COLOR || mode == MP_MODE_HGR ? MP_INK_COLOR : MP_INK_DOT_WHITE;
    input.unit = mp_ink_unit(input.inks[0], mode);
    if (effect == MP_EFFECT_ERASE && !mp_editor_is_on_background(self))
        input.inks[0] = MP_INK_ERASE;
    input.inks[1] = input.inks[0];
    return input;
}

static MpSample make_sample(MpEditor *self)
{
    const MpEdit *edit = self->edit;

    if (self->kit.all_layers)
        return (MpSample){&edit->base_shown};
    if (!(mp_editor_get_tool(self)->options & MP_OPTION_ALL_LAYERS) ||
        !mp_edit_get_layer_row(edit, 0))
        return (MpSample){&edit->base};
    for (int y = 0; y < MP_HEIGHT; y++)
        memcpy(mp_sheet_edit_row(&self->stroke->layer, y), mp_edit_get_layer_row(edit, y),
               MP_WIDTH);
    return (MpSample){&edit->base, &self->stroke->layer};
}

void mp_editor_begin_stroke(MpEditor *self, MpEffect effect)
{
    mp_editor_begin(self);

    MpToolInput input = make_input(self, effect, self->hand.pressed.second);

    input.sample = make_sample(self);
    mp_stroke_begin(self->stroke, &input, effect, &self->hand.now);
    mp_editor_update_stroke(self);
}

static void pick(MpEditor *self)
{
    MpPoint at = self->hand.now.at;
    gboolean second = self->hand.pressed.second;
    MpInk inks[MP_WIDTH];

    if (!mp_point_is_inside(at))
        return;
    mp_inks_read_row(&self->edit->shown, at.y, inks);
    self->kit.inks[second] = inks[at.x];
    if (!second)
        self->kit.true_color = FALSE;
    mp_editor_notify(self, MP_CHANGED_KIT);
}

static MpCombine get_combine(MpEditor *self)
{
    if (self->hand.pressed.control)
        return MP_COMBINE_SUBTRACT;
    return self->hand.pressed.shift ? MP_COMBINE_ADD : self->kit.combine;
}

static void mirror_scratch(MpEditor *self)
{
    if (mp_editor_get_tool(self)->options & MP_OPTION_MIRROR)
        mp_sheet_mirror(self->scratch, self->kit.mirror_across, self->kit.mirror_down);
}

void mp_editor_update_stroke(MpEditor *self)
{
    MpStroke *stroke = self->stroke;

    if (stroke->effect == MP_EFFECT_PICK) {
        pick(self);
        return;
    }
    mp_stroke_draw(stroke, &self->hand.now);
    if (stroke->effect == MP_EFFECT_SELECT) {
        mp_selection_combine(self->selection, &stroke->cover, get_combine(self),
                             &self->edit->through);
        mp_editor_notify(self, MP_CHANGED_SELECTION);
        return;
    }
    *self->scratch = stroke->cover;
    if (!stroke->input.tool->mirrors_itself)
        mirror_scratch(self);
    lay_cover(self, stroke->input.inks, self->kit.pattern,
              get_retouch_kind(self, stroke->effect, self->hand.pressed.second));
}

void mp_editor_update_cursor(MpEditor *self)
{
    const Hand *hand = &self->hand;
    const MpTool *tool = mp_editor_get_tool(self);
    MpEffect effect = hand->now.alt ? MP_EFFECT_PICK : tool->effect;

    mp_cursor_clear(self->cursor);
    if (!hand->hovering || effect == MP_EFFECT_SELECT || effect == MP_EFFECT_TEXT ||
        effect == MP_EFFECT_MOVE)
        return;
    gboolean second = mp_stroke_is_active(self->stroke) && hand->pressed.second;
    MpToolInput input = make_input(self, effect, second);
    MpPoint points[] = {mp_stroke_find_start(self->stroke, tool, &hand->now), hand->now.at};
    gboolean lays_ink = effect != MP_EFFECT_PICK && input.inks[0] != MP_INK_ERASE &&
                        get_retouch_kind(self, effect, second) == MP_RETOUCH_NONE;

    input.tool = effect == MP_EFFECT_PICK ? mp_tools[MP_TOOL_PICKER] : tool;
    input.points = points;
    input.count = G_N_ELEMENTS(points);
    mp_sheet_clear(self->scratch);
    (input.tool->draw_cursor ? input.tool->draw_cursor : mp_draw_touch)(&input, self->scratch);
    if (effect != MP_EFFECT_PICK)
        mirror_scratch(self);
    mp_cursor_foresee(self->cursor, self->scratch, lays_ink ? input.inks[0] : MP_INK_BRUSH,
                      &self->edit->through, get_manner(&self->kit, input.inks, self->project->mode),
                      input.selection);
}

const MpCursor *mp_editor_get_cursor(MpEditor *self)
{
    return self->cursor;
}

void mp_editor_fill_selection(MpEditor *self, MpInk ink)
{
    const MpMask *mask = &self->selection->mask;

    mp_editor_commit(self);
    if (!mp_editor_check_editable(self))
        return;
    mp_sheet_clear(self->scratch);
    for (int y = mask->top; y < mask->bottom; y++)
        mp_sheet_set_span(self->scratch, y, 0, MP_WIDTH, MP_INK_BRUSH);
    if (ink == MP_INK_BRUSH)
        lay_in_kit_inks(self);
    else
        lay_cover(self, (MpInk[]){ink, ink}, MP_PATTERN_SOLID, MP_RETOUCH_NONE);
    mp_editor_commit(self);
}

void mp_editor_set_brush(MpEditor *self, MpClip *clip)
{
    mp_editor_commit(self);
    if (clip) {
        mp_editor_set_tool(self, MP_TOOL_PENCIL);
        mp_editor_select_none(self);
    }
    g_free(self->brush);
    self->brush = clip;
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_CURSOR | MP_CHANGED_STATE);
}

gboolean mp_editor_has_brush(MpEditor *self)
{
    return self->brush != NULL;
}

void mp_editor_update_text(MpEditor *self)
{
    mp_sheet_clear(self->scratch);
    mp_text_box_draw(self->text, &self->kit, mp_editor_get_unit(self, FALSE), self->scratch);
    lay_in_kit_inks(self);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_CURSOR);
}

const MpTextBox *mp_editor_get_text(MpEditor *self)
{
    return self->text;
}

void mp_editor_type(MpEditor *self, const char *text)
{
    if (self->text && mp_text_box_type(self->text, text))
        mp_editor_update_text(self);
}

void mp_editor_backspace(MpEditor *self)
{
    if (self->text && mp_text_box_backspace(self->text))
        mp_editor_update_text(self);
}
