#include "project/cel.h"

#include <zlib.h>

MpCel *mp_cel_from_picture(const MpPicture *picture)
{
    MpCel *cel = g_atomic_rc_box_new0(MpCel);

    *cel = (MpCel){.picture = g_memdup2(picture, sizeof *picture), .rect = MP_SCREEN_RECT};
    return cel;
}

MpCel *mp_cel_new_black(MpMode mode)
{
    MpPicture black = {.mode = mode};

    if (mode == MP_MODE_MIXED)
        mp_picture_mark_color(&black);
    return mp_cel_from_picture(&black);
}

MpCel *mp_cel_from_packed(GBytes *packed, MpRect rect)
{
    MpCel *cel = g_atomic_rc_box_new0(MpCel);

    *cel = (MpCel){.packed = g_bytes_ref(packed), .rect = rect};
    return cel;
}

MpCel *mp_cel_from_clip(const MpClip *clip)
{
    MpRect rect = mp_clip_get_bounds(clip);

    if (rect.width == 0)
        return NULL;
    g_autofree MpClip *trimmed = mp_clip_crop(clip, rect);
    uLongf size = compressBound(mp_clip_count_dots(trimmed));
    g_autofree guint8 *data = g_malloc(size);

    compress2(data, &size, trimmed->inks, mp_clip_count_dots(trimmed), Z_BEST_SPEED);

    g_autoptr(GBytes) packed = g_bytes_new(data, size);

    return mp_cel_from_packed(packed, rect);
}

MpCel *mp_cel_new_empty(void)
{
    return g_atomic_rc_box_new0(MpCel);
}

MpCel *mp_cel_with_text(const MpCel *cel, const MpText *text)
{
    MpCel *copy =
        mp_cel_is_empty(cel) ? mp_cel_new_empty() : mp_cel_from_packed(cel->packed, cel->rect);

    copy->text = g_memdup2(text, sizeof *text);
    return copy;
}

MpCel *mp_cel_move(const MpCel *cel, MpPoint by)
{
    MpCel *moved = mp_cel_with_text(cel, cel->text);

    moved->touches = mp_touch_ref(cel->touches);
    if (!mp_cel_is_empty(cel))
        moved->rect = mp_rect_move(cel->rect, by);
    if (cel->text)
        moved->text->anchor = (MpPoint){cel->text->anchor.x + by.x, cel->text->anchor.y + by.y};
    return moved;
}

MpCel *mp_cel_copy(const MpCel *cel)
{
    if (!cel || (mp_cel_is_empty(cel) && !cel->text))
        return NULL;

    MpCel *copy =
        cel->picture ? mp_cel_from_picture(cel->picture) : mp_cel_with_text(cel, cel->text);

    copy->touches = mp_touch_ref(cel->touches);
    return copy;
}

void mp_cel_give_touches(MpCel *cel, MpTouch *touches)
{
    mp_touch_unref(cel ? cel->touches : touches);
    if (cel)
        cel->touches = touches;
}

MpCel *mp_cel_ref(MpCel *cel)
{
    return cel ? g_atomic_rc_box_acquire(cel) : NULL;
}

static void clear_cel(gpointer data)
{
    MpCel *cel = data;

    g_free(cel->picture);
    g_free(cel->text);
    mp_touch_unref(cel->touches);
    g_clear_pointer(&cel->packed, g_bytes_unref);
}

void mp_cel_unref(MpCel *cel)
{
    if (cel)
        g_atomic_rc_box_release_full(cel, clear_cel);
}

/* A cel can come from a file, and other inks than these would not lay as they were captured. It
 * has no branches, so that it is compiled to vector instructions. */
static void drop_foreign_inks(MpInk *inks, gsize count, gboolean has_pairs)
{
    guint8 first_color = has_pairs ? MP_INK_HGR : MP_INK_COLOR,
           n_colors = has_pairs ? MP_INK_COLOR - MP_INK_HGR : MP_N_COLORS;

    for (gsize i = 0; i < count; i++) {
        guint8 ink = inks[i], plain = ink % MP_N_INKS, flags = ink - plain;
        guint8 lays =
            ((guint8)(plain - MP_INK_DOT_BLACK) < 2) | ((guint8)(plain - first_color) < n_colors);
        guint8 claims = (flags == MP_INK_REACH) | ((flags & MP_INK_CARRIED) != 0);
        guint8 valid = (lays & claims) | ((guint8)(ink - MP_INK_BIT7_CLEAR) < 2);

        inks[i] = valid ? ink : MP_INK_NONE;
    }
}

MpClip *mp_cel_unpack(const MpCel *cel, MpMode mode)
{
    MpClip *clip = mp_clip_new(cel ? cel->rect : (MpRect){0}, 1);
    uLongf size = mp_clip_count_dots(clip);

    clip->kind = mp_kind(mode)->first;
    if (!mp_cel_is_empty(cel) && uncompress(clip->inks, &size, g_bytes_get_data(cel->packed, NULL),
                                            g_bytes_get_size(cel->packed)) != Z_OK)
        memset(clip->inks, MP_INK_NONE, mp_clip_count_dots(clip));
    drop_foreign_inks(clip->inks, mp_clip_count_dots(clip), mp_mode_has_pairs(mode));
    return mp_clip_snap(clip);
}

gboolean mp_cel_is_whole(const MpCel *cel)
{
    uLongf wanted = (uLongf)cel->rect.width * cel->rect.height, size = wanted;
    g_autofree guint8 *inks = g_malloc(size);

    return uncompress(inks, &size, g_bytes_get_data(cel->packed, NULL),
                      g_bytes_get_size(cel->packed)) == Z_OK &&
           size == wanted;
}

gboolean mp_cel_equal(const MpCel *a, const MpCel *b)
{
    if (a == b || !a || !b)
        return a == b;
    if (a->picture || b->picture)
        return a->picture && b->picture && mp_picture_equal(a->picture, b->picture);
    if (a->text && b->text ? !mp_text_equal(a->text, b->text) : a->text != b->text)
        return FALSE;
    return mp_rect_equal(a->rect, b->rect) &&
           (mp_cel_is_empty(a) || g_bytes_equal(a->packed, b->packed));
}
