#include "ink/clipboard.h"

#include "base/bytes.h"

enum {
    CLIP_VERSION = 1,
    LARGEST_SIDE = 4 * MP_WIDTH,

    /* Signed words, and then the inks. */
    AT_VERSION = 0,
    AT_X = 2,
    AT_Y = 4,
    AT_WIDTH = 6,
    AT_HEIGHT = 8,
    AT_STEP = 10,
    AT_HGR = 12,
    AT_INKS = 14,
};

GBytes *mp_clip_to_bytes(const MpClip *clip)
{
    gsize size = AT_INKS + mp_clip_count_dots(clip);
    guint8 *data = g_malloc(size);

    mp_put16(data + AT_VERSION, CLIP_VERSION);
    mp_put16(data + AT_X, clip->rect.x);
    mp_put16(data + AT_Y, clip->rect.y);
    mp_put16(data + AT_WIDTH, clip->rect.width);
    mp_put16(data + AT_HEIGHT, clip->rect.height);
    mp_put16(data + AT_STEP, clip->step);
    mp_put16(data + AT_HGR, clip->hgr);
    memcpy(data + AT_INKS, clip->inks, mp_clip_count_dots(clip));
    return g_bytes_new_take(data, size);
}

/* Another program can put any bytes on the clipboard. */
static MpInk read_ink(guint8 byte, gboolean hgr)
{
    MpInk ink = mp_ink_plain(byte);
    gboolean of_hgr = ink < MP_INK_COLOR;

    if (!mp_ink_lays_dots(ink) || (mp_ink_is_color(ink) && of_hgr != hgr))
        return MP_INK_NONE;
    return byte & MP_INK_CARRIED ? ink | mp_ink_carry((byte & MP_INK_CARRIED_BIT7) != 0) : ink;
}

MpClip *mp_clip_from_bytes(GBytes *bytes)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);

    if (size <= AT_INKS || mp_get16(data + AT_VERSION) != CLIP_VERSION)
        return NULL;
    MpRect rect = {(gint16)mp_get16(data + AT_X), (gint16)mp_get16(data + AT_Y),
                   mp_get16(data + AT_WIDTH), mp_get16(data + AT_HEIGHT)};
    int step = mp_get16(data + AT_STEP);

    if (MAX(rect.width, rect.height) > LARGEST_SIDE ||
        (gsize)rect.width * rect.height != size - AT_INKS)
        return NULL;
    if (step == 0 || MP_PIXEL_DOTS % step != 0 || rect.width % step != 0)
        return NULL;
    MpClip *clip = mp_clip_new(rect, step);

    clip->hgr = mp_get16(data + AT_HGR) != 0;
    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        clip->inks[i] = read_ink(data[AT_INKS + i], clip->hgr);
    return clip;
}
