/* Makes underlays, and takes each touch to where it belongs on them. */
#include "convert/touchup/underlay-private.h"

#include <math.h>

#include "convert/source/overlay.h"

/* A change of less than this, out of 1 in sRGB, is not worth new dots. */
static const float least_change = 1.5F / 255;

MpUnderlay *mp_underlay_new(const MpConvertOptions *options)
{
    MpUnderlay *underlay = g_new0(MpUnderlay, 1);

    underlay->options = *options;
    underlay->view = (MpCrop){0, 0, 1, 1};
    mp_look_get_solids(&options->look, underlay->solids);
    return underlay;
}

MpUnderlay *mp_underlay_from_image(MpSource *source, const MpConvertOptions *options, MpRect rect,
                                   const MpPicture *below)
{
    MpUnderlay *underlay = mp_underlay_new(options);
    g_autofree MpMask *scope = g_new0(MpMask, 1);
    g_autofree MpTarget *target = below
                                      ? mp_source_get_overlaid(source, options, rect, below, scope)
                                      : mp_source_get_target(source, options, NULL);

    underlay->bare.target = *target;
    for (int y = 0; below && y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            underlay->bare.inks[y][x] = scope->dots[y][x] ? MP_INK_NONE : MP_INK_ERASE;
    if (below)
        underlay->below = *below;
    underlay->now = underlay->bare;
    underlay->view = mp_source_get_view(source, options, rect);
    underlay->anchor = (MpPoint){rect.x, rect.y};
    return underlay;
}

static void take_derived(MpUnderlay *underlay, const MpWeights *planes)
{
    const float *light = mp_light_table();

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            for (int c = 0; c < 3; c++)
                underlay->bare.target.light[c][y][x] = light[planes[c].at[y][x]];
            underlay->bare.inks[y][x] = mp_underlay_adapt_ink(underlay, planes[3].at[y][x]);
        }
    }
    underlay->now = underlay->bare;
    memset(underlay->stale, TRUE, sizeof underlay->stale);
}

/* Sets `part` of `wanted` to what the touch makes at full weight. Returns whether that is anything
 * new. */
static gboolean aim(const MpUnderlay *from, const MpTouch *touch, MpRect part, MpTarget *wanted)
{
    const int *values = touch->values;

    if (touch->kind == MP_TOUCH_ADJUST)
        return mp_adjust_tones(&from->now.target, values, part, wanted);
    if (touch->kind == MP_TOUCH_RESTORE) {
        *wanted = from->bare.target;
        mp_target_adjust(
            wanted, &(MpAdjustments){values[0], values[1], values[2], values[3], values[4]}, part);
        return TRUE;
    }
    for (int c = 0; c < 3; c++)
        for (int y = part.y; y < part.y + part.height; y++)
            for (int x = part.x; x < part.x + part.width; x++)
                wanted->light[c][y][x] =
                    touch->kind == MP_TOUCH_TINT
                        ? mp_light_table()[mp_rgb_channel(values[0], c)]
                        : from->now.target.light[c][CLAMP(y + values[1], 0, MP_HEIGHT - 1)]
                                                [CLAMP(x + values[0], 0, MP_WIDTH - 1)];
    return TRUE;
}

/* Returns whether the change shows. Near black, a step of sRGB is a thirteenth as much light. */
static gboolean blend_dot(MpUnderlay *to, const MpUnderlay *from, const MpTarget *wanted,
                          float share, int x, int y)
{
    gboolean shows = FALSE;

    for (int c = 0; c < 3; c++) {
        float old = from->now.target.light[c][y][x],
              change = share * (wanted->light[c][y][x] - old);

        to->now.target.light[c][y][x] = old + change;
        shows |= change * change > least_change * least_change * 4 * (old + 1.0F / (4 * 13 * 13));
    }
    return shows;
}

/* A pixel that changes is no longer exact, and is solved whole. Only what lays a color of its own
 * can reach where the layer has nothing. */
static void blend(MpUnderlay *to, const MpUnderlay *from, MpTouchKind kind, const MpTarget *wanted,
                  const MpWeights *weights, MpRect part)
{
    for (int y = part.y; y < part.y + part.height; y++) {
        for (int first = part.x; first < part.x + part.width; first += MP_PIXEL_DOTS) {
            gboolean changes = FALSE;

            for (int x = first; x < first + MP_PIXEL_DOTS; x++) {
                int weight = weights->at[y][x];
                const MpWish *shape = kind == MP_TOUCH_RESTORE ? &from->bare : &from->now;

                if (weight && (kind == MP_TOUCH_TINT || shape->inks[y][x] != MP_INK_ERASE))
                    changes |= blend_dot(to, from, wanted, (float)weight / MP_FULL_WEIGHT, x, y) ||
                               (kind == MP_TOUCH_RESTORE && from->now.inks[y][x]);
            }
            if (changes) {
                memset(to->now.inks[y] + first, MP_INK_NONE, MP_PIXEL_DOTS);
                memset(to->stale[y] + first, TRUE, MP_PIXEL_DOTS);
            }
        }
    }
}

