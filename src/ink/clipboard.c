#include "ink/clipboard.h"

#include "base/bytes.h"

enum {
    CLIP_VERSION = 1,
    BLOCKS_VERSION = 2, /* For the kinds that have blocks. */
    LARGEST_SIDE = 4 * MP_WIDTH,

    /* Signed words, and then the inks. */
    AT_VERSION = 0,
    AT_X = 2,
    AT_Y = 4,
    AT_WIDTH = 6,
    AT_HEIGHT = 8,
    AT_STEP = 10,
    AT_KIND = 12,
    AT_INKS = 14,
};

/* By the number that is stored. */
static const MpMode kinds[] = {MP_MODE_COLOR, MP_MODE_HGR, MP_MODE_GR, MP_MODE_DGR};

static int number_kind(MpMode kind)
{
    int number = G_N_ELEMENTS(kinds) - 1;

    while (number > 0 && kinds[number] != kind)
        number--;
    return number;
}

GBytes *mp_clip_to_bytes(const MpClip *clip)
{
    gsize size = AT_INKS + mp_clip_count_dots(clip);
    guint8 *data = g_malloc(size);

    mp_put16(data + AT_VERSION, mp_mode_has_blocks(clip->kind) ? BLOCKS_VERSION : CLIP_VERSION);
    mp_put16(data + AT_X, clip->rect.x);
    mp_put16(data + AT_Y, clip->rect.y);
    mp_put16(data + AT_WIDTH, clip->rect.width);
    mp_put16(data + AT_HEIGHT, clip->rect.height);
    mp_put16(data + AT_STEP, clip->step);
    mp_put16(data + AT_KIND, number_kind(clip->kind));
    memcpy(data + AT_INKS, clip->inks, mp_clip_count_dots(clip));
    return g_bytes_new_take(data, size);
}

/* Another program can put any bytes on the clipboard. */
static MpInk read_ink(guint8 byte, MpMode kind)
{
    MpInk ink = mp_ink_plain(byte);
    gboolean of_hgr = ink < MP_INK_COLOR;

    if (!mp_ink_lays_dots(ink) || (mp_ink_is_color(ink) && of_hgr != mp_mode_has_pairs(kind)))
        return MP_INK_NONE;
    return byte & MP_INK_CARRIED ? ink | mp_ink_carry((byte & MP_INK_CARRIED_BIT7) != 0) : ink;
}

MpClip *mp_clip_from_bytes(GBytes *bytes)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);

    if (size <= AT_INKS || mp_get16(data + AT_VERSION) < CLIP_VERSION ||
        mp_get16(data + AT_VERSION) > BLOCKS_VERSION ||
        mp_get16(data + AT_KIND) >= G_N_ELEMENTS(kinds))
        return NULL;

    MpMode kind = kinds[mp_get16(data + AT_KIND)];
    MpRect rect = {(gint16)mp_get16(data + AT_X), (gint16)mp_get16(data + AT_Y),
                   mp_get16(data + AT_WIDTH), mp_get16(data + AT_HEIGHT)};
    int step = mp_get16(data + AT_STEP);

    if (MAX(rect.width, rect.height) > LARGEST_SIDE ||
        (gsize)rect.width * rect.height != size - AT_INKS)
        return NULL;
    if (step == 0 || mp_kind(kind)->pixel_dots % step != 0 || rect.width % step != 0)
        return NULL;
    MpClip *clip = mp_clip_new(rect, step);

    clip->kind = kind;
    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        clip->inks[i] = read_ink(data[AT_INKS + i], kind);
    return mp_clip_snap(clip);
}
