#include "convert/simd.h"

gboolean mp_simd_has_avx2(void)
{
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2") && !g_getenv("MAUVEPAINT_PORTABLE");
#else
    return FALSE;
#endif
}

MP_INLINE void convolve(float *restrict out, const float *restrict in, int count,
                        const float *restrict taps, int tap_count)
{
    int i = 0;

    for (; i + 4 <= tap_count; i += 4)
        for (int x = 0; x < count; x++)
            out[x] += (taps[i] * in[x + i] + taps[i + 1] * in[x + i + 1]) +
                      (taps[i + 2] * in[x + i + 2] + taps[i + 3] * in[x + i + 3]);
    for (; i < tap_count; i++)
        for (int x = 0; x < count; x++)
            out[x] += taps[i] * in[x + i];
}

MP_AVX2 static void convolve_avx2(float *out, const float *in, int count, const float *taps,
                                  int tap_count)
{
    convolve(out, in, count, taps, tap_count);
}

void mp_simd_convolve(float *out, const float *in, int count, const float *taps, int tap_count,
                      gboolean avx2)
{
    if (avx2)
        convolve_avx2(out, in, count, taps, tap_count);
    else
        convolve(out, in, count, taps, tap_count);
}
