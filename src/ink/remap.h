/* A table from ink to ink. */
#pragma once

#include "ink/clip.h"

/* A plain value, by plain ink. MP_INK_NONE leaves an ink as it is, so all zeros changes nothing. */
typedef struct {
    MpInk to[MP_N_INKS];
} MpRemap;

/* Whether one ink of a mode may become another. A dot is too small to be a color. */
static inline gboolean mp_remap_allows(MpInk from, MpInk to)
{
    return mp_ink_lays_dots(from) && mp_ink_lays_dots(to) &&
           (mp_ink_is_color(from) || mp_ink_is_dot(to));
}

/* Hi-res has two blacks and two whites, which look alike. This gives the one that stands for both.
 */
MpInk mp_remap_get_key(MpInk ink);

/* Whether a picture in `mode` can be seen to have this ink of that mode, so that it needs a row. */
static inline gboolean mp_remap_is_listed(MpInk ink, MpMode mode)
{
    return mp_remap_get_key(ink) == ink &&
           (mp_ink_is_dot(ink) ? mp_mode_is_mono(mode) || mode == MP_MODE_MIXED
                               : mp_ink_is_color(ink));
}

/* What any ink becomes, or MP_INK_NONE if it stays. */
static inline MpInk mp_remap_find(const MpRemap *remap, MpInk ink)
{
    return remap->to[mp_remap_get_key(ink)] == mp_remap_get_key(ink)
               ? MP_INK_NONE
               : remap->to[mp_remap_get_key(ink)];
}

/* The same for an ink of a clip or a layer, with the bit 7 that the new one needs. It gives `ink`
 * if that stays. */
MpInk mp_remap_apply(const MpRemap *remap, MpInk ink, MpMode mode);
void mp_remap_clip(const MpRemap *remap, MpClip *clip, MpMode mode);
