/* From what a tool or the text covers to inks, and from inks to the edit. */
#include "editor/editor-private.h"

#include "convert/drawing/fill.h"
#include "editor/outline.h"
#include "project/reconvert.h"
#include "tools/drawing.h"

/* What a plate's MP_INK_BRUSH becomes, and how that lands. */
typedef struct {
    const MpKit *kit;
    MpInk inks[2];
    MpPattern pattern;
    const MpClip *motif;
    MpRetouchKind kind;
    gboolean erases;
} Paint;

/* A solid ground is the opposite of the leading dot ink; but what is erased should not stand out.
 */
static MpManner get_manner(const Paint *paint, MpMode mode)
{
    MpInk leading = paint->inks[!mp_ink_is_dot(paint->inks[0])];

    return (MpManner){paint->kit->mixing, paint->kit->ground,
                      mode == MP_MODE_MIXED && !paint->motif &&
                          leading == mp_dot_ink(paint->erases)};
}

static gboolean paints_first_ink(MpEditor *self, MpEffect effect, gboolean second)
{
    return effect == MP_EFFECT_PAINT && !second && !self->brush &&
           !(mp_editor_get_tool(self)->options & MP_OPTION_RAMP);
}

static MpRetouchKind get_retouch_kind(MpEditor *self, MpEffect effect, gboolean second)
{
    if (effect == MP_EFFECT_RESTORE)
        return MP_RETOUCH_RESTORE;
    return paints_first_ink(self, effect, second) && self->kit.true_color ? MP_RETOUCH_COLOR
                                                                          : MP_RETOUCH_NONE;
}

static Paint get_kit_paint(const MpKit *kit)
{
    return (Paint){kit,
                   {kit->inks[0], kit->inks[1]},
                   kit->pattern,
                   kit->motif,
                   kit->true_color ? MP_RETOUCH_COLOR : MP_RETOUCH_NONE};
}

