/* A clip that hovers over the picture. It is always drawn from the original, so no number of
 * turns and scalings wears it down. */
#pragma once

#include "ink/clip.h"

typedef enum {
    MP_TRANSFORM_FLIP_ACROSS,
    MP_TRANSFORM_FLIP_DOWN,
    MP_TRANSFORM_TURN_RIGHT,
    MP_TRANSFORM_TURN_LEFT,
    MP_TRANSFORM_DOUBLE,
    MP_TRANSFORM_HALVE,
} MpTransform;

extern const MpName mp_transforms[];

typedef struct {
    MpClip *source;
    MpClip *shown; /* Its rectangle is where it is now. */
    int orientation;
    double x, y, width, height; /* Before rounding; all in dot widths, so a row counts two. */
} MpFloating;

/* Takes `clip` over. */
MpFloating *mp_floating_new(MpClip *clip);
void mp_floating_free(MpFloating *floating);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFloating, mp_floating_free)

/* Rounds to the clip's step, and keeps some of it on the picture. */
void mp_floating_place(MpFloating *floating, MpRect rect);

/* About its center. */
void mp_floating_transform(MpFloating *floating, MpTransform transform);

/* Whether it is just as and where it was lifted. */
gboolean mp_floating_is_home(const MpFloating *floating);
