#include "display/tv.h"

#include <glib/gi18n.h>
#include <math.h>

#define DOT_MEGAHERTZ 14.31818

const MpName mp_tvs[] = {
    [MP_TV_OPENEMULATOR] = {"openemulator", N_("OpenEmulator")},
    [MP_TV_APPLEWIN] = {"applewin", N_("AppleWin")},
    [MP_TV_MAME] = {"mame", N_("MAME")},
    {0},
};

/* A least-squares fit to screenshots of AppleWin's color monitor; see docs/displays.md. Its
 * filters are recursive, so they lean to the left of the dot. */
static const MpDecoder applewin = {
    .hue = -20,
    .gain = 1.27,
    .luma = {-.0009, -.0002, -.0001, .0025, .0007, -.0116, -.0372, -.0204, .1638, .4543, .3761,
             .0664},
    .chroma = {.0547, .0621, .0788, .0870, .1087, .1123, .1401, .1247, .1465, .0848, .0613, -.0323},
    .skew = {-.0081, -.0087, -.0077, -.0070, -.0062, -.0042, -.0045, .0048, -.0074, .0244, .0071,
             .0228},
    .chroma_bias = -.0517,
    .skew_bias = -.0101,
    .neutrals = {0xFF000000, 0xFF787878, 0xFF838383, 0xFFFFFFFF},
};

/* Seven dots wide. Both filters are zero at the color carrier, so solid colors come out flat. */
static const MpDecoder mame = {
    .gain = 1.4,
    .luma = {[MP_TV_BEFORE - 2] = .125, .25, .25, .25, .125},
    .chroma = {[MP_TV_BEFORE - 3] = .0625, .125, .1875, .25, .1875, .125, .0625},
};

static void design_low_pass(double taps[MP_TV_TAPS], double megahertz)
{
    /* From the center outward: the 17-point Chebyshev window with side lobes at -50 dB. */
    static const double window[] = {1,       .963378, .860290, .709279, .535857,
                                    .366222, .221399, .113452, .048440};
    double *center = taps + MP_TV_BEFORE, sum = 0;

    for (int i = -MP_TV_AFTER; i <= MP_TV_AFTER; i++) {
        double angle = 2 * G_PI * megahertz / DOT_MEGAHERTZ * i;

        center[i] = window[ABS(i)] * (i ? sin(angle) / angle : 1);
        sum += center[i];
    }
    for (int i = 0; i < MP_TV_TAPS; i++)
        taps[i] /= sum;
}

void mp_tv_get_decoder(MpTv tv, MpDecoder *decoder)
{
    switch (tv) {
    case MP_TV_OPENEMULATOR:
        *decoder = (MpDecoder){.hue = -12, .gain = 2};
        design_low_pass(decoder->luma, 2.0);
        design_low_pass(decoder->chroma, 0.6);
        break;
    case MP_TV_APPLEWIN:
        *decoder = applewin;
        break;
    case MP_TV_MAME:
        *decoder = mame;
        break;
    }
}