static Paint get_tool_paint(MpEditor *self, const MpToolInput *input, MpEffect effect,
                            gboolean second)
{
    return (Paint){&self->kit,
                   {input->inks[0], input->inks[1]},
                   self->kit.pattern,
                   paints_first_ink(self, effect, second) ? self->kit.motif : NULL,
                   get_retouch_kind(self, effect, second),
                   effect == MP_EFFECT_ERASE};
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

/* Keeps a plate to the canvas, the selection and the stencil. */
static void confine_plate(MpEditor *self, MpPlate *plate)
{
    const MpMask *selection = mp_editor_get_selection(self);
    gboolean stencil =
        mp_project_get_active(self->project)->stencil && !mp_editor_is_on_background(self);
    MpPoint canvas = self->project->canvas;

    for (int y = plate->top; y < plate->bottom; y++) {
        int width = y < canvas.y ? canvas.x : 0;

        if (canvas.x)
            memset(plate->inks[y] + width, MP_INK_NONE, MP_WIDTH - width);
        if (selection)
            confine(plate->inks[y], selection->dots[y]);
        if (stencil)
            confine(plate->inks[y], mp_edit_get_layer_row(self->edit, y));
    }
}

static void load_brush(MpPlate *plate, const Paint *paint, MpMode mode)
{
    int unit = MAX(mp_ink_unit(paint->inks[0], mode), mp_ink_unit(paint->inks[1], mode)),
        tall = mp_mode_rows(mode);
    MpInk rows[8][MP_WIDTH];

    for (int y = 0; y < 8; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            rows[y][x] = paint->inks[!(paint->pattern & mp_pattern_bit(x / unit, y))];
    for (int y = plate->top; y < plate->bottom; y++) {
        MpInk *row = plate->inks[y], *loaded = rows[y / tall % 8];

        if (paint->motif)
            mp_motif_get_row(paint->motif, mode, y, loaded);
        for (int x = 0; x < MP_WIDTH; x++)
            row[x] = row[x] == MP_INK_BRUSH ? loaded[x] : row[x];
    }
}

static MpRetouch make_retouch(MpEditor *self, const Paint *paint)
{
    const MpKit *kit = paint->kit;

    return (MpRetouch){paint->kind, self->look, kit->mixing, kit->rgb,
                       paint->kind == MP_RETOUCH_RESTORE ? get_conversion(self) : NULL};
}

static void lay_scratch(MpEditor *self, Paint paint)
{
    MpMode mode = self->project->mode;
    MpRetouch retouch = make_retouch(self, &paint);

    if (paint.kind == MP_RETOUCH_RESTORE && !retouch.conversion)
        return;
    self->touchup.laid = paint.kind;
    load_brush(self->scratch, &paint, mode);
    confine_plate(self, self->scratch);
    g_autoptr(MpTileMap) tiles = self->kit.tiled && self->kit.paints_alike
                                     ? mp_tile_map_new(&self->edit->base_shown, self->kit.tile_size)
                                     : NULL;

    if (tiles)
        mp_edit_roll_back(self->edit);
    /* No bit tells that a layer's ink is gone, so there the marks themselves are repeated. */
    if (tiles && paint.inks[0] == MP_INK_ERASE)
        mp_plate_spread(self->scratch, tiles);
    mp_edit_lay(self->edit, self->scratch, get_manner(&paint, mode), mp_editor_get_selection(self),
                paint.kind == MP_RETOUCH_NONE ? NULL : &retouch);
    if (tiles && paint.inks[0] != MP_INK_ERASE)
        mp_edit_spread(self->edit, tiles);
}

void mp_editor_lay_over(MpEditor *self, const MpKit *kit, MpPlate *backdrop, gboolean confined)
{
    Paint paint = get_kit_paint(kit);
    MpRetouch retouch = make_retouch(self, &paint);
    MpPlate *marks = self->scratch;
    MpMode mode = self->project->mode;

    load_brush(marks, &paint, mode);
    for (int y = marks->top; !kit->true_color && y < marks->bottom; y++) {
        MpInk *inks = mp_plate_edit_row(backdrop, y);

        for (int x = 0; x < MP_WIDTH; x++)
            inks[x] = marks->inks[y][x] ? marks->inks[y][x] : inks[x];
    }
    if (confined) {
        confine_plate(self, backdrop);
        confine_plate(self, marks);
    }
    mp_edit_lay(self->edit, backdrop, get_manner(&paint, mode),
                confined ? mp_editor_get_selection(self) : NULL, NULL);
    if (kit->true_color)
        mp_edit_solve(self->edit, marks, &retouch);
}

static void give_ramp(MpToolInput *input, MpMode mode, gboolean second)
{
    MpRamp ramp = mp_ramp_for_mode(input->kit->ramp, mode, input->kit->inks);

    input->ramp = second ? mp_ramp_reverse(ramp) : ramp;
    input->unit = 1;
    for (int i = 0; mp_ramp_get(ramp, i); i++)
        input->unit = MAX(input->unit, mp_ink_unit(mp_ramp_get(ramp, i), mode));
    for (int i = 0; i < 2; i++)
        input->inks[i] = mp_ramp_get(input->ramp, i);
}

static MpToolInput make_input(MpEditor *self, MpEffect effect, gboolean second)
{
    const MpKit *kit = &self->kit;
    MpMode mode = self->project->mode;
    MpToolInput input = {mp_editor_get_tool(self),
                         kit,
                         .selection = mp_editor_get_selection(self),
                         .inks = {kit->inks[second], kit->inks[!second]},
                         .unit = mp_kit_get_unit(kit, mode, second),
                         .rows = mp_mode_rows(mode),
                         .symmetry = mp_editor_get_symmetry(self)};

    if (effect == MP_EFFECT_PAINT && input.tool->options & MP_OPTION_RAMP) {
        give_ramp(&input, mode, second);
        return input;
    }
    if (effect == MP_EFFECT_PAINT && get_retouch_kind(self, effect, second) == MP_RETOUCH_NONE) {
        input.brush = mp_editor_holds_brush(self) ? self->brush->shown : NULL;
        input.unit = input.brush ? input.brush->step : input.unit;
        return input;
    }
    if (effect == MP_EFFECT_ERASE)
        input.inks[0] = kit->inks[1];
    else if (effect == MP_EFFECT_MODE)
        input.inks[0] = second != kit->reversed ? MP_INK_BIT7_CLEAR : MP_INK_BIT7_SET;
    else /* These lay no ink, and work in the smallest mark that shows as itself. */
        input.inks[0] = mp_mode_is_color(mode) ? MP_INK_COLOR : MP_INK_DOT_WHITE;
    input.unit = mp_ink_unit(input.inks[0], mode);
    if (effect == MP_EFFECT_ERASE && !mp_editor_is_on_background(self))
        input.inks[0] = MP_INK_ERASE;
    input.inks[1] = input.inks[0];
    return input;
}

static gboolean goes_by_source(MpEditor *self)
{
    const MpTool *tool = mp_editor_get_tool(self);
    gboolean is_asked = tool->options & MP_OPTION_BY_SOURCE && self->kit.by_source;

    return (is_asked || tool->needs_source) && mp_editor_has_source(self);
}

static gboolean has_soft_edge(MpEditor *self)
{
    int options = mp_editor_get_tool(self)->options;

    return options & MP_OPTION_SOFT_EDGE && self->kit.soft_edge &&
           (options & MP_OPTION_BY_SOURCE ? goes_by_source(self) : mp_editor_has_source(self));
}

static void fill_softly(MpEditor *self, Paint paint, const MpMask *mask)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        mp_plate_set_span(self->scratch, y, 0, MP_WIDTH, MP_INK_BRUSH);
    load_brush(self->scratch, &paint, self->project->mode);
    mp_editor_fill_softly(self, mask, paint.kind == MP_RETOUCH_COLOR ? paint.kit->rgb : 0);
}

/* The region is on the scratch plate. */
static void fill_region_softly(MpEditor *self, Paint paint)
{
    g_autofree MpMask *region = g_new0(MpMask, 1);

    for (int y = self->scratch->top; y < self->scratch->bottom; y++)
        mp_mask_set_row(region, y, self->scratch->inks[y]);
    fill_softly(self, paint, region);
}

static MpSample make_sample(MpEditor *self)
{
    const MpEdit *edit = self->edit;
    const MpTool *tool = mp_editor_get_tool(self);
    gboolean finds_regions = (tool->options & MP_OPTION_ALL_LAYERS) != 0;

    if (goes_by_source(self))
        return (MpSample){&edit->base, NULL, mp_editor_get_source(self), self->kit.tolerance};
    if (self->kit.all_layers && finds_regions && !tool->takes_each_layer)
        return (MpSample){&edit->base_shown};
    if (!(finds_regions || tool->keeps_to_layer) || !mp_edit_get_layer_row(edit, 0))
        return (MpSample){&edit->base};
    for (int y = 0; y < MP_HEIGHT; y++)
        memcpy(mp_plate_edit_row(&self->stroke->layer, y), mp_edit_get_layer_row(edit, y),
               MP_WIDTH);
    return (MpSample){&edit->base, &self->stroke->layer};
}

/* Drawing on a text layer would end it as text. Tools that find a region, or shade, mean the
 * letters. */
static void spare_text_layer(MpEditor *self, MpEffect effect)
{
    const MpLayer *layer = mp_project_get_active(self->project);

    if (mp_project_get_text(self->project, self->project->layer) && !layer->stencil &&
        !mp_editor_get_tool(self)->keeps_to_layer && effect == MP_EFFECT_PAINT &&
        !(mp_editor_get_tool(self)->options & MP_OPTION_ALL_LAYERS) &&
        self->project->n_layers < MP_MOST_LAYERS)
        mp_editor_add_layer(self);
}

static int find_color_under_pointer(MpEditor *self)
{
    MpPoint at = self->hand.now.at;
    MpInk inks[MP_WIDTH];

    if (!mp_point_is_inside(at))
        return MP_BLACK;
    mp_inks_read_row(&self->edit->shown, at.y, inks);
    return mp_ink_color(inks[at.x]);
}

static void begin_stroke_on_color(MpEditor *self, MpEffect effect, int color)
{
    mp_editor_begin(self, mp_tool_names[self->kit.tool].label);
    self->activity = MP_STROKING;
    spare_text_layer(self, effect);

    MpToolInput input = make_input(self, effect, self->hand.pressed.second);

    input.sample = make_sample(self);
    input.color = color;
    mp_stroke_begin(self->stroke, &input, effect, &self->hand.now);
    mp_editor_update_stroke(self);
}

void mp_editor_begin_stroke(MpEditor *self, MpEffect effect)
{
    begin_stroke_on_color(self, effect, find_color_under_pointer(self));
}

static void stroke_on_color(MpEditor *self, gpointer color)
{
    begin_stroke_on_color(self, MP_EFFECT_PAINT, *(const int *)color);
}

void mp_editor_stroke_each_cel(MpEditor *self)
{
    MpBatch batch = mp_editor_get_batch(self);
    int color = find_color_under_pointer(self);
    gboolean all_layers = self->kit.all_layers;

    if (all_layers)
        batch = (MpBatch){MP_BACKGROUND, self->project->n_layers - 1, batch.first_frame,
                          batch.last_frame};
    /* So that the tool seeks this color, whatever each cel has under the pointer. */
    self->kit.all_layers = TRUE;
    mp_editor_open_transaction(self, mp_tool_names[self->kit.tool].label);
    mp_editor_in_each_cel(self, batch, stroke_on_color, &color);
    mp_editor_close_transaction(self);
    self->kit.all_layers = all_layers;
    mp_editor_notify(self, MP_CHANGED_KIT);
}

static void pick(MpEditor *self)
{
    MpPoint at = self->hand.now.at;
    gboolean second = self->hand.pressed.second;
    MpInk inks[MP_WIDTH];

    if (!mp_point_is_inside(at))
        return;
    mp_inks_read_row(&self->edit->shown, at.y, inks);
    mp_kit_set_ink(&self->kit, second, inks[at.x]);
    mp_editor_notify(self, MP_CHANGED_KIT);
}

static MpCombine get_combine(MpEditor *self)
{
    if (mp_editor_get_tool(self)->gesture == MP_GESTURE_TRAIL)
        return self->hand.pressed.second || self->hand.pressed.control || self->hand.pressed.alt
                   ? MP_COMBINE_SUBTRACT
                   : MP_COMBINE_ADD;
    if (self->hand.pressed.control || (self->hand.pressed.shift && self->hand.pressed.alt))
        return MP_COMBINE_SUBTRACT;
    return self->hand.pressed.shift ? MP_COMBINE_ADD : self->kit.combine;
}

static void mirror_scratch(MpEditor *self)
{
    mp_plate_mirror(self->scratch, mp_editor_get_symmetry(self));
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
        MpSelection *selection = self->selection;

        selection->is_soft =
            has_soft_edge(self) || (selection->is_soft && selection->before.bottom > 0 &&
                                    get_combine(self) != MP_COMBINE_REPLACE);
        mp_selection_combine(selection, &stroke->cover, get_combine(self), &self->edit->through);
        mp_editor_notify(self, MP_CHANGED_SELECTION);
        return;
    }
    *self->scratch = stroke->cover;
    if (!stroke->input.tool->mirrors_itself)
        mirror_scratch(self);

    Paint paint = get_tool_paint(self, &stroke->input, stroke->effect, self->hand.pressed.second);

    if (stroke->effect == MP_EFFECT_ADJUST || stroke->effect == MP_EFFECT_CLONE)
        mp_editor_touch_scratch(self, stroke->effect);
    else if (has_soft_edge(self) && mp_editor_can_fill_softly(self))
        fill_region_softly(self, paint);
    else
        lay_scratch(self, paint);
}

