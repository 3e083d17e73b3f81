/* The source under the dots, the edits that are made on it, and what the cel keeps of each edit. */
#include "editor/editor-private.h"

#include "convert/touchup/matte.h"
#include "convert/touchup/painting.h"

enum {
    FEATHER = 2 * MP_PIXEL_DOTS,
    /* An adjustment of more dots than this is solved as a draft, so that a slider can be followed.
     */
    MOST_FINE_DOTS = MP_WIDTH * MP_HEIGHT / 4,
};

static void clear_source(Source *source)
{
    g_free(source->underlay);
    mp_touch_unref(source->touches);
    mp_touch_unref(source->derived);
    *source = (Source){0};
}

void mp_editor_forget_touch(MpEditor *self)
{
    g_clear_pointer(&self->touchup.underlay, g_free);
    g_clear_pointer(&self->touchup.planes, g_free);
    self->touchup.laid = MP_RETOUCH_NONE;
}

void mp_editor_forget_sources(MpEditor *self)
{
    clear_source(&self->touchup.own);
    clear_source(&self->touchup.background);
}

/* Only the touches that are new since the last call are made. */
static Source *get_source(MpEditor *self, int layer)
{
    Source *source = layer == self->project->layer ? &self->touchup.own : &self->touchup.background;
    MpTouch *touches = mp_project_get_touches(self->project, layer);

    if (source->underlay && touches == source->touches)
        return source;
    if (source->underlay && mp_underlay_replay(source->underlay, touches, source->touches)) {
        mp_underlay_settle(source->underlay);
        g_clear_pointer(&source->derived, mp_touch_unref);
    } else {
        clear_source(source);
        source->underlay =
            mp_project_make_underlay(self->project, layer, &self->look, &source->derived);
    }
    mp_touch_unref(source->touches);
    source->touches = mp_touch_ref(touches);
    return source;
}

gboolean mp_editor_has_source(MpEditor *self)
{
    return self->touchup.looks_converted ||
           mp_project_has_source(self->project, self->project->layer) ||
           mp_project_has_source(self->project, MP_BACKGROUND);
}

const MpTarget *mp_editor_get_source(MpEditor *self)
{
    int layer = mp_project_has_source(self->project, self->project->layer) ? self->project->layer
                                                                           : MP_BACKGROUND;

    if (!mp_editor_has_source(self))
        return NULL;
    if (self->touchup.underlay && layer == self->project->layer)
        return &self->touchup.underlay->now.target;
    return &get_source(self, layer)->underlay->now.target;
}

/* Any touch that was in progress is taken back. */
static void begin_touch(MpEditor *self, MpTouch touch)
{
    const MpUnderlay *base = get_source(self, self->project->layer)->underlay;
    TouchUp *touchup = &self->touchup;

    mp_edit_roll_back(self->edit);
    mp_editor_forget_touch(self);
    touchup->underlay = g_memdup2(base, sizeof *base);
    touchup->planes = g_new0(MpWeights, 2);
    touchup->touch = touch;
    touchup->touch.view = base->view;
    touchup->touch.anchor = base->anchor;
    if (self->kit.mixing == MP_MIXING_BYTE)
        touchup->underlay->options.mixing = MP_MIXING_BYTE;
}

/* Makes the touch in `part`, where its weights are new, and shows it. */
static void make_touch(MpEditor *self, MpRect part, gboolean hurried)
{
    TouchUp *touchup = &self->touchup;
    g_autofree MpPlate *marks = g_new0(MpPlate, 1);
    MpPicture picture = self->edit->through;

    mp_underlay_touch(touchup->underlay, get_source(self, self->project->layer)->underlay,
                      &touchup->touch, touchup->planes, part);
    mp_underlay_show(touchup->underlay, hurried, NULL, &picture, marks);
    mp_edit_take(self->edit, &picture, marks, touchup->underlay->options.mixing);
}

