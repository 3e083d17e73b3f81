#include "project/reconvert.h"

#include "convert/source/overlay.h"
#include "convert/touchup/painting.h"
#include "ink/capture.h"
#include "ink/mask-shape.h"
#include "project/stack.h"

/* An image over what is beneath it. */
typedef struct {
    MpPicture below, picture;
    MpMask scope; /* That an upper layer covers. */
} Conversion;

static MpCel *capture_scope(const MpPicture *below, const MpPicture *after, const MpMask *scope,
                            MpMixing mixing)
{
    g_autofree MpClip *clip = mp_clip_new(MP_SCREEN_RECT, 1);

    for (int y = scope->top; y < scope->bottom; y++) {
        MpInk covered[MP_WIDTH];
        MpRow under, wanted;

        mp_picture_get_row(below, y, &under);
        mp_picture_get_row(after, y, &wanted);
        for (int x = 0; x < MP_WIDTH; x++)
            covered[x] = scope->dots[y][x] ? MP_INK_BRUSH : MP_INK_NONE;
        mp_capture_row(&(MpCapture){after->mode, mixing, &under, &wanted, covered},
                       mp_clip_row(clip, y));
    }
    return mp_cel_from_clip(clip);
}

/* NULL if the image does not decode. */
static Conversion *convert(const MpProject *project, int layer, MpOriginal *original, MpMode mode,
                           MpSolving *solving)
{
    MpSource *source = original ? mp_original_get_source(original) : NULL;

    if (!source)
        return NULL;

    Conversion *conversion = g_new0(Conversion, 1);
    MpConvertOptions options = mp_original_get_options(original, mode);

    mp_project_flatten_below(project, MAX(layer, 1), &conversion->below);
    conversion->below.mode = mode;
    conversion->picture = conversion->below;
    solving->outcome =
        layer == MP_BACKGROUND
            ? mp_source_convert(source, &options, solving->canceled, &conversion->picture)
            : mp_source_overlay(source, &options, original->rect, solving->canceled,
                                &conversion->picture, &conversion->scope);
    return conversion;
}

static MpUnderlay *touch_up(const Conversion *conversion, int layer, MpOriginal *original,
                            const MpTouch *touches)
{
    MpConvertOptions options = mp_original_get_options(original, conversion->below.mode);
    MpUnderlay *underlay =
        mp_underlay_from_image(mp_original_get_source(original), &options, original->rect,
                               layer == MP_BACKGROUND ? NULL : &conversion->below);

    mp_underlay_replay(underlay, touches, NULL);
    return underlay;
}

static void show(MpUnderlay *underlay, Conversion *conversion, MpSolving *solving)
{
    g_autofree MpPlate *marks = g_new0(MpPlate, 1);

    mp_underlay_show(underlay, FALSE, solving->canceled, &conversion->picture, marks);
    for (int y = marks->top; y < marks->bottom; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = marks->inks[y][x] ? marks->inks[y][x] != MP_INK_ERASE
                                        : conversion->scope.dots[y][x];
        mp_mask_set_row(&conversion->scope, y, dots);
    }
    solving->losses |= (underlay->has_foreign_inks ? MP_LOST_INKS : 0) |
                       (underlay->has_idle_kinds ? MP_LOST_KINDS : 0);
}

/* Takes `touches` over. */
static void put_cel(MpProject *project, int layer, const Conversion *conversion, MpMixing mixing,
                    MpTouch *touches)
{
    g_autoptr(MpCel) cel =
        layer == MP_BACKGROUND
            ? mp_cel_from_picture(&conversion->picture)
            : capture_scope(&conversion->below, &conversion->picture, &conversion->scope, mixing);
    int active = project->layer;

    mp_cel_give_touches(cel, touches);
    project->layer = layer;
    mp_project_replace_cel(project, cel);
    project->layer = active;
}

static gboolean is_same_image(const MpOriginal *old, const MpOriginal *original)
{
    return old && (old->file == original->file || g_bytes_equal(old->file, original->file));
}

/* Those that can be made again on `original`. */
static MpTouch *choose_touches(const MpProject *project, int layer, const MpOriginal *original,
                               MpSolving *solving)
{
    MpTouch *touches = solving->bare ? NULL : mp_project_get_touches(project, layer);

    if (is_same_image(project->layers[layer].original, original) &&
        !mp_touch_find(touches, MP_TOUCH_DERIVED))
        return mp_touch_ref(touches);
    for (const MpTouch *touch = touches; touch; touch = touch->earlier)
        solving->losses |= touch->kind > MP_TOUCH_PAINT ? MP_LOST_RETOUCHING : 0;
    return mp_touch_keep_painting(touches);
}

