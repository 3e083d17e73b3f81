#include "ink/clip.h"

MpClip *mp_clip_new(MpRect rect, int step)
{
    MpClip *clip = g_malloc0(sizeof *clip + (gsize)rect.width * rect.height);

    clip->rect = rect;
    clip->step = step;
    return clip;
}

MpClip *mp_clip_copy(const MpClip *clip)
{
    return g_memdup2(clip, sizeof *clip + mp_clip_count_dots(clip));
}

gboolean mp_clip_equal(const MpClip *a, const MpClip *b)
{
    return a->rect.width == b->rect.width && a->rect.height == b->rect.height &&
           memcmp(a->inks, b->inks, mp_clip_count_dots(a)) == 0;
}

/* Two lit hi-res bits are white even when they lie in two pixels, and must stay together. */
static void split_hgr_whites(const MpRow *row, MpInk inks[MP_WIDTH])
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        int next = x + MP_PIXEL_DOTS;
        gboolean joins_left = x > 0 && row->dots[x - 1] && row->dots[x];
        gboolean joins_right = next < MP_WIDTH && row->dots[next - 1] && row->dots[next];

        if (!joins_left && !joins_right)
            continue;
        for (int i = x; i < next; i++)
            inks[i] = mp_dot_ink(row->dots[i]);
    }
}

int mp_clip_find_step(const MpClip *clip, MpMode mode)
{
    if (mode == MP_MODE_HGR)
        return MP_PIXEL_DOTS;
    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        if (mp_ink_is_color(clip->inks[i]))
            return MP_PIXEL_DOTS;
    return mp_ink_unit(MP_INK_DOT_WHITE, mode);
}

static void lift_row(const MpPicture *picture, int y, const guint8 *selected, MpInk *inks)
{
    gboolean carries = mp_mode_uses_bit7(picture->mode);
    MpRow row;

    mp_picture_get_row(picture, y, &row);
    mp_inks_from_row(&row, picture->mode, inks);
    if (picture->mode == MP_MODE_HGR)
        split_hgr_whites(&row, inks);
    for (int x = 0; x < MP_WIDTH; x++) {
        MpInk ink = carries ? inks[x] | mp_ink_carry(row.bit7[x]) : inks[x];

        inks[x] = selected[x] ? ink : MP_INK_NONE;
    }
}

MpClip *mp_clip_lift(const MpPicture *picture, const MpMask *selection)
{
    MpRect rect = mp_mask_get_bounds(selection);
    g_autofree MpClip *rows = mp_clip_new((MpRect){0, rect.y, MP_WIDTH, rect.height}, 1);

    rows->hgr = mp_mode_is_hgr(picture->mode);
    for (int i = 0; i < rect.height; i++)
        lift_row(picture, rect.y + i, selection->dots[rect.y + i], mp_clip_row(rows, i));
    rows->step = mp_clip_find_step(rows, picture->mode);

    /* The sides move out to whole steps. */
    int right = (rect.x + rect.width + rows->step - 1) / rows->step * rows->step;

    rect.x -= rect.x % rows->step;
    rect.width = right - rect.x;
    return mp_clip_crop(rows, rect);
}

void mp_clip_get_row(const MpClip *clip, int y, MpInk inks[MP_WIDTH])
{
    int left = MAX(clip->rect.x, 0), right = MIN(clip->rect.x + clip->rect.width, MP_WIDTH);

    memset(inks, MP_INK_NONE, MP_WIDTH);
    if (y >= clip->rect.y && y < clip->rect.y + clip->rect.height && left < right)
        memcpy(inks + left, mp_clip_row(clip, y - clip->rect.y) + left - clip->rect.x,
               right - left);
}

MpClip *mp_clip_crop(const MpClip *clip, MpRect rect)
{
    MpClip *result = mp_clip_new(rect, clip->step);
    MpRect old = clip->rect;
    int left = MAX(rect.x, old.x), right = MIN(rect.x + rect.width, old.x + old.width);
    int top = MAX(rect.y, old.y), bottom = MIN(rect.y + rect.height, old.y + old.height);

    result->hgr = clip->hgr;
    for (int y = top; y < bottom && left < right; y++)
        memcpy(mp_clip_row(result, y - rect.y) + left - rect.x,
               mp_clip_row(clip, y - old.y) + left - old.x, right - left);
    return result;
}

MpRect mp_clip_get_bounds(const MpClip *clip)
{
    MpRect bounds = {0};

    for (int y = 0; y < clip->rect.height; y++) {
        const MpInk *row = mp_clip_row(clip, y);
        int left = 0, right = clip->rect.width;

        while (left < right && !row[left])
            left++;
        while (left < right && !row[right - 1])
            right--;
        if (left < right)
            bounds = mp_rect_union(
                bounds, (MpRect){clip->rect.x + left, clip->rect.y + y, right - left, 1});
    }
    return bounds;
}

void mp_clip_adapt(MpClip *clip, MpMode mode)
{
    MpInk nearest[MP_N_INKS] = {0};

    if (clip->hgr == mp_mode_is_hgr(mode))
        return;
    clip->hgr = mp_mode_is_hgr(mode);
    clip->step = MAX(clip->step, mp_ink_unit(MP_INK_DOT_WHITE, mode));
    for (int ink = 0; ink < MP_N_INKS; ink++)
        if (mp_ink_lays_dots(ink))
            nearest[ink] = mp_ink_for_mode(ink, clip->hgr ? MP_MODE_HGR : MP_MODE_COLOR);
    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        clip->inks[i] = nearest[mp_ink_plain(clip->inks[i])];
}

void mp_clip_draw(const MpClip *clip, MpPlate *plate, int x, int y, MpInk transparent)
{
    gboolean shows[MP_N_INKS] = {0};

    for (int ink = 0; ink < MP_N_INKS; ink++) {
        gboolean left_out =
            transparent && mp_ink_lays_dots(ink) && mp_ink_color(ink) == mp_ink_color(transparent);

        shows[ink] = ink != MP_INK_NONE && !left_out;
    }
    for (int row = MAX(0, -y); row < MIN(clip->rect.height, MP_HEIGHT - y); row++) {
        const MpInk *from = mp_clip_row(clip, row);
        MpInk *to = mp_plate_edit_row(plate, y + row);

        for (int i = MAX(0, -x), end = MIN(clip->rect.width, MP_WIDTH - x); i < end; i++)
            to[x + i] = shows[mp_ink_plain(from[i])] ? from[i] : to[x + i];
    }
}
