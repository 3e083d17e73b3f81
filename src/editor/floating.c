#include "editor/floating.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ink/transform.h"

enum {
    LARGEST = 2 * MP_WIDTH
};

const MpName mp_transforms[] = {
    [MP_TRANSFORM_FLIP_ACROSS] = {"flip-horizontal", N_("Flip Horizontally")},
    [MP_TRANSFORM_FLIP_DOWN] = {"flip-vertical", N_("Flip Vertically")},
    [MP_TRANSFORM_TURN_RIGHT] = {"turn-right", N_("Turn Right")},
    [MP_TRANSFORM_TURN_LEFT] = {"turn-left", N_("Turn Left")},
    [MP_TRANSFORM_DOUBLE] = {"double", N_("Double the Size")},
    [MP_TRANSFORM_HALVE] = {"halve", N_("Halve the Size")},
    {0},
};

static int round_to(double value, int step)
{
    return (int)floor(value / step + 0.5) * step;
}

static void update(MpFloating *floating, gboolean reoriented)
{
    int step = floating->source->step;
    MpRect rect = {round_to(floating->x, step), round_to(floating->y / 2, 1),
                   CLAMP(round_to(floating->width, step), step, LARGEST),
                   CLAMP(round_to(floating->height / 2, 1), 1, LARGEST / 2)};

    if (reoriented || rect.width != floating->shown->rect.width ||
        rect.height != floating->shown->rect.height) {
        g_free(floating->shown);
        floating->shown =
            mp_clip_transform(floating->source, floating->orientation, rect.width, rect.height);
    }
    rect.x = CLAMP(rect.x, step - rect.width, MP_WIDTH - step);
    rect.y = CLAMP(rect.y, 1 - rect.height, MP_HEIGHT - 1);
    floating->shown->rect = rect;
}

MpFloating *mp_floating_new(MpClip *clip)
{
    MpFloating *floating = g_new0(MpFloating, 1);

    *floating = (MpFloating){clip,
                             mp_clip_copy(clip),
                             0,
                             clip->rect.x,
                             2 * clip->rect.y,
                             clip->rect.width,
                             2 * clip->rect.height};
    update(floating, FALSE);
    return floating;
}

void mp_floating_free(MpFloating *floating)
{
    g_free(floating->source);
    g_free(floating->shown);
    g_free(floating);
}

void mp_floating_place(MpFloating *floating, MpRect rect)
{
    floating->x = rect.x;
    floating->y = 2 * rect.y;
    if (rect.width != floating->shown->rect.width || rect.height != floating->shown->rect.height) {
        floating->width = rect.width;
        floating->height = 2 * rect.height;
    }
    update(floating, FALSE);
}

void mp_floating_transform(MpFloating *floating, MpTransform transform)
{
    double width = floating->width, height = floating->height,
           factor = transform == MP_TRANSFORM_DOUBLE ? 2 : 0.5;
    int old = floating->orientation;

    switch (transform) {
    case MP_TRANSFORM_FLIP_ACROSS:
    case MP_TRANSFORM_FLIP_DOWN:
        floating->orientation ^=
            transform == MP_TRANSFORM_FLIP_ACROSS ? MP_FLIP_ACROSS : MP_FLIP_DOWN;
        break;
    case MP_TRANSFORM_TURN_RIGHT:
    case MP_TRANSFORM_TURN_LEFT:
        /* A turn swaps the axes, and the flips with them, and then flips one. */
        floating->orientation = (~old & MP_SWAP_AXES) | (old & MP_FLIP_ACROSS ? MP_FLIP_DOWN : 0) |
                                (old & MP_FLIP_DOWN ? MP_FLIP_ACROSS : 0);
        floating->orientation ^=
            transform == MP_TRANSFORM_TURN_RIGHT ? MP_FLIP_ACROSS : MP_FLIP_DOWN;
        floating->width = height;
        floating->height = width;
        break;
    case MP_TRANSFORM_DOUBLE:
    case MP_TRANSFORM_HALVE:
        if (MAX(width, height) * factor > LARGEST || MAX(width, height) * factor < 1)
            return;
        floating->width *= factor;
        floating->height *= factor;
        break;
    }
    floating->x += (width - floating->width) / 2;
    floating->y += (height - floating->height) / 2;
    update(floating, TRUE);
}

gboolean mp_floating_is_home(const MpFloating *floating)
{
    return floating->orientation == 0 &&
           mp_rect_equal(floating->shown->rect, floating->source->rect);
}
