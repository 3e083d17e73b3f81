/* A piece lifted from a picture. It holds inks rather than bits, so its colors survive being
 * moved, flipped, turned and scaled. */
#pragma once

#include "ink/sheet.h"

/* Free with g_free(). */
typedef struct {
    MpRect rect; /* Where it came from. */
    int step;    /* It moves by this many dots: a pixel's four if it holds any color. */
    gboolean hgr;
    MpInk inks[]; /* Row by row; MP_INK_NONE where it has a hole. */
} MpClip;

/* Flags. The axes are swapped first. */
typedef enum {
    MP_FLIP_ACROSS = 1,
    MP_FLIP_DOWN = 2,
    MP_SWAP_AXES = 4,
} MpOrientation;

MpClip *mp_clip_new(MpRect rect, int step);
MpClip *mp_clip_copy(const MpClip *clip);

static inline MpInk *mp_clip_row(const MpClip *clip, int y)
{
    return (MpInk *)clip->inks + y * clip->rect.width;
}

/* `selection` must not be empty. */
MpClip *mp_clip_lift(const MpPicture *picture, const MpSheet *selection);

/* `width` is a multiple of the clip's step. */
MpClip *mp_clip_transform(const MpClip *clip, int orientation, int width, int height);

/* Makes a clip from the other kind of picture fit for `mode`. */
void mp_clip_adapt(MpClip *clip, MpMode mode);

/* Draws with the top left at `x`, `y`. Inks that look like `transparent` are left out. */
void mp_clip_draw(const MpClip *clip, MpSheet *sheet, int x, int y, MpInk transparent);

/* For the clipboard. Bytes that are not a clip give NULL. */
GBytes *mp_clip_to_bytes(const MpClip *clip);
MpClip *mp_clip_from_bytes(GBytes *bytes);
