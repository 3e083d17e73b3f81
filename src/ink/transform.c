#include "ink/transform.h"

/* For each of `count` places, `grain` at a time, the offset of the source's sample there. */
static int *map_axis(int count, int grain, int source_count, int stride, gboolean flipped)
{
    int *offsets = g_new(int, count);

    for (int i = 0; i < count; i++) {
        int at = (gint64)(2 * (i - i % grain) + grain) * source_count / (2 * count);

        offsets[i] = (flipped ? source_count - 1 - at : at) * stride;
    }
    return offsets;
}

/* A mono pixel that straddles into a color byte becomes a color when mirrored, and a color keeps
 * the order of its dots. So must this one, for a second flip to bring it back. */
static void unmirror_straddler(MpInk *pixel)
{
    gboolean straddles = mp_ink_is_dot(pixel[0]) && mp_ink_is_dot(pixel[3]) &&
                         (pixel[0] & MP_INK_CARRIED_BIT7) != (pixel[3] & MP_INK_CARRIED_BIT7);

    if (!straddles || !pixel[1] || !pixel[2])
        return;
    /* The dots change places; the bits 7 stay. */
    for (int i = 0; i < 2; i++) {
        MpInk left = pixel[i], right = pixel[3 - i];

        pixel[i] = mp_ink_like(right, left);
        pixel[3 - i] = mp_ink_like(left, right);
    }
}

void mp_mend_pixel(MpInk *pixel)
{
    MpInk center = pixel[2];

    for (int i = 0; i < MP_PIXEL_DOTS; i++)
        if ((mp_ink_is_color(center) || mp_ink_is_color(pixel[i])) &&
            mp_ink_plain(pixel[i]) != mp_ink_plain(center))
            pixel[i] = center;
}

/* Makes each lit hi-res bit that stands alone a color again, with the other bit of its pixel. */
static void color_lone_bits(MpInk *inks, int width)
{
    for (int x = 0; x < width; x += 2) {
        int first = x - x % MP_PIXEL_DOTS;
        gboolean even = x == first, whole = inks[even ? x + 2 : first] != MP_INK_NONE;
        gboolean lit_before = x > 0 && mp_ink_dot(inks[x - 1], x - 1);
        gboolean lit_after = x + 2 < width && mp_ink_dot(inks[x + 2], x + 2);

        if (mp_ink_plain(inks[x]) != MP_INK_DOT_WHITE || !whole || lit_before || lit_after)
            continue;
        /* HCOLOR counts 4 for bit 7, 2 for the even bit and 1 for the odd. */
        MpInk color = MP_INK_HGR + (inks[x] & MP_INK_CARRIED_BIT7 ? 4 : 0) + (even ? 2 : 1);

        for (int i = first; i < first + MP_PIXEL_DOTS; i++)
            inks[i] = mp_ink_like(color, inks[i]);
    }
}

/* A hi-res bit has the hue of its column, and so has the gap between two lit bits. Mirroring about
 * a bit keeps every column even or odd; the last bit has no partner, and stays. */
static void mirror_hgr_row(const MpInk *from, MpInk *to, int width)
{
    for (int x = 0; x < width; x += 2) {
        int other = (2 * width - MP_PIXEL_DOTS - x) % width;
        MpInk ink = from[other];

        to[x] = to[x + 1] =
            ink ? mp_ink_like(mp_dot_ink(mp_ink_dot(ink, other)), ink) : MP_INK_NONE;
    }
    color_lone_bits(to, width);
}

MpClip *mp_clip_transform(const MpClip *clip, int orientation, int width, int height)
{
    MpClip *result = mp_clip_new((MpRect){clip->rect.x, clip->rect.y, width, height}, clip->step);
    gboolean swapped = (orientation & MP_SWAP_AXES) != 0;
    int counts[] = {clip->rect.width, clip->rect.height}, strides[] = {1, clip->rect.width};
    g_autofree int *columns = map_axis(width, mp_mode_bit_dots(clip->kind), counts[swapped],
                                       strides[swapped], orientation & MP_FLIP_ACROSS);
    g_autofree int *rows = map_axis(height, mp_mode_rows(clip->kind), counts[!swapped],
                                    strides[!swapped], orientation & MP_FLIP_DOWN);
    gboolean mirrored = clip->step == MP_PIXEL_DOTS && !swapped && orientation & MP_FLIP_ACROSS &&
                        width == clip->rect.width;

    result->kind = clip->kind;
    for (int y = 0; y < height; y++) {
        MpInk *inks = mp_clip_row(result, y);

        if (mirrored && mp_mode_has_pairs(clip->kind)) {
            mirror_hgr_row(clip->inks + rows[y], inks, width);
            continue;
        }
        for (int x = 0; x < width; x++)
            inks[x] = clip->inks[rows[y] + columns[x]];
        if (clip->step != MP_PIXEL_DOTS)
            continue;
        for (int x = 0; x + MP_PIXEL_DOTS <= width; x += MP_PIXEL_DOTS) {
            if (mirrored)
                unmirror_straddler(inks + x);
            mp_mend_pixel(inks + x);
        }
    }
    return result;
}
