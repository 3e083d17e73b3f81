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
    if (mode == MP_MODE_HGR || mp_mode_has_blocks(mode))
        return mp_mode_pixel_dots(mode);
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

    rows->kind = mp_kind(picture->mode)->first;
    for (int i = 0; i < rect.height; i++)
        lift_row(picture, rect.y + i, selection->dots[rect.y + i], mp_clip_row(rows, i));
    rows->step = mp_clip_find_step(rows, picture->mode);

    /* The sides move out to whole steps. */
    int right = (rect.x + rect.width + rows->step - 1) / rows->step * rows->step;

    rect.x -= rect.x % rows->step;
    rect.width = right - rect.x;
    return mp_clip_snap(mp_clip_crop(rows, rect));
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

    result->kind = clip->kind;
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

/* The ink that most of `square` has. A quarter of it is enough for there to be any. */
static MpInk find_commonest(const MpClip *clip, MpRect square)
{
    MpRect part = mp_rect_intersect(square, clip->rect);
    int counts[MP_N_INKS] = {0}, inked = 0;
    MpInk best = MP_INK_NONE;

    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x++) {
            MpInk ink = mp_clip_row(clip, y - clip->rect.y)[x - clip->rect.x];

            if (!mp_ink_lays_dots(ink))
                continue;
            inked++;
            if (++counts[mp_ink_plain(ink)] > counts[mp_ink_plain(best)])
                best = ink;
        }
    }
    return 4 * inked >= square.width * square.height ? best : MP_INK_NONE;
}

/* What it has at the dot that speaks for a block. */
static MpInk find_middle(const MpClip *clip, MpRect block)
{
    MpPoint at = {block.x + block.width / 2, block.y};

    return mp_rect_contains(clip->rect, at)
               ? mp_clip_row(clip, at.y - clip->rect.y)[at.x - clip->rect.x]
               : MP_INK_NONE;
}

/* Takes the clip over, and gives one of whole pixels of its kind. */
static MpClip *resample(MpClip *clip, MpInk (*choose)(const MpClip *clip, MpRect pixel))
{
    MpPoint size = mp_mode_get_pixel(clip->kind);
    MpRect rect = mp_rect_round_out(clip->rect, size);
    MpClip *result = mp_clip_new(rect, size.x);

    result->kind = clip->kind;
    for (int y = 0; y < rect.height; y += size.y) {
        for (int x = 0; x < rect.width; x += size.x) {
            MpInk ink = choose(clip, (MpRect){rect.x + x, rect.y + y, size.x, size.y});

            for (int row = y; row < y + size.y; row++)
                memset(mp_clip_row(result, row) + x, ink, size.x);
        }
    }
    g_free(clip);
    return result;
}

MpClip *mp_clip_snap(MpClip *clip)
{
    return mp_mode_has_blocks(clip->kind) ? resample(clip, find_middle) : clip;
}

MpClip *mp_clip_adapt(MpClip *clip, MpMode mode)
{
    gboolean keeps_dots = !mp_mode_has_blocks(mode) && !mp_mode_has_blocks(clip->kind);
    MpInk nearest[MP_N_INKS] = {0};

    if (mp_same_kind(clip->kind, mode))
        return mp_clip_snap(clip);
    clip->kind = mp_kind(mode)->first;
    clip->step = MAX(clip->step, mp_mode_bit_dots(mode));
    for (int ink = 0; ink < MP_N_INKS; ink++)
        if (mp_ink_lays_dots(ink))
            nearest[ink] = mp_ink_for_mode(ink, clip->kind);
    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        clip->inks[i] = nearest[mp_ink_plain(clip->inks[i])];
    return keeps_dots ? clip : resample(clip, find_commonest);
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
