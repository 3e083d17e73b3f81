/* A piece lifted from a picture. It holds inks rather than bits, so its colors survive being
 * moved, flipped, turned and scaled. */
#pragma once

#include "ink/mask.h"
#include "ink/plate.h"

/* Free with g_free(). */
typedef struct {
    MpRect rect;  /* Its place on the picture, which it can reach off. */
    int step;     /* It moves by this many dots: a pixel's four if it holds any color. */
    MpMode kind;  /* The first mode of the kind that its inks are for. */
    MpInk inks[]; /* Row by row; MP_INK_NONE where it has a hole. */
} MpClip;

MpClip *mp_clip_new(MpRect rect, int step);
MpClip *mp_clip_copy(const MpClip *clip);

/* Whether they have the same inks, wherever they are. */
gboolean mp_clip_equal(const MpClip *a, const MpClip *b);

static inline gsize mp_clip_count_dots(const MpClip *clip)
{
    return (gsize)clip->rect.width * clip->rect.height;
}

static inline MpInk *mp_clip_row(const MpClip *clip, int y)
{
    return (MpInk *)clip->inks + y * clip->rect.width;
}

/* `selection` must not be empty. */
MpClip *mp_clip_lift(const MpPicture *picture, const MpMask *selection);

/* The inks that it has on row `y` of the picture. */
void mp_clip_get_row(const MpClip *clip, int y, MpInk inks[MP_WIDTH]);

/* What it has within `rect`, which may also be larger. */
MpClip *mp_clip_crop(const MpClip *clip, MpRect rect);

/* The smallest rectangle around its inks; zero wide if there is none. */
MpRect mp_clip_get_bounds(const MpClip *clip);

/* The smallest move that keeps the look of its inks. */
int mp_clip_find_step(const MpClip *clip, MpMode mode);

/* Each takes the clip over, and gives it or a new one. The first makes it fit for `mode`, whatever
 * kind it is from. The second makes one of a kind that has blocks keep to whole ones. */
MpClip *mp_clip_adapt(MpClip *clip, MpMode mode);
MpClip *mp_clip_snap(MpClip *clip);

/* By how many dots and rows it moves. */
static inline MpPoint mp_clip_get_step(const MpClip *clip)
{
    return (MpPoint){clip->step, mp_mode_rows(clip->kind)};
}

/* Draws with the top left at `x`, `y`. Inks that look like `transparent` are left out. */
void mp_clip_draw(const MpClip *clip, MpPlate *plate, int x, int y, MpInk transparent);