void mp_underlay_touch(MpUnderlay *to, const MpUnderlay *from, const MpTouch *touch,
                       const MpWeights *planes, MpRect part)
{
    if (touch->kind == MP_TOUCH_DERIVED) {
        take_derived(to, planes);
        return;
    }
    if (touch->kind == MP_TOUCH_FILL || touch->kind == MP_TOUCH_CUT) {
        mp_underlay_cover(to, touch, planes);
        return;
    }
    g_autofree MpTarget *wanted = g_new(MpTarget, 1);
    int left = part.x - part.x % MP_PIXEL_DOTS,
        kind = touch->values[MP_ADJUST_COLOR] - touch->values[MP_ADJUST_MONO];

    part.width = (part.x + part.width - left + MP_PIXEL_DOTS - 1) / MP_PIXEL_DOTS * MP_PIXEL_DOTS;
    part.x = left;

    gboolean changes_color = aim(from, touch, part, wanted);

    if (changes_color)
        blend(to, from, touch->kind, wanted, planes, part);
    if (touch->kind == MP_TOUCH_ADJUST && touch->values[MP_ADJUST_CALM] > 0)
        mp_underlay_calm(to, &(changes_color ? to : from)->now.target,
                         touch->values[MP_ADJUST_CALM], planes, part);
    if (touch->kind == MP_TOUCH_ADJUST && kind)
        mp_underlay_ask_for_kind(to, kind > 0 ? MP_INK_BIT7_SET : MP_INK_BIT7_CLEAR, planes, part);
}

/* Where the middle of a dot or a row is on the touch's own screen, along one axis. */
typedef struct {
    double start, step;
} Axis;

static Axis map_axis(double origin, double extent, double old_origin, double old_extent, int count)
{
    double step = extent / old_extent;

    return (Axis){(origin - old_origin) / old_extent * count + (step - 1) / 2, step};
}

/* What reached the rim of its screen goes on past that, so that a wider crop keeps a flat ground.
 */
static int sample(const MpTouch *touch, const guint8 *plane, double x, double y)
{
    MpRect rect = touch->rect;
    double sum = 0;

    x = CLAMP(x, 0, MP_WIDTH - 1);
    y = CLAMP(y, 0, MP_HEIGHT - 1);
    for (int row = (int)y; row <= (int)y + 1; row++)
        for (int column = (int)x; column <= (int)x + 1; column++)
            if (mp_rect_contains(rect, (MpPoint){column, row}))
                sum += (1 - fabs(x - column)) * (1 - fabs(y - row)) *
                       plane[(row - rect.y) * rect.width + column - rect.x];
    return (int)(sum + 0.5);
}

static gboolean misses(double at, int start, int length, int count)
{
    at = CLAMP(at, 0, count - 1);
    return at <= start - 1 || at >= start + length;
}

static void replay_touch(MpUnderlay *underlay, const MpTouch *touch)
{
    g_autofree guint8 *data = mp_touch_unpack(touch);
    MpTouch moved = *touch;
    MpRect rect = touch->rect;
    MpCrop view = underlay->view, old = touch->view;

    if (touch->kind == MP_TOUCH_DERIVED) {
        take_derived(underlay, (const MpWeights *)data);
        return;
    }
    g_autofree MpWeights *planes = g_new0(MpWeights, 2);
    Axis across = map_axis(view.x, view.width, old.x, old.width, MP_WIDTH),
         down = map_axis(view.y, view.height, old.y, old.height, MP_HEIGHT);

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0;
             x < MP_WIDTH && !misses(down.start + y * down.step, rect.y, rect.height, MP_HEIGHT);
             x++)
            if (!misses(across.start + x * across.step, rect.x, rect.width, MP_WIDTH))
                planes->at[y][x] =
                    sample(touch, data, across.start + x * across.step, down.start + y * down.step);
    if (touch->kind == MP_TOUCH_FILL)
        planes[1] = ((const MpWeights *)data)[1];
    for (int i = 0; touch->kind == MP_TOUCH_CLONE && i < 2; i++)
        moved.values[i] =
            lround(CLAMP(touch->values[i] / (i ? down : across).step, -MP_WIDTH, MP_WIDTH));
    mp_underlay_touch(underlay, underlay, &moved, planes, mp_weights_compare(planes, NULL));
}

gboolean mp_underlay_replay(MpUnderlay *underlay, const MpTouch *touches, const MpTouch *since)
{
    g_autoptr(GPtrArray) list = mp_touch_list(touches, since);

    for (guint i = 0; list && i < list->len; i++) {
        const MpTouch *touch = list->pdata[i];

        if (touch->kind == MP_TOUCH_PAINT)
            mp_underlay_paint(underlay, touch);
        else if (touch->kind != MP_TOUCH_SOLVED)
            replay_touch(underlay, touch);
    }
    return list != NULL;
}
