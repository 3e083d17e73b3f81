#include "image/profile.h"

#include <lcms2.h>

#include "base/bytes.h"

enum {
    /* The many profiles of sRGB differ by rounding. A plain gamma of 2.2 is 9 away. */
    SRGB_TOLERANCE = 3,
    PROBE_STEP = 15,
};

struct MpProfile {
    cmsHTRANSFORM transform;
    MpSamples samples;
    int bytes;          /* To a sample. */
    guint8 (*grays)[4]; /* For each gray sample, as lcms2 is either slow or coarse with them. */
};

#define D65 0.3127, 0.3290

const MpPrimaries mp_srgb_primaries = {{{D65}, {.64, .33}, {.3, .6}, {.15, .06}}};

static GBytes *save(cmsHPROFILE profile)
{
    cmsUInt32Number size = 0;

    if (!cmsSaveProfileToMem(profile, NULL, &size))
        return NULL;
    guint8 *data = g_malloc0(size);

    cmsSaveProfileToMem(profile, data, &size);
    return g_bytes_new_take(data, size);
}

GBytes *mp_icc_from_primaries(const MpPrimaries *primaries, double gamma)
{
    static const double srgb[] = {2.4, 1 / 1.055, .055 / 1.055, 1 / 12.92, .04045};
    const double(*xy)[2] = primaries->xy;
    cmsToneCurve *curve =
        gamma > 0 ? cmsBuildGamma(NULL, gamma) : cmsBuildParametricToneCurve(NULL, 4, srgb);
    cmsCIExyYTRIPLE colors = {
        {xy[1][0], xy[1][1], 1}, {xy[2][0], xy[2][1], 1}, {xy[3][0], xy[3][1], 1}};
    cmsHPROFILE profile = curve && xy[0][1] > 0
                              ? cmsCreateRGBProfile(&(cmsCIExyY){xy[0][0], xy[0][1], 1}, &colors,
                                                    (cmsToneCurve *[]){curve, curve, curve})
                              : NULL;
    GBytes *icc = profile ? save(profile) : NULL;

    g_clear_pointer(&profile, cmsCloseProfile);
    g_clear_pointer(&curve, cmsFreeToneCurve);
    return icc;
}

GBytes *mp_icc_from_code_points(int primaries, int transfer)
{
    static const struct {
        int code;
        MpPrimaries primaries;
    } known[] = {
        {9, {{{D65}, {.708, .292}, {.17, .797}, {.131, .046}}}},     /* BT.2020 */
        {11, {{{.314, .351}, {.68, .32}, {.265, .69}, {.15, .06}}}}, /* DCI-P3 */
        {12, {{{D65}, {.68, .32}, {.265, .69}, {.15, .06}}}},        /* Display P3 */
    };
    static const double gammas[] = {[4] = 2.2, [5] = 2.8, [8] = 1};
    double gamma = (guint)transfer < G_N_ELEMENTS(gammas) ? gammas[transfer] : 0;

    for (guint i = 0; i < G_N_ELEMENTS(known); i++)
        if (known[i].code == primaries)
            return mp_icc_from_primaries(&known[i].primaries, gamma);
    return mp_icc_from_primaries(&mp_srgb_primaries, gamma);
}

static cmsHTRANSFORM make_transform(cmsHPROFILE from, MpSamples samples, int bytes)
{
    cmsHPROFILE srgb = cmsCreate_sRGBProfile();
    cmsUInt32Number format = samples == MP_SAMPLES_CMYK   ? TYPE_CMYK_8_REV
                             : samples == MP_SAMPLES_GRAY ? TYPE_GRAY_16
                             : bytes == 2                 ? TYPE_RGBA_16
                                                          : TYPE_RGBA_8;
    /* For 16 bits, lcms2's shortcut is a table that is coarse in the shadows. */
    cmsUInt32Number flags =
        cmsFLAGS_BLACKPOINTCOMPENSATION | (T_BYTES(format) == 2 ? cmsFLAGS_NOOPTIMIZE : 0);

    if (format == TYPE_RGBA_16 && G_BYTE_ORDER == G_LITTLE_ENDIAN)
        format = TYPE_RGBA_16_SE;
    cmsHTRANSFORM transform = cmsCreateTransform(
        from, format, srgb, TYPE_RGBA_8,
        samples == MP_SAMPLES_CMYK ? INTENT_PERCEPTUAL : INTENT_RELATIVE_COLORIMETRIC, flags);

    cmsCloseProfile(srgb);
    return transform;
}

