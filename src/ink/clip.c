#include "ink/clip.h"

enum {
    CLIP_VERSION = 1,
    HEADER_WORDS = 7,
    LARGEST_SIDE = 4 * MP_WIDTH,
};

static gsize get_area(const MpClip *clip)
{
    return (gsize)clip->rect.width * clip->rect.height;
}

MpClip *mp_clip_new(MpRect rect, int step)
{
    MpClip *clip = g_malloc0(sizeof *clip + (gsize)rect.width * rect.height);

    clip->rect = rect;
    clip->step = step;
    return clip;
}

MpClip *mp_clip_copy(const MpClip *clip)
{
    return g_memdup2(clip, sizeof *clip + get_area(clip));
}

/* Two lit hi-res bits are white even when they lie in two pixels, and must stay together. */
static void split_hgr_whites(const MpRow *row, MpInk inks[MP_WIDTH])
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        gboolean left = x > 0 && row->dots[x - 1] && row->dots[x],
                 right = x + 4 < MP_WIDTH && row->dots[x + 3] && row->dots[x + 4];

        for (int i = x; (left || right) && i < x + MP_PIXEL_DOTS; i++)
            inks[i] = MP_INK_DOT_BLACK + row->dots[i];
    }
}

static int get_step(const MpSheet *inks, MpMode mode)
{
    for (int y = inks->top; y < inks->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            if (mp_ink_is_color(inks->inks[y][x]))
                return MP_PIXEL_DOTS;
    return mode == MP_MODE_HGR ? MP_PIXEL_DOTS : mp_ink_unit(MP_INK_DOT_WHITE, mode);
}

MpClip *mp_clip_lift(const MpPicture *picture, const MpSheet *selection)
{
    g_autofree MpSheet *lifted = g_new0(MpSheet, 1);
    gboolean carries = picture->mode == MP_MODE_MIXED || mp_mode_is_hgr(picture->mode);

    for (int y = selection->top; y < selection->bottom; y++) {
        MpInk *inks = mp_sheet_edit_row(lifted, y);
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_inks_read_row(picture, y, inks);
        if (picture->mode == MP_MODE_HGR)
            split_hgr_whites(&row, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            inks[x] =
                selection->inks[y][x] ? inks[x] | carries * mp_ink_carry(row.bit7[x]) : MP_INK_NONE;
    }
    MpRect rect = mp_sheet_get_bounds(lifted);
    int step = get_step(lifted, picture->mode),
        right = (rect.x + rect.width + step - 1) / step * step;

    rect.x -= rect.x % step;
    rect.width = right - rect.x;

    MpClip *clip = mp_clip_new(rect, step);

    clip->hgr = mp_mode_is_hgr(picture->mode);
    for (int y = 0; y < rect.height; y++)
        memcpy(mp_clip_row(clip, y), lifted->inks[rect.y + y] + rect.x, rect.width);
    return clip;
}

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

/* A pixel is all one color, or has none. */
static void mend_pixel(MpInk *pixel, gboolean mirrored)
{
    MpInk center = pixel[2];

    /* A mono pixel that straddles into a color byte becomes a color when mirrored, and a color
     * keeps the order of its dots. So must this one, for a second flip to bring it back. */
    if (mirrored && mp_ink_is_dot(pixel[0]) && mp_ink_is_dot(pixel[3]) &&
        (pixel[0] ^ pixel[3]) & MP_INK_CARRIED_BIT7) {
        for (int i = 0; i < 2 && pixel[1] && pixel[2]; i++) {
            MpInk difference = mp_ink_plain(pixel[i] ^ pixel[3 - i]);

            pixel[i] ^= difference;
            pixel[3 - i] ^= difference;
        }
    }
    for (int i = 0; i < MP_PIXEL_DOTS; i++)
        if ((mp_ink_is_color(center) || mp_ink_is_color(pixel[i])) &&
            mp_ink_plain(pixel[i]) != mp_ink_plain(center))
            pixel[i] = center;
}

/* A hi-res bit has the hue of its column, and so has the gap between two lit bits. Mirroring about
 * a bit keeps every column even or odd; the last bit has no partner, and stays. */
static void mirror_hgr_row(const MpInk *from, MpInk *to, int width)
{
    for (int x = 0; x < width; x += 2) {
        int other = (2 * width - MP_PIXEL_DOTS - x) % width;
        MpInk ink = from[other];

        to[x] = to[x + 1] =
            ink ? (ink - mp_ink_plain(ink)) | (MP_INK_DOT_BLACK + mp_ink_dot(ink, other))
                : MP_INK_NONE;
    }
    /* A lit bit that stands alone is a color again, with the other bit of its pixel. */
    for (int x = 0; x < width; x += 2) {
        int first = x - x % MP_PIXEL_DOTS,
            color = MP_INK_HGR + (to[x] & MP_INK_CARRIED_BIT7 ? 4 : 0) + (x == first ? 2 : 1);

        if (mp_ink_plain(to[x]) == MP_INK_DOT_WHITE && to[x ^ 2] &&
            !(x > 0 && mp_ink_dot(to[x - 1], x - 1)) &&
            !(x + 2 < width && mp_ink_dot(to[x + 2], x + 2)))
            for (int i = first; i < first + MP_PIXEL_DOTS; i++)
                to[i] += color - mp_ink_plain(to[i]);
    }
}

MpClip *mp_clip_transform(const MpClip *clip, int orientation, int width, int height)
{
    MpClip *result = mp_clip_new((MpRect){clip->rect.x, clip->rect.y, width, height}, clip->step);
    gboolean swapped = (orientation & MP_SWAP_AXES) != 0;
    int counts[] = {clip->rect.width, clip->rect.height}, strides[] = {1, clip->rect.width};
    g_autofree int *columns = map_axis(width, clip->hgr ? 2 : 1, counts[swapped], strides[swapped],
                                       orientation & MP_FLIP_ACROSS);
    g_autofree int *rows =
        map_axis(height, 1, counts[!swapped], strides[!swapped], orientation & MP_FLIP_DOWN);
    gboolean mirrored = clip->step == MP_PIXEL_DOTS && !swapped && orientation & MP_FLIP_ACROSS &&
                        width == clip->rect.width;

    result->hgr = clip->hgr;
    for (int y = 0; y < height; y++) {
        MpInk *inks = mp_clip_row(result, y);

        if (mirrored && clip->hgr) {
            mirror_hgr_row(clip->inks + rows[y], inks, width);
            continue;
        }
        for (int x = 0; x < width; x++)
            inks[x] = clip->inks[rows[y] + columns[x]];
        for (int x = 0; clip->step == MP_PIXEL_DOTS && x + MP_PIXEL_DOTS <= width;
             x += MP_PIXEL_DOTS)
            mend_pixel(inks + x, mirrored);
    }
    return result;
}

void mp_clip_adapt(MpClip *clip, MpMode mode)
{
    MpInk nearest[MP_N_INKS] = {0};

    if (clip->hgr == mp_mode_is_hgr(mode))
        return;
    clip->hgr = !clip->hgr;
    clip->step = MAX(clip->step, mp_ink_unit(MP_INK_DOT_WHITE, mode));
    for (int ink = MP_INK_DOT_BLACK; ink < MP_N_INKS; ink++)
        nearest[ink] = mp_ink_for_mode(ink, clip->hgr ? MP_MODE_HGR : MP_MODE_COLOR);
    for (gsize i = 0; i < get_area(clip); i++)
        clip->inks[i] = nearest[mp_ink_plain(clip->inks[i])];
}

void mp_clip_draw(const MpClip *clip, MpSheet *sheet, int x, int y, MpInk transparent)
{
    gboolean shows[MP_N_INKS] = {0};

    for (int ink = MP_INK_BRUSH; ink < MP_N_INKS; ink++)
        shows[ink] =
            !transparent || ink == MP_INK_BRUSH || mp_ink_color(ink) != mp_ink_color(transparent);
    for (int row = MAX(0, -y); row < MIN(clip->rect.height, MP_HEIGHT - y); row++) {
        const MpInk *from = mp_clip_row(clip, row);
        MpInk *to = mp_sheet_edit_row(sheet, y + row);

        for (int i = MAX(0, -x), end = MIN(clip->rect.width, MP_WIDTH - x); i < end; i++)
            to[x + i] = shows[mp_ink_plain(from[i])] ? from[i] : to[x + i];
    }
}

GBytes *mp_clip_to_bytes(const MpClip *clip)
{
    gint16 header[HEADER_WORDS] = {CLIP_VERSION,      clip->rect.x, clip->rect.y, clip->rect.width,
                                   clip->rect.height, clip->step,   clip->hgr};
    GByteArray *out = g_byte_array_new();

    for (int i = 0; i < HEADER_WORDS; i++)
        header[i] = GINT16_TO_LE(header[i]);
    g_byte_array_append(out, (guint8 *)header, sizeof header);
    return g_byte_array_free_to_bytes(g_byte_array_append(out, clip->inks, get_area(clip)));
}

MpClip *mp_clip_from_bytes(GBytes *bytes)
{
    gint16 header[HEADER_WORDS];
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);

    if (size <= sizeof header)
        return NULL;
    memcpy(header, data, sizeof header);
    for (int i = 0; i < HEADER_WORDS; i++)
        header[i] = GINT16_FROM_LE(header[i]);

    MpRect rect = {header[1], header[2], header[3], header[4]};

    if (header[0] != CLIP_VERSION || rect.width < 1 ||
        MAX(rect.width, rect.height) > LARGEST_SIDE ||
        (gint64)rect.width * rect.height != (gint64)(size - sizeof header) || header[5] < 1 ||
        MP_PIXEL_DOTS % header[5] != 0 || rect.width % header[5] != 0)
        return NULL;
    MpClip *clip = mp_clip_new(rect, header[5]);

    clip->hgr = header[6] != 0;
    for (gsize i = 0; i < get_area(clip); i++) {
        MpInk ink = data[sizeof header + i], plain = mp_ink_plain(ink);

        /* Another program can put any bytes on the clipboard. */
        if (mp_ink_is_dot(ink) || (mp_ink_is_color(ink) && (plain < MP_INK_COLOR) == clip->hgr))
            clip->inks[i] = plain | (ink & MP_INK_CARRIED ? mp_ink_carry(ink >> 7) : 0);
    }
    return clip;
}
