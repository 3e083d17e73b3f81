/* On white paper, every dot is paper or the ink of some pen. A stroke that is too thin or too faint
 * to fill a dot is drawn along its crest. */
#include "convert/drawing/sketch-private.h"

enum {
    LEVELS = 256,
    HUES = 12,
    PEN_CHROMA = 9,      /* A pen has a color if it has so much, */
    CHROMA_PERCENT = 14, /* and so much for how dark it is. */
    NEAR_ACROSS = 3,     /* A dot has the color of the stroke within so many dots and a row. */
};

/* As shares of how dark the ink usually is: it fills a dot; it can be a crest; a crest rises from
 * the dots beside it. */
static const float filling = 0.6F, faintest = 0.27F, least_rise = 0.07F;
/* Ink is never taken to be paler than this, or a page's grain would pass for pencil. Hairlines on a
 * ground without grain can be. */
static const float palest_ink = 0.3F, palest_hairline = 0.09F;

typedef struct {
    float at[MP_HEIGHT][MP_WIDTH];
} Depths;

/* The depth that the darkest eighth of the marks have. */
static float find_usual_depth(const int counts[LEVELS])
{
    float palest = 2 * counts[0] > MP_WIDTH * MP_HEIGHT && counts[0] > 8 * counts[1]
                       ? palest_hairline
                       : palest_ink;
    int left = 0, level = LEVELS - 1;

    for (int i = (int)(palest / 2 * LEVELS); i < LEVELS; i++)
        left += counts[i];
    for (left /= 8; level > 0 && (left -= counts[level]) > 0;)
        level--;
    return CLAMP((float)level / (LEVELS - 1), palest, 1 - palest_ink);
}

/* A color adds to its depth, so that a yellow pen counts too. */
static void measure_depths(const MpSketch *sketch, Depths *depths)
{
    int counts[LEVELS] = {0};

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            Tone tone = sketch->tones[y][x];

            depths->at[y][x] =
                CLAMP(1 - (tone.y - 1.5F * MAX(tone_chroma(tone) - 4, 0)) / 255, 0, 1);
            counts[(int)(depths->at[y][x] * (LEVELS - 1))]++;
        }
    }
    float usual = find_usual_depth(counts);

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            depths->at[y][x] /= usual;
}

static float get_depth(const Depths *depths, int x, int y)
{
    return depths->at[CLAMP(y, 0, MP_HEIGHT - 1)][CLAMP(x, 0, MP_WIDTH - 1)];
}

static gboolean is_inked(const Depths *depths, int x, int y)
{
    float own = depths->at[y][x], above = get_depth(depths, x, y - 1),
          below = get_depth(depths, x, y + 1);

    if (own < faintest || own >= filling)
        return own >= filling;
    return (own > get_depth(depths, x - 1, y) && own >= get_depth(depths, x + 1, y) &&
            own - MAX(get_depth(depths, x - 2, y), get_depth(depths, x + 2, y)) > least_rise) ||
           (own > above && own >= below && own - (above + below) / 2 > 2 * least_rise);
}

/* Of the inked dots nearby. */
static Tone find_mean_tone(const MpSketch *sketch, int x, int y)
{
    Tone sum = {0};
    int count = 0;

    for (int row = MAX(y - 1, 0); row <= MIN(y + 1, MP_HEIGHT - 1); row++) {
        for (int column = MAX(x - NEAR_ACROSS, 0); column <= MIN(x + NEAR_ACROSS, MP_WIDTH - 1);
             column++) {
            if (sketch->strokes[row][column])
                sum = tone_toward(sum, sketch->tones[row][column], 1.0F / ++count);
        }
    }
    return sum;
}

/* There is a pen for each slice of the color wheel that has been used, in the mean of its tones. */
static int choose_pen(MpSketch *sketch, int pens[HUES], Tone tone)
{
    float chroma = tone_chroma(tone);

    if (chroma < PEN_CHROMA || 100 * chroma < CHROMA_PERCENT * (255 - tone.y))
        return BLACK;

    int *pen = pens + (int)((atan2f(tone.v, tone.u) / (2 * G_PI) + 1) * HUES) % HUES;

    if (!*pen)
        *pen = sketch->n_labels++;

    Color *color = sketch->colors + *pen;

    color->tone = tone_toward(color->tone, tone, 1.0F / ++color->dots);
    return *pen;
}

/* A thin stroke has been paled by the paper, and gets its strength back. */
static void deepen(Color *pen)
{
    float gain = MAX(45 / tone_chroma(pen->tone), 1);

    pen->tone = (Tone){MAX(255 - sqrtf(gain) * (255 - pen->tone.y), 80), gain * pen->tone.u,
                       gain * pen->tone.v};
    pen->dots = 0;
}

void mp_sketch_find_inks(MpSketch *sketch)
{
    g_autofree Depths *depths = g_new(Depths, 1);
    int pens[HUES] = {0};

    sketch->n_labels = FIRST_COLOR;
    sketch->colors[WHITE].tone.y = 255;
    measure_depths(sketch, depths);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            sketch->strokes[y][x] = is_inked(depths, x, y);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            sketch->labels[y][x] = sketch->strokes[y][x]
                                       ? choose_pen(sketch, pens, find_mean_tone(sketch, x, y))
                                       : WHITE;
    for (int label = FIRST_COLOR; label < sketch->n_labels; label++)
        deepen(sketch->colors + label);
}
