#include "project-file/touches.h"

#include <math.h>

#define TOUCH_TYPE "(iai(dddd)(ii)(iiii)ay)"
#define TOUCH_FORMAT "(i@ai(dddd)(ii)(iiii)@ay)"

enum {
    LARGEST_VALUE = 1 << 24, /* A color. */
    LARGEST_VIEW = 1000000,
};

MpKey mp_touches_member(gboolean of_background, int number)
{
    return mp_key("touches/%s-%05d", of_background ? "background" : "cel", number);
}

/* Takes `value` over. Files are little-endian. */
static GVariant *swap_if_needed(GVariant *value)
{
    g_autoptr(GVariant) held = g_variant_ref_sink(value);

    return G_BYTE_ORDER == G_LITTLE_ENDIAN ? g_variant_ref(held) : g_variant_byteswap(held);
}

GBytes *mp_touches_to_bytes(const MpTouch *touches)
{
    g_autoptr(GPtrArray) list = mp_touch_list(touches, NULL);
    GVariantBuilder builder;

    g_variant_builder_init(&builder, G_VARIANT_TYPE("a" TOUCH_TYPE));
    for (guint i = 0; i < list->len; i++) {
        const MpTouch *touch = list->pdata[i];

        g_variant_builder_add(
            &builder, TOUCH_FORMAT, touch->kind,
            g_variant_new_fixed_array(G_VARIANT_TYPE_INT32, touch->values,
                                      G_N_ELEMENTS(touch->values), sizeof(int)),
            touch->view.x, touch->view.y, touch->view.width, touch->view.height, touch->anchor.x,
            touch->anchor.y, touch->rect.x, touch->rect.y, touch->rect.width, touch->rect.height,
            g_variant_new_from_bytes(G_VARIANT_TYPE_BYTESTRING, touch->packed, TRUE));
    }
    g_autoptr(GVariant) all = swap_if_needed(g_variant_builder_end(&builder));

    return g_variant_get_data_as_bytes(all);
}

static gboolean is_sound(const MpTouch *touch)
{
    MpRect rect = touch->rect;
    MpCrop view = touch->view;
    int most = touch->kind == MP_TOUCH_TINT ? LARGEST_VALUE : MP_WIDTH;
    gboolean is_whole = touch->kind == MP_TOUCH_DERIVED || touch->kind == MP_TOUCH_FILL;

    for (guint i = 0; i < G_N_ELEMENTS(touch->values); i++)
        if (touch->values[i] < -most || touch->values[i] > most)
            return FALSE;
    return (guint)touch->kind < MP_N_TOUCH_KINDS && rect.x >= 0 && rect.y >= 0 && rect.width > 0 &&
           rect.height > 0 && rect.width <= MP_WIDTH - rect.x &&
           rect.height <= MP_HEIGHT - rect.y &&
           (!is_whole || mp_rect_equal(rect, MP_SCREEN_RECT)) &&
           mp_rect_contains(MP_CEL_LIMITS, touch->anchor) &&
           (touch->kind <= MP_TOUCH_PAINT ||
            (fabs(view.x) + fabs(view.y) + view.width + view.height < LARGEST_VIEW &&
             view.width * LARGEST_VIEW > 1 && view.height * LARGEST_VIEW > 1));
}

static gboolean read_touch(GVariant *item, MpTouch **touches)
{
    g_autoptr(GVariant) values = NULL, planes = NULL;
    MpTouch touch = {0};
    gsize count;

    g_variant_get(item, TOUCH_FORMAT, &touch.kind, &values, &touch.view.x, &touch.view.y,
                  &touch.view.width, &touch.view.height, &touch.anchor.x, &touch.anchor.y,
                  &touch.rect.x, &touch.rect.y, &touch.rect.width, &touch.rect.height, &planes);

    const int *numbers = g_variant_get_fixed_array(values, &count, sizeof(int));
    g_autoptr(GBytes) packed = g_variant_get_data_as_bytes(planes);

    if (count != G_N_ELEMENTS(touch.values))
        return FALSE;
    memcpy(touch.values, numbers, sizeof touch.values);
    touch.packed = packed;
    *touches = mp_touch_add_copy(*touches, &touch);
    return is_sound(&touch);
}

MpTouch *mp_touches_from_bytes(GBytes *bytes)
{
    g_autoptr(GVariant) all =
        swap_if_needed(g_variant_new_from_bytes(G_VARIANT_TYPE("a" TOUCH_TYPE), bytes, FALSE));
    g_autoptr(MpTouch) touches = NULL;

    for (gsize i = 0; i < g_variant_n_children(all); i++) {
        g_autoptr(GVariant) item = g_variant_get_child_value(all, i);

        if (!read_touch(item, &touches))
            return NULL;
    }
    return g_steal_pointer(&touches);
}
