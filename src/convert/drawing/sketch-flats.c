/* A dot is calm if it is like its neighbors. Calm dots that touch are an area, which is flat if all
 * of it is one color, and otherwise shaded. */
#include "convert/drawing/sketch-private.h"

enum {
    CALM = 0xFF, /* In place of a label, until its area is found. */
    GATHERED = 0xFE,
    SMALLEST = 10,   /* Calm dots. */
    NOISE_STEPS = 8, /* To a unit of luma. */
};

typedef struct {
    int first, count; /* In the list of dots. */
    Tone mean;
    float spread;
} Area;

/* The median difference between dots a little apart, which in a drawing is the paper's or the
 * scanner's. */
static float measure_noise(const MpSketch *sketch)
{
    int counts[4 * NOISE_STEPS] = {0}, left = MP_HEIGHT * (MP_WIDTH / MP_PIXEL_DOTS) / 2;
    guint step = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
            guint distance =
                NOISE_STEPS * tone_distance(sketch->tones[y][x], sketch->tones[y][x + 2]);

            counts[MIN(distance, G_N_ELEMENTS(counts) - 1)]++;
        }
    }
    while ((left -= counts[step]) > 0)
        step++;
    return (float)step / NOISE_STEPS;
}

static void mark_calm(MpSketch *sketch)
{
    static const MpPoint around[] = {{-2, 0}, {2, 0}, {0, -1}, {0, 1}, {-1, 0}, {1, 0}};
    float most = 4.5F + 2.2F * sketch->noise;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            gboolean calm = TRUE;

            for (guint i = 0; calm && i < G_N_ELEMENTS(around); i++) {
                Tone off = tone_minus(sketch->tones[y][x],
                                      sketch->tones[CLAMP(y + around[i].y, 0, MP_HEIGHT - 1)]
                                                   [CLAMP(x + around[i].x, 0, MP_WIDTH - 1)]);

                calm = tone_dot(off, off) < most * most;
            }
            sketch->labels[y][x] = calm ? CALM : UNKNOWN;
        }
    }
}

/* Appends to `dots` the area that has `start` in it. */
static Area gather(MpSketch *sketch, MpPoint start, MpPoint *dots, int first)
{
    static const MpPoint sides[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    Tone base = sketch->tones[start.y][start.x];
    double sums[3] = {0}, squares = 0;
    int end = first;

    dots[end++] = start;
    sketch->labels[start.y][start.x] = GATHERED;
    for (int i = first; i < end; i++) {
        Tone off = tone_minus(sketch->tones[dots[i].y][dots[i].x], base);

        sums[0] += off.y;
        sums[1] += off.u;
        sums[2] += off.v;
        squares += tone_dot(off, off);
        for (guint side = 0; side < G_N_ELEMENTS(sides); side++) {
            MpPoint next = {dots[i].x + sides[side].x, dots[i].y + sides[side].y};

            if (mp_point_is_inside(next) && sketch->labels[next.y][next.x] == CALM) {
                sketch->labels[next.y][next.x] = GATHERED;
                dots[end++] = next;
            }
        }
    }
    int count = end - first;
    Tone off = {sums[0] / count, sums[1] / count, sums[2] / count};

    return (Area){first,
                  count,
                  {base.y + off.y, base.u + off.u, base.v + off.v},
                  sqrt(MAX(squares / count - tone_dot(off, off), 0))};
}

static int compare_areas(gconstpointer a, gconstpointer b)
{
    return ((const Area *)b)->count - ((const Area *)a)->count;
}

static gboolean is_pale(Tone tone)
{
    return tone.y > 205 && tone_chroma(tone) < 9;
}

/* A scanner lights its paper unevenly. */
static gboolean is_flat(const MpSketch *sketch, const Area *area)
{
    return area->spread <
           2.8F + sketch->noise + (is_pale(area->mean) && sketch->noise > 0.5F ? 6 : 0);
}

/* Paper that is nearly white is white, unless the drawing has a whiter; and so for black ink. */
static void find_paper_and_ink(MpSketch *sketch, const GArray *areas)
{
    Tone *black = &sketch->colors[BLACK].tone, *white = &sketch->colors[WHITE].tone;

    *black = (Tone){G_MAXFLOAT};
    for (guint i = 0; i < areas->len; i++) {
        const Area *area = &g_array_index(areas, Area, i);

        if (area->count < 10 * SMALLEST || !is_flat(sketch, area))
            continue;
        if (is_pale(area->mean) && area->mean.y > white->y + 4 &&
            (sketch->noise > 0.5F || area->mean.y > 238))
            *white = area->mean;
        if (area->mean.y < MIN(black->y - 4, sketch->noise > 0.5F ? 48 : 32) &&
            tone_chroma(area->mean) < 8)
            *black = area->mean;
    }
    black->y = black->y == G_MAXFLOAT ? 0 : black->y;
    white->y = white->y == 0 ? 255 : white->y;
}

static int choose_label(MpSketch *sketch, const Area *area)
{
    /* The smaller the area, the more its edges have tinted it. */
    float least = 4 + sketch->noise + area->spread + 60.0F / (area->count + 6);
    int best = UNKNOWN;

    if (!is_flat(sketch, area))
        return area->count < SMALLEST ? UNKNOWN : SHADED;
    for (int label = BLACK; label < sketch->n_labels; label++) {
        float distance = tone_distance(sketch->colors[label].tone, area->mean);

        if (label == WHITE && is_pale(area->mean) && sketch->noise > 0.5F)
            distance /= 3;
        if (distance < least) {
            least = distance;
            best = label;
        }
    }
    if (best != UNKNOWN || area->count < SMALLEST)
        return best;
    if (sketch->n_labels == BLACK + MP_MOST_FLATS)
        return SHADED;
    sketch->colors[sketch->n_labels].tone = area->mean;
    return sketch->n_labels++;
}

void mp_sketch_find_flats(MpSketch *sketch)
{
    g_autofree MpPoint *dots = g_new(MpPoint, MP_WIDTH * MP_HEIGHT);
    g_autoptr(GArray) areas = g_array_new(FALSE, FALSE, sizeof(Area));

    sketch->noise = measure_noise(sketch);
    sketch->n_labels = FIRST_COLOR;
    mark_calm(sketch);
    for (int y = 0, used = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            if (sketch->labels[y][x] != CALM)
                continue;
            Area area = gather(sketch, (MpPoint){x, y}, dots, used);

            g_array_append_val(areas, area);
            used += area.count;
        }
    }
    g_array_sort(areas, compare_areas);
    find_paper_and_ink(sketch, areas);
    for (guint i = 0; i < areas->len; i++) {
        const Area *area = &g_array_index(areas, Area, i);
        int label = choose_label(sketch, area);

        sketch->colors[label].calm += area->count;
        for (const MpPoint *dot = dots + area->first; dot < dots + area->first + area->count; dot++)
            sketch->labels[dot->y][dot->x] = label;
    }
}
