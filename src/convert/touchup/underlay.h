/* The source as it lies under the dots: fitted to the screen, and with its touches made. */
#pragma once

#include "convert/drawing/fill.h"
#include "convert/source/source.h"
#include "convert/touchup/touch.h"
#include "ink/plate.h"

typedef struct {
    MpTarget target;
    /* What a dot must be, exactly; or none, where it is solved for. MP_INK_ERASE is where the layer
     * has nothing. */
    MpInk inks[MP_HEIGHT][MP_WIDTH];
} MpWish;

enum {
    MP_MOST_CALM_FILLS = 24
};

/* A plain value, but a large one. Free with g_free(). */
typedef struct {
    MpConvertOptions options; /* What the dots are solved with. */
    MpWish now, bare;         /* With the touches, and without. */
    MpCrop view;              /* These two are as in MpTouch. */
    MpPoint anchor;
    gboolean has_foreign_inks; /* Some that were painted do not exist in the mode. */
    gboolean has_idle_kinds;   /* A part was made mono or color, and the mode is not Chat Mauve. */

    /* Private. */
    MpPicture below;
    MpInk kinds[MP_HEIGHT][MP_WIDTH];  /* The ink for the bit 7 that is asked for, or none. */
    guint8 stale[MP_HEIGHT][MP_WIDTH]; /* Touched, and not yet shown. */
    float solids[MP_N_COLORS][3];
    MpFill fills[MP_MOST_CALM_FILLS];
    MpRgb filled[MP_MOST_CALM_FILLS]; /* The color that each was found for. */
    int n_fills;
} MpUnderlay;

/* underlay.c */

/* Black, until a touch gives it a source. */
MpUnderlay *mp_underlay_new(const MpConvertOptions *options);
/* Of an image that spans `rect` over the picture `below`; or with NULL for that, of a background.
 */
MpUnderlay *mp_underlay_from_image(MpSource *source, const MpConvertOptions *options, MpRect rect,
                                   const MpPicture *below);

/* Makes `touch` within `part`, so that `to` there is `from` with the touch. The two may be one. */
void mp_underlay_touch(MpUnderlay *to, const MpUnderlay *from, const MpTouch *touch,
                       const MpWeights *planes, MpRect part);

/* Makes the touches after `since`. FALSE if that is not among them. */
gboolean mp_underlay_replay(MpUnderlay *underlay, const MpTouch *touches, const MpTouch *since);

/* underlay-show.c */

/* Brings the dots up to date with what has been touched. `marks` receives MP_INK_BRUSH where they
 * were worked on, and MP_INK_ERASE where they are those beneath. `canceled` may be NULL. */
void mp_underlay_show(MpUnderlay *underlay, gboolean hurried, const int *canceled,
                      MpPicture *picture, MpPlate *marks);

/* Takes the dots to be up to date. */
void mp_underlay_settle(MpUnderlay *underlay);

/* Sets `mask` to what has been touched since. */
void mp_underlay_get_stale(const MpUnderlay *underlay, MpMask *mask);
