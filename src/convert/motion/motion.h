/* What has changed between two frames of footage, as opposed to noise. */
#pragma once

#include "convert/target.h"

/* A target in sRGB levels, which is how noise is even. Free with g_free(). */
typedef struct {
    float at[3][MP_HEIGHT][MP_WIDTH];
} MpLevels;

void mp_levels_set(MpLevels *levels, const MpTarget *target);
gboolean mp_levels_equal(const MpLevels *a, const MpLevels *b);

/* Copies what screen byte `column` of row `y` covers. */
void mp_levels_copy_byte(MpLevels *to, const MpLevels *from, MpMode mode, int column, int y);

/* How far two frames of a still scene differ in a screen byte, in levels. Zeros for clean footage.
 */
typedef struct {
    float spread; /* Of its dots about their mean. */
    float shift;  /* Of that mean. */
    float step;   /* Between the colors of a GIF, to which each frame is rounded in its own way. */
} MpNoise;

/* From three frames in a row, within `part`; the oldest may be NULL. Leaves `noise` as it is if
 * most of the scene changed. */
void mp_noise_measure(MpNoise *noise, const MpLevels *oldest, const MpLevels *last,
                      const MpLevels *now, MpMode mode, MpRect part);

typedef enum {
    MP_STILL,
    MP_DRIFTED, /* Its surroundings have changed a little, as in a fade. */
    MP_MOVED,
} MpMotion;

/* Gives an MpMotion for each screen byte. */
void mp_find_motion(const MpLevels *a, const MpLevels *b, MpMode mode, MpNoise noise,
                    guint8 motions[MP_HEIGHT][MP_ROW_BYTES]);
