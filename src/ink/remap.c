#include "ink/remap.h"

MpInk mp_remap_get_key(MpInk ink)
{
    ink = mp_ink_plain(ink);
    return ink == MP_INK_HGR + 4 || ink == MP_INK_HGR + 7 ? ink - 4 : ink;
}

MpInk mp_remap_apply(const MpRemap *remap, MpInk ink, MpMode mode)
{
    MpInk to = mp_remap_find(remap, ink);
    gboolean has_pairs = mp_mode_has_pairs(mode);

    if (!to)
        return ink;
    if (!(ink & MP_INK_CARRIED) ||
        (has_pairs ? mp_ink_is_dot(to) : mp_ink_is_dot(to) == mp_ink_is_dot(ink)))
        return mp_ink_like(to, ink);
    return to | (ink & MP_INK_REACH) |
           mp_ink_carry(has_pairs ? to >= MP_INK_HGR + 4 : mp_ink_is_color(to));
}

void mp_remap_clip(const MpRemap *remap, MpClip *clip, MpMode mode)
{
    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        clip->inks[i] = mp_remap_apply(remap, clip->inks[i], mode);
}
