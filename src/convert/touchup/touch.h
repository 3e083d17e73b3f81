/* A touch is one step of a picture's touch-up, kept so that it can be made again on a new
 * conversion. It is reference counted, never changed once made, and leads back to all the earlier
 * ones. */
#pragma once

#include "base/names.h"
#include "convert/options.h"
#include "ink/weights.h"

/* Files have these numbers, and those of the kinds. */
typedef enum {
    MP_ADJUST_BRIGHTNESS = 0,
    MP_ADJUST_CONTRAST = 1,
    MP_ADJUST_SATURATION = 2,
    MP_ADJUST_WARMTH = 3,
    MP_ADJUST_SHARPEN = 4,
    MP_ADJUST_SOFTEN = 5,
    MP_ADJUST_CALM = 6,
    MP_ADJUST_MONO = 7, /* These two are for Chat Mauve. */
    MP_ADJUST_COLOR = 8,
    MP_N_ADJUSTMENTS,
} MpAdjustment;

extern const MpName mp_adjustments[];

/* docs/project-format.md gives the values and the planes of each. */
typedef enum {
    MP_TOUCH_SOLVED = 0,  /* It changes nothing, and says that all was solved for a display. */
    MP_TOUCH_DERIVED = 1, /* The source itself, as worked out from the dots. */
    MP_TOUCH_PAINT = 2,   /* Inks, which stay where they are. The rest follow the image. */
    MP_TOUCH_ADJUST = 3,
    MP_TOUCH_CLONE = 4,
    MP_TOUCH_RESTORE = 5,
    MP_TOUCH_TINT = 6,
    MP_TOUCH_FILL = 7,
    MP_TOUCH_CUT = 8,
    MP_N_TOUCH_KINDS,
} MpTouchKind;

enum {
    MP_MOST_PLANES = 4
};

typedef struct MpTouch MpTouch;

struct MpTouch {
    MpTouchKind kind;
    int values[MP_N_ADJUSTMENTS];
    MpCrop view;    /* The part of the image that spanned the screen. */
    MpPoint anchor; /* The top left of the layer's image. */

    MpTouch *earlier; /* Or NULL. */
    MpRect rect;
    GBytes *packed; /* Its planes within `rect`, as a zlib stream. */
};

/* The first four members come from `model`. Each plane has a byte for each dot of the screen. Takes
 * `earlier` over, and gives it back if the touch would cover nothing. */
MpTouch *mp_touch_add(MpTouch *earlier, const MpTouch *model, const MpWeights *planes);

/* The same with all of `model`, packed as it is. */
MpTouch *mp_touch_add_copy(MpTouch *earlier, const MpTouch *model);

/* Takes `earlier` over, and notes that all was solved for `display`. */
MpTouch *mp_touch_add_solved(MpTouch *earlier, MpDisplay display);

/* These take NULL, which is no touches. */
MpTouch *mp_touch_ref(MpTouch *touch);
void mp_touch_unref(MpTouch *touch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTouch, mp_touch_unref)

/* The latest of that kind, or NULL. */
const MpTouch *mp_touch_find(const MpTouch *touches, MpTouchKind kind);
/* The display that was last solved for, or -1. */
int mp_touch_get_display(const MpTouch *touches);
/* Whether there is more to them than that. */
gboolean mp_touch_has_work(const MpTouch *touches);
/* Those after `since`, from the earliest on. NULL if `since` is neither NULL nor among them. */
GPtrArray *mp_touch_list(const MpTouch *touches, const MpTouch *since);

/* Its planes, each of the size of its rectangle. They are zeros if they do not unpack. */
guint8 *mp_touch_unpack(const MpTouch *touch);
