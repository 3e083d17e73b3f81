/* From the colors of a file to sRGB, through lcms2. */
#pragma once

#include <glib.h>

/* How the pixels come. Each has four samples: red, green, blue and opacity, or else four inks. */
typedef enum {
    MP_SAMPLES_RGB,
    MP_SAMPLES_GRAY, /* The three colors are equal. */
    MP_SAMPLES_CMYK, /* The largest value is no ink, as in Adobe's JPEGs. */
} MpSamples;

/* The x and y of white, red, green and blue. */
typedef struct {
    double xy[4][2];
} MpPrimaries;

extern const MpPrimaries mp_srgb_primaries;

/* An ICC profile for a file that only describes its colors, or NULL if they make no sense. A
 * sample to the power of `gamma` is its light; 0 stands for sRGB's curve. */
GBytes *mp_icc_from_primaries(const MpPrimaries *primaries, double gamma);

/* The same from the code points of ITU-T H.273. What is unknown is taken to be as in sRGB. */
GBytes *mp_icc_from_code_points(int primaries, int transfer);

typedef struct MpProfile MpProfile;

/* `depth` is 8 or 16 bits. Returns NULL where the pixels are best left as they are: if `icc` is
 * NULL, damaged, for other samples, or a spelling of sRGB. */
MpProfile *mp_profile_new(GBytes *icc, MpSamples samples, int depth);
void mp_profile_free(MpProfile *profile);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpProfile, mp_profile_free)

/* Writes 8-bit RGBA. Samples of 16 bits are big-endian; those of 8 may be converted in place. */
void mp_profile_apply(const MpProfile *profile, const guint8 *pixels, guint8 *rgba, int count);