gboolean mp_editor_aim_clone(MpEditor *self)
{
    TouchUp *touchup = &self->touchup;
    const MpPointer *pointer = &self->hand.pressed;
    gboolean aims = pointer->control || pointer->second;

    if (aims) {
        touchup->clone_origin = pointer->at;
        touchup->has_clone_origin = mp_point_is_inside(pointer->at);
        touchup->has_clone_offset = FALSE;
    } else if (!touchup->has_clone_origin) {
        mp_editor_refuse(self, _("First Ctrl+click or right-click the spot to copy from"));
    } else if (!touchup->has_clone_offset) {
        touchup->clone_offset =
            (MpPoint){CLAMP(touchup->clone_origin.x - pointer->at.x, -MP_WIDTH, MP_WIDTH),
                      CLAMP(touchup->clone_origin.y - pointer->at.y, -MP_HEIGHT, MP_HEIGHT)};
        touchup->has_clone_offset = TRUE;
    }
    return !aims && touchup->has_clone_offset;
}

gboolean mp_editor_get_clone_origin(MpEditor *self, MpPoint *origin)
{
    const TouchUp *touchup = &self->touchup;
    MpPoint at = self->hand.now.at;

    *origin = touchup->has_clone_offset
                  ? (MpPoint){at.x + touchup->clone_offset.x, at.y + touchup->clone_offset.y}
                  : touchup->clone_origin;
    return touchup->has_clone_origin && mp_point_is_inside(*origin);
}

static MpTouch make_brush_touch(MpEditor *self, MpEffect effect)
{
    MpTouch touch = {MP_TOUCH_ADJUST};
    MpAdjustment adjustment =
        mp_editor_has_source(self) ? self->kit.adjustment : MP_ADJUST_BRIGHTNESS;

    if (effect == MP_EFFECT_CLONE)
        return (MpTouch){MP_TOUCH_CLONE,
                         {self->touchup.clone_offset.x, self->touchup.clone_offset.y}};
    touch.values[adjustment] =
        self->hand.pressed.second != self->kit.reversed && adjustment != MP_ADJUST_CALM
            ? -self->kit.strength
            : self->kit.strength;
    return touch;
}

/* The brush fades out at its rim, but not where the selection cuts it off. */
static MpWeights *weigh_scratch(MpEditor *self)
{
    const MpMask *selection = mp_editor_get_selection(self);
    gboolean is_stencil =
        mp_project_get_active(self->project)->stencil && !mp_editor_is_on_background(self);
    g_autofree MpMask *marked = g_new0(MpMask, 1);

    for (int y = self->scratch->top; y < self->scratch->bottom; y++)
        mp_mask_set_row(marked, y, self->scratch->inks[y]);

    MpWeights *weights = mp_weights_feather(marked, CLAMP(self->kit.size * 2 / 3, 1, FEATHER));

    for (int y = marked->top; (selection || is_stencil) && y < marked->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            if ((selection && !selection->dots[y][x]) ||
                (is_stencil && !mp_edit_get_layer_row(self->edit, y)[x]))
                weights->at[y][x] = 0;
    return weights;
}

void mp_editor_touch_scratch(MpEditor *self, MpEffect effect)
{
    g_autofree MpWeights *weights = weigh_scratch(self);
    g_autoptr(MpTileMap) tiles = self->kit.tiled && self->kit.paints_alike
                                     ? mp_tile_map_new(&self->edit->base_shown, self->kit.tile_size)
                                     : NULL;

    if (!self->touchup.underlay || tiles)
        begin_touch(self, make_brush_touch(self, effect));

    MpRect part = mp_weights_compare(weights, self->touchup.planes);

    self->touchup.planes[0] = *weights;
    if (part.width > 0)
        make_touch(self, part, TRUE);
    /* What the other tiles get is only dots. */
    if (tiles) {
        mp_edit_spread(self->edit, tiles);
        mp_editor_forget_touch(self);
    }
}

static void weigh_mask(MpEditor *self, const MpMask *mask, gboolean is_soft)
{
    MpWeights *weights = self->touchup.planes;

    if (is_soft && mp_editor_has_source(self))
        mp_find_matte(mask, mp_editor_get_source(self), weights);
    else
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                weights->at[y][x] = !mask || mask->dots[y][x] ? MP_FULL_WEIGHT : 0;
}

void mp_editor_adjust(MpEditor *self, const int amounts[MP_N_ADJUSTMENTS])
{
    MpTouch touch = {MP_TOUCH_ADJUST};

    if (self->activity != MP_ADJUSTING && !mp_editor_begin_command(self, N_("Adjust")))
        return;

    const MpMask *selection = mp_editor_get_selection(self);

    self->activity = MP_ADJUSTING;
    for (int i = 0; i < MP_N_ADJUSTMENTS; i++)
        touch.values[i] = CLAMP(amounts[i], -100, 100);
    begin_touch(self, touch);
    weigh_mask(self, selection, selection && self->selection->is_soft);

    MpRect part = mp_weights_compare(self->touchup.planes, NULL);

    if (part.width * part.height > MOST_FINE_DOTS)
        self->touchup.underlay->options.quality = MP_QUALITY_DRAFT;
    make_touch(self, part, FALSE);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_STATE);
}