void mp_editor_update_cursor(MpEditor *self)
{
    const Hand *hand = &self->hand;
    const MpTool *tool = mp_editor_get_tool(self);
    MpEffect effect = mp_editor_get_effect(self, &hand->now);

    mp_cursor_clear(self->cursor);
    if (!hand->hovering || (effect == MP_EFFECT_SELECT && tool->gesture != MP_GESTURE_TRAIL) ||
        effect == MP_EFFECT_TEXT || effect == MP_EFFECT_MOVE)
        return;
    gboolean second = self->activity == MP_STROKING && hand->pressed.second;
    MpToolInput input = make_input(self, effect, second);
    MpPoint points[] = {mp_stroke_find_start(self->stroke, tool, &hand->now), hand->now.at};
    Paint paint = get_tool_paint(self, &input, effect, second);
    gboolean lays_ink =
        (effect == MP_EFFECT_PAINT || effect == MP_EFFECT_ERASE || effect == MP_EFFECT_MODE) &&
        input.inks[0] != MP_INK_ERASE && paint.kind == MP_RETOUCH_NONE && !paint.motif;

    input.tool = effect == MP_EFFECT_PICK ? mp_tools[MP_TOOL_PICKER] : tool;
    input.points = points;
    input.count = G_N_ELEMENTS(points);
    mp_plate_clear(self->scratch);
    (input.tool->draw_cursor ? input.tool->draw_cursor : mp_draw_touch)(&input, self->scratch);
    if (effect != MP_EFFECT_PICK)
        mirror_scratch(self);
    mp_cursor_foresee(self->cursor, self->scratch, lays_ink ? input.inks[0] : MP_INK_BRUSH,
                      &self->edit->through, get_manner(&paint, self->project->mode),
                      input.selection);
}

