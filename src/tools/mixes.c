/* Each mix is rendered, so that on a composite screen its fringes count. The calmest choose their
 * places first; the rest take a place beside theirs, or are left out. */
#include "tools/mixes.h"

#include <math.h>

#include "image/light.h"
#include "ink/claim.h"

enum {
    HUES = MP_MIX_COLUMNS - 1,
};

#define GRAY_CHROMA 0.03F
#define DARKEST 0.2F /* Nothing but black is darker. */

typedef struct {
    MpMix mix;
    MpLab lab;
    float grain; /* How much its two inks differ. */
} Candidate;

static Candidate measure(MpMix mix, MpMode mode, const MpRenderer *renderer)
{
    int unit = mp_ink_unit(mix.inks[0], mode), period = 8 * mp_kind(mode)->pixel_dots;
    float light[3] = {0};
    Candidate candidate = {mix};

    /* The dithers repeat after four rows. */
    for (int y = 0; y < 4; y++) {
        MpRow row = {.mode = mode};
        MpInk inks[MP_WIDTH] = {0};
        MpRgb rgb[MP_WIDTH];

        for (int x = 0; x < 3 * period; x++)
            inks[x] = mix.inks[!(mix.pattern & mp_pattern_bit(x / unit, y))];
        mp_lay_inks(&row, inks, &(MpLaying){mode});
        mp_renderer_draw_row(renderer, &row, rgb);
        for (int x = period; x < 2 * period; x++)
            for (int c = 0; c < 3; c++)
                light[c] += mp_light_table()[mp_rgb_channel(rgb[x], c)] / (4 * period);
    }
    candidate.mix.rgb = mp_light_to_rgb(light);
    candidate.lab = mp_light_to_lab(light);
    return candidate;
}

/* Both must be of one kind, and in hi-res of one pair. */
static gboolean can_mix(MpInk a, MpInk b, MpMode mode)
{
    if (mp_mode_is_mono(mode))
        return mp_ink_is_dot(a) && mp_ink_is_dot(b);
    return mp_ink_is_color(a) && mp_ink_is_color(b) && (mode != MP_MODE_HGR || a / 4 == b / 4);
}

static void add_mixes(GArray *all, const Candidate *a, const Candidate *b, MpMode mode,
                      const MpRenderer *renderer)
{
    float lightness = a->lab.l - b->lab.l, hue = hypotf(a->lab.a - b->lab.a, a->lab.b - b->lab.b);
    int step = mp_mode_is_mono(mode) ? 1 : 2;

    for (int eighths = step; eighths < 8; eighths += step) {
        MpMix mix = {{a->mix.inks[0], b->mix.inks[0]}, mp_dither_pattern(eighths), eighths};
        Candidate candidate = measure(mix, mode, renderer);

        candidate.grain = hypotf(lightness, hue / 2);
        g_array_append_val(all, candidate);
    }
}

static int compare_grain(gconstpointer a, gconstpointer b)
{
    float difference = ((const Candidate *)a)->grain - ((const Candidate *)b)->grain;

    return (difference > 0) - (difference < 0);
}

/* Takes the nearest free place that is no further than `reach`. */
static gboolean place(const Candidate *candidate, float reach,
                      MpMix chart[MP_MIX_ROWS][MP_MIX_COLUMNS])
{
    MpLab lab = candidate->lab;
    gboolean gray = hypotf(lab.a, lab.b) < GRAY_CHROMA;
    float hue = atan2f(lab.b, lab.a) / (2 * (float)G_PI) * HUES,
          depth = CLAMP((1 - lab.l) / (1 - DARKEST), 0, 1) * (MP_MIX_ROWS - 1);
    MpMix *best = NULL;

    for (int row = 0; row < MP_MIX_ROWS; row++) {
        for (int column = gray ? 0 : 1; column <= (gray ? 0 : HUES); column++) {
            float distance = hypotf(gray ? 0 : remainderf(hue - (column - 1), HUES), depth - row);

            if (!chart[row][column].inks[0] && distance < reach) {
                reach = distance;
                best = &chart[row][column];
            }
        }
    }
    if (best)
        *best = candidate->mix;
    return best != NULL;
}

void mp_lay_out_mixes(MpMode mode, const MpLook *look, MpMix chart[MP_MIX_ROWS][MP_MIX_COLUMNS])
{
    g_autoptr(MpRenderer) renderer = mp_renderer_new(look);
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Candidate));
    Candidate solids[MP_N_INKS];
    int count = 0;

    memset(chart, 0, MP_MIX_ROWS * sizeof *chart);
    for (const MpInk *ink = mp_inks_of_mode(mode); *ink; ink++)
        if (can_mix(*ink, *ink, mode))
            solids[count++] = measure((MpMix){{*ink, *ink}, MP_PATTERN_SOLID, 8}, mode, renderer);
    g_array_append_vals(all, solids, count);
    for (int a = 0; a < count; a++)
        for (int b = a + 1; b < count; b++)
            if (can_mix(solids[a].mix.inks[0], solids[b].mix.inks[0], mode))
                add_mixes(all, solids + a, solids + b, mode, renderer);
    g_array_sort(all, compare_grain);
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < all->len; i++) {
            Candidate *candidate = &g_array_index(all, Candidate, i);

            if (candidate->mix.inks[0] && place(candidate, pass ? 1.6F : 0.9F, chart))
                candidate->mix.inks[0] = MP_INK_NONE;
        }
    }
}