static gboolean is_mostly_painted(const MpTouch *touches, const MpConvertOptions *options)
{
    g_autoptr(MpTouch) painting = mp_touch_keep_painting(touches);
    g_autofree MpUnderlay *underlay = mp_underlay_new(options);
    int count = 0;

    mp_underlay_replay(underlay, painting, NULL);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            count += underlay->now.inks[y][x] != MP_INK_NONE;
    return 2 * count > MP_WIDTH * MP_HEIGHT;
}

gboolean mp_project_solve_layer(MpProject *project, int layer, MpOriginal *original,
                                MpSolving *solving)
{
    g_autofree Conversion *conversion = convert(project, layer, original, project->mode, solving);

    if (!conversion)
        return FALSE;

    MpTouch *touches = choose_touches(project, layer, original, solving);
    MpConvertOptions options = mp_original_get_options(original, project->mode);

    if (mp_touch_has_work(touches)) {
        g_autofree MpUnderlay *underlay = touch_up(conversion, layer, original, touches);

        show(underlay, conversion, solving);
        solving->losses |= is_mostly_painted(touches, &options) ? MP_MOSTLY_PAINTED : 0;
    }
    put_cel(project, layer, conversion, options.mixing,
            mp_touch_add_solved(touches, options.look.display));
    mp_project_set_original(project, layer, original);
    return TRUE;
}

/* The part keeps what its settings have beyond those of the layer, so that it can follow when they
 * change. A part of another image or another crop is kept as dots. */
static MpTouch *note_part(const MpProject *project, MpOriginal *original, const MpMask *part,
                          const Conversion *conversion)
{
    MpOriginal *old = project->layers[MP_BACKGROUND].original;
    MpTouch *touches = mp_touch_ref(mp_project_get_touches(project, MP_BACKGROUND));
    g_autofree MpPlate *marks = g_new0(MpPlate, 1);

    for (int y = part->top; y < part->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            mp_plate_edit_row(marks, y)[x] = part->dots[y][x] ? MP_INK_BRUSH : MP_INK_NONE;
    if (is_same_image(old, original)) {
        MpSource *source = mp_original_get_source(original);
        MpCrop view = mp_source_get_view(source, &old->options, old->rect),
               own = mp_source_get_view(source, &original->options, old->rect);
        MpAdjustments from = old->options.adjustments, to = original->options.adjustments;

        if (view.x == own.x && view.y == own.y && view.width == own.width &&
            view.height == own.height)
            return mp_touch_add_marked(
                touches,
                &(MpTouch){MP_TOUCH_RESTORE,
                           {to.brightness - from.brightness, to.contrast - from.contrast,
                            to.saturation - from.saturation, to.gamma - from.gamma,
                            to.sharpness - from.sharpness},
                           view},
                marks, MP_INK_BRUSH);
    }
    return mp_touch_add_painting(touches, (MpPoint){0}, &conversion->below, &conversion->picture,
                                 marks);
}

gboolean mp_project_solve_part(MpProject *project, MpOriginal *original, const MpMask *part,
                               MpSolving *solving)
{
    MpSource *source = mp_original_get_source(original);
    MpConvertOptions options = mp_original_get_options(original, project->mode);
    g_autofree Conversion *conversion = g_new0(Conversion, 1);

    if (!source)
        return FALSE;
    conversion->below = *mp_project_get_cel(project, MP_BACKGROUND, project->frame)->picture;
    conversion->below.mode = project->mode;
    conversion->picture = conversion->below;
    solving->outcome =
        mp_source_reconvert(source, &options, part, solving->canceled, &conversion->picture);
    put_cel(project, MP_BACKGROUND, conversion, options.mixing,
            mp_project_has_source(project, MP_BACKGROUND)
                ? note_part(project, original, part, conversion)
                : NULL);
    if (!mp_project_has_source(project, MP_BACKGROUND))
        mp_project_set_original(project, MP_BACKGROUND, original);
    return TRUE;
}

void mp_project_solve_derived(MpProject *project, const MpConvertOptions *options,
                              MpSolving *solving)
{
    MpTouch *touches = mp_project_get_touches(project, MP_BACKGROUND);
    g_autofree Conversion *conversion = g_new0(Conversion, 1);
    g_autofree MpUnderlay *underlay = mp_underlay_new(options);

    conversion->picture = *mp_project_get_cel(project, MP_BACKGROUND, project->frame)->picture;
    conversion->picture.mode = project->mode;
    mp_underlay_replay(underlay, touches, NULL);
    show(underlay, conversion, solving);
    put_cel(project, MP_BACKGROUND, conversion, options->mixing,
            mp_touch_add_solved(mp_touch_ref(touches), options->look.display));
}

gboolean mp_project_solve_picture(const MpProject *project, MpPicture *picture)
{
    g_autofree Conversion *conversion =
        convert(project, project->layer, mp_project_get_active(project)->original, project->mode,
                &(MpSolving){0});

    if (conversion)
        *picture = conversion->picture;
    return conversion != NULL;
}

/* Marks the pixels of `now` that differ from the conversion, and the dots that the layer no longer
 * has, where no touch accounts for that. Returns whether the marks are few enough to be painting.
 */
static gboolean mark_differences(const Conversion *conversion, const MpPicture *now,
                                 const MpClip *inks, const MpMask *touched, MpPlate *marks)
{
    g_autofree MpMask *differs = g_new0(MpMask, 1);
    int count = 0, total = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];
        MpRow old, row;

        mp_picture_get_row(&conversion->picture, y, &old);
        mp_picture_get_row(now, y, &row);
        for (int x = 0; x < MP_WIDTH; x++) {
            gboolean is_looked_at = !touched->dots[y][x] && (!inks || conversion->scope.dots[y][x]);

            dots[x] = !touched->dots[y][x] &&
                      memcmp(old.dots + (x & ~3), row.dots + (x & ~3), MP_PIXEL_DOTS) != 0;
            count += dots[x] && is_looked_at && (!inks || mp_clip_screen_row(inks, y)[x]);
            total += is_looked_at;
        }
        mp_mask_set_row(differs, y, dots);
    }
    /* Paint can happen to be what was there. */
    mp_mask_grow(differs, MP_PIXEL_DOTS, 1);
    mp_mask_grow(differs, -MP_PIXEL_DOTS, -1);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            if (inks && !mp_clip_screen_row(inks, y)[x])
                mp_plate_edit_row(marks, y)[x] =
                    conversion->scope.dots[y][x] ? MP_INK_ERASE : MP_INK_NONE;
            else if (differs->dots[y][x])
                mp_plate_edit_row(marks, y)[x] = MP_INK_BRUSH;
        }
    }
    return 3 * count <= total;
}