const MpCursor *mp_editor_get_cursor(MpEditor *self)
{
    return self->cursor;
}

void mp_editor_fill_selection(MpEditor *self, MpInk ink)
{
    const MpMask *mask = &self->selection->mask;

    if (!mp_editor_begin_command(self, N_("Fill")))
        return;
    mp_plate_clear(self->scratch);
    for (int y = mask->top; y < mask->bottom; y++)
        mp_plate_set_span(self->scratch, y, 0, MP_WIDTH, MP_INK_BRUSH);
    if (ink != MP_INK_BRUSH)
        lay_scratch(self, (Paint){&self->kit, {ink, ink}, MP_PATTERN_SOLID});
    else if (self->selection->is_soft && mp_editor_can_fill_softly(self))
        fill_softly(self, get_kit_paint(&self->kit), mask);
    else
        lay_scratch(self, get_kit_paint(&self->kit));
    mp_editor_commit(self);
}

void mp_editor_outline(MpEditor *self, gboolean inside)
{
    if (!mp_editor_begin_command(self, N_("Outline")))
        return;

    g_autofree MpMask *shape = g_new0(MpMask, 1);
    g_autofree MpPlate *backdrop = g_new0(MpPlate, 1);

    mp_edit_find_shape(self->edit, mp_editor_get_selection(self), self->kit.inks[1], shape);
    mp_plate_clear(self->scratch);
    mp_draw_outline(shape, mp_kit_get_mark(&self->kit, self->project->mode), inside, self->scratch);
    mp_editor_lay_over(self, &self->kit, backdrop, FALSE);
    mp_editor_commit(self);
}

gboolean mp_editor_use_as_pattern(MpEditor *self)
{
    g_autofree MpClip *clip = mp_editor_copy(self);
    const MpClip *motif = clip ? mp_motif_get(clip) : NULL;

    if (!motif) {
        mp_editor_refuse(self, clip ? _("A pattern can be no larger than the screen")
                                    : _("This layer has nothing in the selection"));
        return FALSE;
    }
    mp_editor_select_none(self);
    mp_editor_set_tool(self, MP_TOOL_FILL);

    MpKit kit = self->kit;

    mp_kit_set_motif(&kit, motif);
    mp_editor_set_kit(self, &kit);
    return TRUE;
}

void mp_editor_set_any_color(MpEditor *self, MpRgb rgb, gboolean regular)
{
    g_autofree MpClip *fill =
        regular ? mp_fill_make_clip(rgb, self->project->mode, &self->look) : NULL;
    MpKit kit = self->kit;

    mp_kit_set_motif(&kit, fill ? mp_motif_get(fill) : NULL);
    kit.true_color = !regular;
    kit.rgb = rgb;
    mp_editor_set_kit(self, &kit);
}