gboolean mp_editor_can_fill_softly(MpEditor *self)
{
    return mp_editor_has_source(self) && self->kit.mixing != MP_MIXING_PROTECT &&
           !(self->kit.tiled && self->kit.paints_alike) &&
           (mp_editor_is_on_background(self) || !mp_project_get_active(self->project)->stencil);
}

static void cover_softly(MpEditor *self, const MpMask *mask, MpTouch touch)
{
    begin_touch(self, touch);
    weigh_mask(self, mask, TRUE);
    memcpy(self->touchup.planes + 1, self->scratch->inks, sizeof(MpWeights));
    make_touch(self, MP_SCREEN_RECT, touch.kind == MP_TOUCH_TINT);
}

void mp_editor_fill_softly(MpEditor *self, const MpMask *mask, MpRgb rgb)
{
    cover_softly(self, mask,
                 rgb ? (MpTouch){MP_TOUCH_TINT, {(int)(rgb & 0xFFFFFF)}}
                     : (MpTouch){MP_TOUCH_FILL, {TRUE}});
}

gboolean mp_editor_delete_softly(MpEditor *self)
{
    gboolean cuts = !mp_editor_is_on_background(self);

    if (!self->selection->is_soft || !mp_editor_can_fill_softly(self) ||
        (cuts && !mp_project_get_active(self->project)->original))
        return FALSE;
    for (int y = 0; y < MP_HEIGHT; y++)
        mp_plate_set_span(self->scratch, y, 0, MP_WIDTH, self->kit.inks[1]);
    cover_softly(self, &self->selection->mask,
                 (MpTouch){cuts ? MP_TOUCH_CUT : MP_TOUCH_FILL, {TRUE}});
    return TRUE;
}

/* Adds a touch like `model` where the edit has laid `ink`, at the place on the image where that is.
 */
static MpTouch *add_laid(MpEditor *self, MpTouch *earlier, MpTouch model, MpInk ink)
{
    const MpPlate *laid = mp_edit_get_marks(self->edit);

    if (ink != MP_INK_BRUSH && !memchr(laid->inks, ink, sizeof laid->inks))
        return earlier;
    model.view = get_source(self, self->project->layer)->underlay->view;
    return mp_touch_add_marked(earlier, &model, laid, ink);
}

/* A source that was worked out is kept from the first touch that is made on it. Until then, and on
 * a layer that is only drawn, the dots say all. */
MpTouch *mp_editor_take_touches(MpEditor *self)
{
    const TouchUp *touchup = &self->touchup;
    const MpEdit *edit = self->edit;
    int layer = self->project->layer;
    MpTouch *touches = mp_project_get_touches(self->project, layer),
            *derived = touchup->underlay ? touchup->own.derived : NULL;

    if (derived ? layer != MP_BACKGROUND || !mp_editor_has_source(self)
                : !mp_project_has_source(self->project, layer))
        return NULL;
    touches = mp_touch_ref(derived ? derived : touches);
    if (touchup->underlay)
        return mp_touch_add(touches, &touchup->touch, touchup->planes);
    if (touchup->laid == MP_RETOUCH_RESTORE)
        return add_laid(self, touches, (MpTouch){MP_TOUCH_RESTORE}, MP_INK_BRUSH);
    if (touchup->laid == MP_RETOUCH_COLOR)
        return add_laid(self, touches, (MpTouch){MP_TOUCH_TINT, {(int)(self->kit.rgb & 0xFFFFFF)}},
                        MP_INK_BRUSH);
    return mp_touch_add_painting(add_laid(self, touches, (MpTouch){MP_TOUCH_CUT}, MP_INK_ERASE),
                                 mp_project_get_anchor(self->project, layer), &edit->base,
                                 &edit->through, mp_edit_get_marks(edit));
}
