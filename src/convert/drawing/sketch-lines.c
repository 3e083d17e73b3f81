/* What is not calm is explained by the areas on either side of it. It is one of them, or an edge
 * between them, or a line drawn over them; or, if they are far away, texture. */
#include "convert/drawing/sketch-private.h"

#include "image/light.h"

/* The numbers here were tuned on drawings, by the figures that docs/performance.md gives. */
enum {
    /* What is wider than this is no line. A row is as tall as two dots. */
    REACH_ACROSS = 12,
    REACH_DOWN = 6,
    GROWING_PASSES = 2, /* The second reaches what the first has brought within sight. */

    /* Distances between tones. */
    TOLERANCE = 15,       /* Tones this near are the same, in an image without noise. */
    FAR_GROUND_COST = 3,  /* The nearer side is the likelier ground of a line. */
    FAINTNESS_COST = 30,  /* A little of any color explains a faint tone, and so proves nothing. */
    SAME_LINE_BONUS = 20, /* For the color that the line had a step before. */
    NEW_COLOR_MISS = 28,  /* If no known color comes this near, the line has one of its own. */

    /* An outline is this dark and this gray, on a ground this light. */
    OUTLINE_LUMA = 32,
    OUTLINE_CHROMA = 22,
    OUTLINE_GROUND_LUMA = 64,

    /* How many dots to each side a line's own color is sought, and a color that goes on. */
    STRONGEST_REACH = 3,
    SAME_LINE_REACH = 4,
};

static const float least_ink = 0.05F;      /* A smaller share of black or white is noise. */
static const float least_same_line = 0.2F; /* A line that goes on has this share of its color. */
static const float same_hue = 0.9F;        /* The squared cosine between two tones of one line. */
/* A black line's cover is judged mostly as light. The rest is for edges that were smoothed in sRGB.
 */
static const float by_light = 0.7F, by_level = 0.3F;
/* A dot is drawn if the line covers this much of it, and stands out this much from its ground. */
static const float solid_cover = 0.6F, least_contrast = 0.14F;
/* The least cover along a crest. A colored line's is its contrast too, and so is smaller. */
static const float ink_crest = 0.22F, color_crest = 0.1F;

/* The nearest labeled dot in one direction. */
typedef struct {
    int label;    /* UNKNOWN if there is none within reach. */
    int distance; /* A row counts two. */
    Tone tone;
} Side;

/* A dot that is no area's. */
typedef struct {
    float cover; /* How much of it the line takes, from 0 to 1. */
    guint8 ink;  /* The line's label: BLACK, WHITE, or UNKNOWN for a color yet to be found. */
    guint8 under;
    gboolean is_mark;
    Tone ground;
} Mark;

typedef struct {
    MpSketch *sketch;
    guint8 known[MP_HEIGHT][MP_WIDTH]; /* The labels before this pass. */
    Mark marks[MP_HEIGHT][MP_WIDTH];
    float tolerance;
} Tracer;

static Side look(const Tracer *tracer, int x, int y, MpPoint way)
{
    const MpSketch *sketch = tracer->sketch;

    for (int step = 1; step <= (way.y ? REACH_DOWN : REACH_ACROSS); step++) {
        MpPoint at = {x + step * way.x, y + step * way.y};
        int label = mp_point_is_inside(at) ? tracer->known[at.y][at.x] : UNKNOWN;

        if (label != UNKNOWN)
            return (Side){label, way.y ? 2 * step : step,
                          label == SHADED ? sketch->tones[at.y][at.x] : sketch->colors[label].tone};
    }
    return (Side){UNKNOWN, 2 * REACH_ACROSS};
}

/* Left, right, above and below. At the rim of the screen, one side stands for both. */
static void look_around(const Tracer *tracer, int x, int y, Side sides[4])
{
    static const MpPoint ways[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    gboolean at_rim[] = {x < MP_PIXEL_DOTS, x >= MP_WIDTH - MP_PIXEL_DOTS, y < 2,
                         y >= MP_HEIGHT - 2};

    for (int i = 0; i < 4; i++)
        sides[i] = look(tracer, x, y, ways[i]);
    for (int i = 0; i < 4; i++)
        if (sides[i].label == UNKNOWN && at_rim[i])
            sides[i] = sides[i ^ 1];
}

/* Gives each dot the label of a near area that has its color. Shading only grows by a step. */
static void grow(Tracer *tracer)
{
    MpSketch *sketch = tracer->sketch;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            float least = tracer->tolerance;
            Side sides[4];

            if (tracer->known[y][x] != UNKNOWN)
                continue;
            look_around(tracer, x, y, sides);
            for (const Side *side = sides; side < sides + 4; side++) {
                float distance = tone_distance(side->tone, sketch->tones[y][x]);

                if (side->label != UNKNOWN && distance < least &&
                    (side->label != SHADED || side->distance <= 2)) {
                    least = distance;
                    sketch->labels[y][x] = side->label;
                }
            }
        }
    }
    memcpy(tracer->known, sketch->labels, sizeof tracer->known);
}