gboolean mp_project_find_old_painting(MpProject *project, int layer)
{
    MpOriginal *original = project->layers[layer].original;
    MpTouch *touches = mp_project_get_touches(project, layer);

    if (!original || mp_touch_find(touches, MP_TOUCH_SOLVED))
        return TRUE;

    MpMode mode = original->options.mode;
    g_autofree Conversion *conversion =
        mp_same_kind(mode, project->mode) ? convert(project, layer, original, mode, &(MpSolving){0})
                                          : NULL;

    if (!conversion)
        return FALSE;

    g_autofree MpUnderlay *underlay = touch_up(conversion, layer, original, touches);
    g_autofree MpMask *touched = g_new0(MpMask, 1);
    g_autofree MpPlate *marks = g_new0(MpPlate, 1);
    g_autofree MpClip *own = layer == MP_BACKGROUND
                                 ? NULL
                                 : mp_cel_unpack(mp_project_get_cel(project, layer, project->frame),
                                                 mode),
                      *inks = own ? mp_clip_cover_screen(own) : NULL;
    MpPicture now =
        inks ? conversion->below : *mp_project_get_cel(project, layer, project->frame)->picture;

    mp_underlay_get_stale(underlay, touched);
    mp_mask_grow(touched, MP_PIXEL_DOTS, 1);
    now.mode = mode;
    mp_stack_lay(&(MpStack){1, .clips = {inks}}, 0, 1, &now);
    if (!mark_differences(conversion, &now, inks, touched, marks))
        return FALSE;
    touches =
        mp_touch_add_marked(mp_touch_ref(touches), &(MpTouch){MP_TOUCH_CUT, .view = underlay->view},
                            marks, MP_INK_ERASE);
    touches = mp_touch_add_painting(touches, underlay->anchor, &now, &now, marks);
    mp_project_set_touches(project, layer,
                           mp_touch_add_solved(touches, original->options.look.display));
    return TRUE;
}
