/* Regular fills: the small tile that best shows a color on a display. */
#pragma once

#include "convert/options.h"
#include "image/light.h"
#include "ink/clip.h"

enum {
    MP_FILL_DOTS = 8,
    MP_FILL_ROWS = 4,
};

MpLab mp_lab_from_rgb(MpRgb rgb);

/* In about the units of CIEDE2000, but minding more when a color turns dull. */
float mp_lab_distance(MpLab a, MpLab b);

/* It is anchored to the picture. */
typedef struct {
    MpInk inks[MP_FILL_ROWS][MP_FILL_DOTS];
    float light[MP_FILL_ROWS][MP_FILL_DOTS][3]; /* As it shows. */
    MpLab lab;                                  /* What that blends to. */
    MpRgb rgb;
} MpFill;

/* Its ink on a dot of the screen or beyond. With blocks, each of its pixels is one of those. */
static inline MpInk mp_fill_get_ink(const MpFill *fill, MpMode mode, MpPoint at)
{
    const MpKind *kind = mp_kind(mode);
    int x = kind->has_blocks ? mp_floor_div(at.x, kind->pixel_dots) * MP_PIXEL_DOTS : at.x;

    return fill
        ->inks[(guint)mp_floor_div(at.y, kind->rows) % MP_FILL_ROWS][(guint)x % MP_FILL_DOTS];
}

/* A fill beside the one that is sought, and how far from it that should stay. */
typedef struct {
    MpLab lab;
    float distance;
    int order; /* 1 if the one sought should be the lighter, -1 if the darker, or else 0. */
} MpRival;

/* For a color that has `fill` and lies beside `own`: the fills should be parted by most of what
 * parts the colors, but need be by no more than `most`. */
MpRival mp_make_rival(MpRgb own, MpRgb other, const MpFill *fill, float most);

typedef struct MpFiller MpFiller;

MpFiller *mp_filler_new(MpMode mode, const MpLook *look);
void mp_filler_free(MpFiller *filler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFiller, mp_filler_free)

void mp_filler_find(const MpFiller *filler, MpRgb wanted, const MpRival *rivals, int count,
                    MpFill *fill);

/* Two inks in alternate rows, or one if `is_single`. It is the same in each column of pixels. */
void mp_filler_find_striped(const MpFiller *filler, MpRgb wanted, const MpRival *rivals, int count,
                            gboolean is_single, MpFill *fill);

/* The nearest single ink, as a thin line needs. */
void mp_filler_find_solid(const MpFiller *filler, MpRgb wanted, const MpRival *rivals, int count,
                          MpFill *fill);

/* The same for painting: a clip to repeat. */
MpClip *mp_fill_make_clip(MpRgb wanted, MpMode mode, const MpLook *look);

/* A filler can keep what a color was given, for that color and those very like it. */
void mp_filler_remember(MpFiller *filler, MpRgb color, const MpFill *fill);
gboolean mp_filler_recall(const MpFiller *filler, MpRgb color, MpFill *fill);
