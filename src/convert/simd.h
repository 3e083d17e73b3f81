/* Loops that are compiled twice, with and without AVX2, and chosen between at run time. Both do
 * the same arithmetic in the same order, so the results are the same to the bit. */
#pragma once

#include <glib.h>

#define MP_INLINE static inline __attribute__((always_inline))

#ifdef __x86_64__
#define MP_AVX2 __attribute__((target("avx2")))
#else
#define MP_AVX2
#endif

/* FALSE also if MAUVEPAINT_PORTABLE is set in the environment. */
gboolean mp_simd_has_avx2(void);

/* Adds to each of `count` places of `out` the sum over the taps of `taps[i] * in[place + i]`. */
void mp_simd_convolve(float *out, const float *in, int count, const float *taps, int tap_count,
                      gboolean avx2);