/* How far `tone` is from every blend of two others. `share` receives that of the second. */
static float measure_blend(Tone tone, Tone from, Tone to, float *share)
{
    Tone span = tone_minus(to, from);

    *share = CLAMP(tone_dot(tone_minus(tone, from), span) / (tone_dot(span, span) + 1e-3F), 0, 1);
    return tone_distance(tone, tone_toward(from, to, *share));
}

static float to_light(float luma)
{
    return mp_light_decode(luma / 255);
}

/* Rows were averaged as light, and a thin line has lost that much of it. */
static float measure_cover(float luma, float ground, float ink)
{
    float span = to_light(ink) - to_light(ground);

    return fabsf(span) < 1e-4F ? 0 : CLAMP((to_light(luma) - to_light(ground)) / span, 0, 1);
}

static Mark find_mark(const Tracer *tracer, Tone tone, const Side pair[2])
{
    const Side *near = pair + (pair[1].distance < pair[0].distance);
    Tone grounds[] = {near->tone, pair[near == pair].tone,
                      tone_toward(pair[0].tone, pair[1].tone, 0.5F)};
    Mark mark = {.ink = UNKNOWN, .under = near->label, .is_mark = TRUE, .ground = near->tone};
    float least = tracer->tolerance;

    for (int ink = BLACK; ink <= WHITE; ink++) {
        Tone pure = tracer->sketch->colors[ink].tone;

        for (guint i = 0; i < G_N_ELEMENTS(grounds); i++) {
            float share,
                miss = measure_blend(tone, grounds[i], pure, &share) + (i ? FAR_GROUND_COST : 0);

            /* Whatever its hue, what is this dark is an outline. */
            if (ink == BLACK && tone.y < OUTLINE_LUMA && tone_chroma(tone) < OUTLINE_CHROMA &&
                grounds[i].y > OUTLINE_GROUND_LUMA)
                miss = MIN(miss, 1 + i);
            if (miss < least && share > least_ink) {
                least = miss;
                mark.ink = ink;
                mark.cover = ink == BLACK ? by_light * measure_cover(tone.y, grounds[i].y, pure.y) +
                                                by_level * share
                                          : share;
            }
        }
    }
    if (mark.ink == UNKNOWN)
        mark.cover = tone_distance(tone, near->tone) / 255;
    return mark;
}

static int measure_span(const Side pair[2])
{
    return pair[0].label && pair[1].label ? pair[0].distance + pair[1].distance : G_MAXINT;
}

/* The two sides that are nearest each other. Where lines cross or meet, those are at the corners.
 */
static gboolean find_pair(const Tracer *tracer, int x, int y, Side pair[2])
{
    static const MpPoint corners[] = {{-1, -1}, {1, 1}, {-1, 1}, {1, -1}};
    Side sides[4];

    look_around(tracer, x, y, sides);
    memcpy(pair, measure_span(sides) < measure_span(sides + 2) ? sides : sides + 2,
           2 * sizeof *pair);
    if (measure_span(pair) <= 2 * REACH_ACROSS)
        return TRUE;
    for (int i = 0; i < 4; i++)
        sides[i] = look(tracer, x, y, corners[i]);
    memcpy(pair, measure_span(sides) < measure_span(sides + 2) ? sides : sides + 2,
           2 * sizeof *pair);
    return measure_span(pair) <= 2 * REACH_ACROSS;
}

static void explain(Tracer *tracer, int x, int y)
{
    MpSketch *sketch = tracer->sketch;
    Tone tone = sketch->tones[y][x];
    Side pair[2];
    float share;

    if (!find_pair(tracer, x, y, pair))
        sketch->labels[y][x] = SHADED;
    else if (measure_blend(tone, pair[0].tone, pair[1].tone, &share) < tracer->tolerance)
        sketch->labels[y][x] = pair[share > 0.5F].label;
    else
        tracer->marks[y][x] = find_mark(tracer, tone, pair);
}

static float get_cover(const Tracer *tracer, const Mark *own, int x, int y)
{
    if (!mp_point_is_inside((MpPoint){x, y}))
        return 0;
    const Mark *mark = &tracer->marks[y][x];

    if (!mark->is_mark)
        return own->ink != UNKNOWN && tracer->sketch->labels[y][x] == own->ink;
    if (mark->ink == own->ink)
        return mark->cover;
    /* The faint rim of a colored line can pass for gray. */
    if (own->ink != UNKNOWN)
        return mark->ink == UNKNOWN && own->cover < 0.5F;
    return tone_distance(tracer->sketch->tones[y][x], own->ground) / 255;
}