static void tabulate_grays(MpProfile *profile)
{
    int count = 1 << 8 * profile->bytes;

    profile->grays = g_malloc0_n(count, sizeof *profile->grays);
    for (int i = 0; i < count; i++)
        cmsDoTransform(profile->transform, &(guint16){i * (G_MAXUINT16 / (count - 1))},
                       profile->grays[i], 1);
}

static gboolean keeps_color(const MpProfile *profile, const guint8 color[4])
{
    guint8 pixel[8] = {0}, rgba[4];

    for (int i = 0; i < 4 * profile->bytes; i++)
        pixel[i] = color[i / profile->bytes];
    mp_profile_apply(profile, pixel, rgba, 1);
    for (int c = 0; c < 3; c++)
        if (ABS(rgba[c] - color[c]) > SRGB_TOLERANCE)
            return FALSE;
    return TRUE;
}

/* A screenshot must keep its exact values, or it would not come in dot for dot. */
static gboolean is_srgb(const MpProfile *profile)
{
    for (int gray = 0; gray < 256; gray++)
        if (!keeps_color(profile, (guint8[]){gray, gray, gray, 255}))
            return FALSE;
    for (int red = 0; profile->samples == MP_SAMPLES_RGB && red < 256; red += PROBE_STEP)
        for (int green = 0; green < 256; green += PROBE_STEP)
            for (int blue = 0; blue < 256; blue += PROBE_STEP)
                if (!keeps_color(profile, (guint8[]){red, green, blue, 255}))
                    return FALSE;
    return TRUE;
}

MpProfile *mp_profile_new(GBytes *icc, MpSamples samples, int depth)
{
    cmsHPROFILE from =
        icc ? cmsOpenProfileFromMem(g_bytes_get_data(icc, NULL), g_bytes_get_size(icc)) : NULL;

    if (!from)
        return NULL;
    if (samples == MP_SAMPLES_GRAY && cmsGetColorSpace(from) == cmsSigRgbData)
        samples = MP_SAMPLES_RGB;
    g_autoptr(MpProfile) profile = g_new(MpProfile, 1);

    *profile = (MpProfile){make_transform(from, samples, depth / 8), samples, depth / 8};
    cmsCloseProfile(from);
    if (!profile->transform)
        return NULL;
    if (samples == MP_SAMPLES_GRAY)
        tabulate_grays(profile);
    return samples != MP_SAMPLES_CMYK && is_srgb(profile) ? NULL : g_steal_pointer(&profile);
}

void mp_profile_free(MpProfile *profile)
{
    g_clear_pointer(&profile->transform, cmsDeleteTransform);
    g_free(profile->grays);
    g_free(profile);
}

void mp_profile_apply(const MpProfile *profile, const guint8 *pixels, guint8 *rgba, int count)
{
    int bytes = profile->bytes;

    if (!profile->grays)
        cmsDoTransform(profile->transform, pixels, rgba, count);
    for (int x = 0; x < count; x++, pixels += 4 * bytes, rgba += 4) {
        if (profile->grays)
            memcpy(rgba, profile->grays[bytes == 2 ? mp_get16_be(pixels) : *pixels], 3);
        rgba[3] = profile->samples == MP_SAMPLES_CMYK ? 255 : pixels[3 * bytes];
    }
}
