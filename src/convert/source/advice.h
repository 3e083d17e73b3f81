/* The choices that are made for an image unless the user makes them, and the others that are worth
 * a look. */
#pragma once

#include "convert/source/source.h"

/* The color number for its transparency and its margins. */
int mp_advise_ground(MpSource *source, const MpConvertOptions *options);

/* Whether it has transparent margins that would waste the screen; and whether they do with these
 * options. */
gboolean mp_source_has_margins(MpSource *source);
gboolean mp_advise_trimming(MpSource *source, const MpConvertOptions *options);

/* Sets the sharpness and the dither's strength. Returns TRUE if they are not the usual ones: a
 * graphic that Auto takes as a photo would lose its lettering and outlines in the dither. */
gboolean mp_advise_crispness(MpSource *source, MpConvertOptions *options);

enum {
    MP_MOST_CANDIDATES = 6
};

typedef struct {
    MpConvertOptions options;
    const char *label; /* What sets it apart. Translate it before use. */
} MpCandidate;

/* Each differs from `options` in its style, or else in its mode or its ground if those are free.
 * Returns how many there are. */
int mp_list_candidates(MpSource *source, const MpConvertOptions *options, gboolean has_free_mode,
                       gboolean has_free_ground, MpCandidate candidates[MP_MOST_CANDIDATES]);