/* A line that covers no dot whole is drawn along its crest, so that it has no gaps. */
static gboolean is_crest(const Tracer *tracer, int x, int y, float least)
{
    const Mark *mark = &tracer->marks[y][x];
    float own = mark->cover, above = get_cover(tracer, mark, x, y - 1),
          below = get_cover(tracer, mark, x, y + 1);

    if (own < least)
        return FALSE;
    if (own > get_cover(tracer, mark, x - 1, y) && own >= get_cover(tracer, mark, x + 1, y) &&
        own - MAX(get_cover(tracer, mark, x - 2, y), get_cover(tracer, mark, x + 2, y)) > least / 2)
        return TRUE;
    return own > above && own >= below && own - (above + below) / 2 > least / 2;
}

/* The strongest dot nearby has the most of a colored line's own color. */
static const Tone *find_strongest(const Tracer *tracer, int x, int y)
{
    const Tone *best = &tracer->sketch->tones[y][x], ground = tracer->marks[y][x].ground;
    Tone way = tone_minus(*best, ground);
    float most = tone_dot(way, way);

    for (int row = MAX(y - 1, 0); row <= MIN(y + 1, MP_HEIGHT - 1); row++) {
        for (int column = MAX(x - STRONGEST_REACH, 0);
             column <= MIN(x + STRONGEST_REACH, MP_WIDTH - 1); column++) {
            const Tone *tone = &tracer->sketch->tones[row][column];
            Tone off = tone_minus(*tone, ground);
            float along = tone_dot(off, way);

            if (along > most &&
                along * along > same_hue * tone_dot(off, off) * tone_dot(way, way)) {
                most = along;
                best = tone;
            }
        }
    }
    return best;
}

/* One of the drawing's colors that could have given `tone` over `ground`, or else a new one. A line
 * tends to keep its color. */
static int find_line_color(MpSketch *sketch, MpPoint at, Tone tone, Tone ground)
{
    gboolean goes_on[MOST_LABELS] = {0};

    for (int y = MAX(at.y - 1, 0); y <= MIN(at.y + 1, MP_HEIGHT - 1); y++)
        for (int x = MAX(at.x - SAME_LINE_REACH, 0); x <= MIN(at.x + SAME_LINE_REACH, MP_WIDTH - 1);
             x++)
            goes_on[sketch->labels[y][x]] |= sketch->strokes[y][x];

    int best = BLACK;
    float least = G_MAXFLOAT;

    for (int label = BLACK; label < sketch->n_labels; label++) {
        float share, miss = measure_blend(tone, ground, sketch->colors[label].tone, &share) +
                            FAINTNESS_COST * (1 - share) -
                            (goes_on[label] && share > least_same_line ? SAME_LINE_BONUS : 0);

        if (miss < least) {
            least = miss;
            best = label;
        }
    }
    if (least < NEW_COLOR_MISS || sketch->n_labels == MOST_LABELS)
        return best;
    sketch->colors[sketch->n_labels] = (Color){tone};
    return sketch->n_labels++;
}

typedef struct {
    MpPoint at;
    Tone tone;
    float strength;
} Colored;

static int compare_strengths(gconstpointer a, gconstpointer b)
{
    float difference = ((const Colored *)b)->strength - ((const Colored *)a)->strength;

    return (difference > 0) - (difference < 0);
}

/* The strongest marks name the colors of lines, which the fainter ones then share. */
static void draw_marks(Tracer *tracer)
{
    MpSketch *sketch = tracer->sketch;
    g_autoptr(GArray) colored = g_array_new(FALSE, FALSE, sizeof(Colored));

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            const Mark *mark = &tracer->marks[y][x];

            if (!mark->is_mark)
                continue;
            Tone tone = mark->ink ? mark->ground : *find_strongest(tracer, x, y);
            float full = mark->ink ? 1 : tone_distance(tone, mark->ground) / 255;
            gboolean is_drawn = (mark->cover > solid_cover * full && full > least_contrast) ||
                                is_crest(tracer, x, y, mark->ink ? ink_crest : color_crest);

            sketch->strokes[y][x] = is_drawn && mark->ink;
            sketch->labels[y][x] = is_drawn && mark->ink ? mark->ink : mark->under;
            if (is_drawn && !mark->ink)
                g_array_append_vals(colored, &(Colored){{x, y}, tone, full}, 1);
        }
    }
    g_array_sort(colored, compare_strengths);
    for (guint i = 0; i < colored->len; i++) {
        const Colored *dot = &g_array_index(colored, Colored, i);

        sketch->labels[dot->at.y][dot->at.x] =
            find_line_color(sketch, dot->at, dot->tone, tracer->marks[dot->at.y][dot->at.x].ground);
        sketch->strokes[dot->at.y][dot->at.x] = TRUE;
    }
}

void mp_sketch_find_lines(MpSketch *sketch)
{
    g_autofree Tracer *tracer = g_new0(Tracer, 1);

    tracer->sketch = sketch;
    tracer->tolerance = TOLERANCE + sketch->noise;
    memcpy(tracer->known, sketch->labels, sizeof tracer->known);
    for (int pass = 0; pass < GROWING_PASSES; pass++)
        grow(tracer);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            if (tracer->known[y][x] == UNKNOWN)
                explain(tracer, x, y);
    draw_marks(tracer);
}
