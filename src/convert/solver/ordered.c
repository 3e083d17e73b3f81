/* Knoll's pattern dither: a pixel's color is approached by a list of inks, each chosen to make up
 * for those before it, and the pixel's place in the tile picks one of them by brightness. */
#include "convert/solver/ordered.h"

#include <math.h>

#include "image/light.h"
#include "ink/ink.h"
#include "ink/pattern.h"

enum {
    CHOICES = 16
};

typedef struct {
    int count;
    float light[MP_N_COLORS][3]; /* Darkest first. */
    float blend[MP_N_COLORS][3]; /* The same, on the scale on which neighbors average. */
    float exponent;              /* From the one to the other. */
} Inks;

static float get_luma(const float light[3])
{
    return mp_light_luma(light[0], light[1], light[2]);
}

static int compare_luma(const void *a, const void *b, G_GNUC_UNUSED gpointer data)
{
    return (get_luma(a) > get_luma(b)) - (get_luma(a) < get_luma(b));
}

static void find_inks(const MpConvertOptions *options, Inks *inks)
{
    float solids[MP_N_COLORS][3];

    mp_look_get_solids(&options->look, solids);
    for (const MpInk *ink = mp_inks_of_mode(options->mode); mp_ink_is_color(*ink); ink++)
        memcpy(inks->light[inks->count++], solids[mp_ink_color(*ink)], sizeof *solids);
    /* Unlike qsort(), it leaves the two grays in the same order on every system. */
    g_qsort_with_data(inks->light, inks->count, sizeof *inks->light, compare_luma, NULL);
    /* A composite screen blurs pixels partly in its signal, before that becomes light. */
    inks->exponent = options->look.display == MP_DISPLAY_COMPOSITE ? 0.72F : 1;
    for (int i = 0; i < 3 * inks->count; i++)
        inks->blend[i / 3][i % 3] = powf(inks->light[i / 3][i % 3], inks->exponent);
}

/* A wrong hue counts most, so that gray is made of grays. */
static int find_nearest(const Inks *inks, const float wanted[3])
{
    float least = G_MAXFLOAT;
    int best = 0;

    for (int i = 0; i < inks->count; i++) {
        float off[] = {wanted[0] - inks->blend[i][0], wanted[1] - inks->blend[i][1],
                       wanted[2] - inks->blend[i][2]},
              luma = get_luma(off);
        float distance = luma * luma + (off[0] - luma) * (off[0] - luma) +
                         (off[1] - luma) * (off[1] - luma) +
                         0.5F * (off[2] - luma) * (off[2] - luma);

        best = distance < least ? i : best;
        least = MIN(distance, least);
    }
    return best;
}

static int choose_ink(const Inks *inks, const float wanted[3], float strength, int rank)
{
    int uses[MP_N_COLORS] = {0}, ink = 0;
    float error[3] = {0}, spread = MAX(MAX(wanted[0], wanted[1]), wanted[2]) -
                                   MIN(MIN(wanted[0], wanted[1]), wanted[2]);
    /* Error in hue is let go, all of it in gray, or a card's tinted grays would be set right with
     * specks. */
    float hue_share = 0.3F * MIN(5 * spread / (get_luma(wanted) + 0.02F), 1);

    for (int i = 0; i < CHOICES; i++) {
        float luma = get_luma(error), aim[3];

        for (int c = 0; c < 3; c++)
            aim[c] = wanted[c] + strength * (luma + hue_share * (error[c] - luma));
        int nearest = find_nearest(inks, aim);

        uses[nearest]++;
        for (int c = 0; c < 3; c++)
            error[c] += wanted[c] - inks->blend[nearest][c];
    }
    for (int left = rank * CHOICES / 64; left >= uses[ink]; ink++)
        left -= uses[ink];
    return ink;
}

MpTarget *mp_target_dither_in_order(const MpTarget *target, const MpConvertOptions *options)
{
    MpTarget *result = g_new(MpTarget, 1);
    Inks inks = {0};

    find_inks(options, &inks);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
            float wanted[3] = {0};

            for (int i = 0; i < 3 * MP_PIXEL_DOTS; i++)
                wanted[i % 3] += target->light[i % 3][y][x + i / 3] / MP_PIXEL_DOTS;
            for (int c = 0; c < 3; c++)
                wanted[c] = powf(MAX(wanted[c], 0), inks.exponent);
            int ink = choose_ink(&inks, wanted, options->strength / 100.0F,
                                 mp_dither_rank(x / MP_PIXEL_DOTS, y));

            for (int i = 0; i < 3 * MP_PIXEL_DOTS; i++)
                result->light[i % 3][y][x + i / 3] = inks.light[ink][i % 3];
        }
    }
    return result;
}
