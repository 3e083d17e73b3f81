#include "convert/touchup/touch.h"

#include <glib/gi18n.h>
#include <zlib.h>

const MpName mp_adjustments[] = {
    [MP_ADJUST_BRIGHTNESS] = {"brightness", N_("Brightness")},
    [MP_ADJUST_CONTRAST] = {"contrast", N_("Contrast")},
    [MP_ADJUST_SATURATION] = {"saturation", N_("Saturation")},
    [MP_ADJUST_WARMTH] = {"warmth", N_("Warmth")},
    [MP_ADJUST_SHARPEN] = {"sharpen", N_("Sharpen")},
    [MP_ADJUST_SOFTEN] = {"soften", N_("Soften")},
    [MP_ADJUST_CALM] = {"calm", N_("Calm")},
    [MP_ADJUST_MONO] = {"mono", N_("Make Mono")},
    [MP_ADJUST_COLOR] = {"color", N_("Make Color")},
    {0},
};

static int count_planes(MpTouchKind kind)
{
    return kind == MP_TOUCH_SOLVED    ? 0
           : kind == MP_TOUCH_DERIVED ? MP_MOST_PLANES
           : kind == MP_TOUCH_FILL    ? 2
                                      : 1;
}

static gsize measure(const MpTouch *touch)
{
    return (gsize)count_planes(touch->kind) * touch->rect.width * touch->rect.height;
}

MpTouch *mp_touch_add_copy(MpTouch *earlier, const MpTouch *model)
{
    MpTouch *touch = g_atomic_rc_box_new(MpTouch);

    *touch = *model;
    touch->earlier = earlier;
    g_bytes_ref(touch->packed);
    return touch;
}

static GBytes *pack(const MpTouch *touch, const MpWeights *planes)
{
    MpRect rect = touch->rect;
    uLongf size = compressBound(measure(touch));
    g_autofree guint8 *plain = g_malloc(measure(touch) + 1), *packed = g_malloc(size);
    guint8 *at = plain;

    for (int i = 0; i < count_planes(touch->kind); i++)
        for (int y = rect.y; y < rect.y + rect.height; y++, at += rect.width)
            memcpy(at, planes[i].at[y] + rect.x, rect.width);
    compress2(packed, &size, plain, measure(touch), Z_BEST_SPEED);
    return g_bytes_new(packed, size);
}

/* A fill's inks are kept for all of the screen, since another crop can take it anywhere. */
MpTouch *mp_touch_add(MpTouch *earlier, const MpTouch *model, const MpWeights *planes)
{
    MpTouch touch = *model;

    touch.rect = count_planes(touch.kind) == 1 ? mp_weights_compare(planes, NULL) : MP_SCREEN_RECT;
    if (touch.rect.width == 0)
        return earlier;

    g_autoptr(GBytes) packed = pack(&touch, planes);

    touch.packed = packed;
    return mp_touch_add_copy(earlier, &touch);
}

MpTouch *mp_touch_add_solved(MpTouch *earlier, MpDisplay display)
{
    return mp_touch_add(earlier, &(MpTouch){MP_TOUCH_SOLVED, {mp_display_types[display]->number}},
                        NULL);
}

MpTouch *mp_touch_ref(MpTouch *touch)
{
    return touch ? g_atomic_rc_box_acquire(touch) : NULL;
}

/* The chain can be too long to free by recursion. */
static _Thread_local MpTouch *orphan;

static void clear_touch(gpointer data)
{
    MpTouch *touch = data;

    g_bytes_unref(touch->packed);
    orphan = touch->earlier;
}

void mp_touch_unref(MpTouch *touch)
{
    for (; touch; touch = g_steal_pointer(&orphan))
        g_atomic_rc_box_release_full(touch, clear_touch);
}

const MpTouch *mp_touch_find(const MpTouch *touches, MpTouchKind kind)
{
    while (touches && touches->kind != kind)
        touches = touches->earlier;
    return touches;
}

int mp_touch_get_display(const MpTouch *touches)
{
    const MpTouch *solved = mp_touch_find(touches, MP_TOUCH_SOLVED);

    for (int display = 0; solved && display < MP_N_DISPLAYS; display++)
        if (mp_display_types[display]->number == solved->values[0])
            return display;
    return -1;
}

gboolean mp_touch_has_work(const MpTouch *touches)
{
    while (touches && touches->kind == MP_TOUCH_SOLVED)
        touches = touches->earlier;
    return touches != NULL;
}

GPtrArray *mp_touch_list(const MpTouch *touches, const MpTouch *since)
{
    const MpTouch *touch = touches;
    int count = 0;

    for (; touch && touch != since; touch = touch->earlier)
        count++;
    if (touch != since)
        return NULL;

    GPtrArray *list = g_ptr_array_new();

    g_ptr_array_set_size(list, count);
    for (touch = touches; count > 0; touch = touch->earlier)
        list->pdata[--count] = (gpointer)touch;
    return list;
}

guint8 *mp_touch_unpack(const MpTouch *touch)
{
    uLongf size = measure(touch);
    guint8 *planes = g_malloc0(size + 1);

    if (uncompress(planes, &size, g_bytes_get_data(touch->packed, NULL),
                   g_bytes_get_size(touch->packed)) != Z_OK)
        memset(planes, 0, measure(touch));
    return planes;
}
