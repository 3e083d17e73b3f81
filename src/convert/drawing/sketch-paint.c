/* Each color gets its fill, and the labels are painted in those. The solver then cleans the edges,
 * with the insides held, and dithers what is shaded. */
#include "convert/drawing/sketch-private.h"

#include "convert/solver/eye.h"
#include "convert/solver/retouch.h"
#include "image/light.h"
#include "ink/seams.h"

enum {
    EDGE_DOTS = 4,   /* How far from an edge the solver may work. */
    ACROSS_LINE = 8, /* Colors this near each other are neighbors. */
};

typedef struct {
    const MpSketch *sketch;
    const MpConvertOptions *options;
    int order[MOST_LABELS];              /* The labels from BLACK on, the largest first. */
    int touch[MOST_LABELS][MOST_LABELS]; /* How often two labels are near each other. */
    MpFill fills[MOST_LABELS];
    guint8 labels[MP_HEIGHT][MP_WIDTH];
    MpMask mono, lettering;
} Painter;

static void find_neighbors(Painter *painter)
{
    const guint8(*labels)[MP_WIDTH] = painter->sketch->labels;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            int own = labels[y][x], others[] = {labels[y][MIN(x + ACROSS_LINE, MP_WIDTH - 1)],
                                                labels[MIN(y + ACROSS_LINE / 2, MP_HEIGHT - 1)][x]};

            for (int i = 0; i < 2; i++)
                painter->touch[own][others[i]] = ++painter->touch[others[i]][own];
        }
    }
}

static int compare_sizes(gconstpointer first, gconstpointer second, gpointer sketch)
{
    const Color *colors = ((const MpSketch *)sketch)->colors;

    return colors[*(const int *)second].dots - colors[*(const int *)first].dots;
}

static MpRgb get_source(const Painter *painter, int label)
{
    if (label < FIRST_COLOR)
        return label == BLACK ? mp_rgb(0, 0, 0) : mp_rgb(255, 255, 255);
    return mp_tone_to_rgb(painter->sketch->colors[label].tone);
}

/* It has too little room for a pattern to show as one color. */
static gboolean is_thin(const Color *color)
{
    return 5 * color->calm < color->dots;
}

/* Whether the one ink of a thin mark is further from its color than the area that it lies on. So
 * soft shading would turn into blotches. */
static gboolean is_overstated(const Painter *painter, int label)
{
    MpLab own = mp_lab_from_rgb(get_source(painter, label));
    int ground = SHADED;

    for (int other = BLACK; other < painter->sketch->n_labels; other++)
        if (other != label && !is_thin(painter->sketch->colors + other) &&
            painter->touch[label][other] > painter->touch[label][ground])
            ground = other;
    return ground != SHADED &&
           mp_lab_distance(own, painter->fills[label].lab) >
               mp_lab_distance(own, mp_lab_from_rgb(get_source(painter, ground)));
}

/* A pattern of blocks hardly blends. It is only for a wide area that no one ink comes near. */
static gboolean needs_pattern_of_blocks(const Painter *painter, int label)
{
    enum {
        WIDE_BLOCKS = 200,
        FAR_INK = 18,
        FAR_INK_ON_COMPOSITE = 22, /* Where a pattern has fringes too. */
    };
    MpPoint block = mp_mode_get_pixel(painter->options->mode);

    return painter->sketch->colors[label].calm > WIDE_BLOCKS * block.x * block.y &&
           mp_lab_distance(mp_lab_from_rgb(get_source(painter, label)), painter->fills[label].lab) >
               (painter->options->look.display == MP_DISPLAY_COMPOSITE ? FAR_INK_ON_COMPOSITE
                                                                       : FAR_INK);
}

/* It keeps away from each neighbor that is `done`, and from black and white, by most of what
 * parts them in the drawing. */
static void choose_fill(Painter *painter, const MpFiller *filler, int label, const gboolean *done)
{
    MpRgb source = get_source(painter, label), refill = mp_get_refill(painter->options, source);
    MpRival rivals[MOST_LABELS];
    int count = 0;

    for (int other = BLACK; !refill && label >= FIRST_COLOR && other < painter->sketch->n_labels;
         other++) {
        if (!done[other] || (other >= FIRST_COLOR && !painter->touch[label][other]) ||
            is_thin(painter->sketch->colors + other))
            continue;
        rivals[count] = mp_make_rival(source, get_source(painter, other), painter->fills + other,
                                      is_thin(painter->sketch->colors + label) ? 30 : 14);
        /* In mono there are only so many grays to go around. */
        rivals[count++].distance /= mp_mode_is_mono(painter->options->mode) ? 2 : 1;
    }
    if (mp_mode_has_blocks(painter->options->mode)) {
        mp_filler_find_solid(filler, refill ? refill : source, rivals, count,
                             painter->fills + label);
        if (refill || label < FIRST_COLOR || !needs_pattern_of_blocks(painter, label))
            return;
    } else if (!refill && (label < FIRST_COLOR || is_thin(painter->sketch->colors + label))) {
        mp_filler_find_solid(filler, source, rivals, count, painter->fills + label);
        if (label < FIRST_COLOR || !is_overstated(painter, label))
            return;
    }
    mp_filler_find(filler, refill ? refill : source, rivals, count, painter->fills + label);
}

static void choose_fills(Painter *painter, MpFiller *kept, MpFlats *flats)
{
    const MpSketch *sketch = painter->sketch;
    g_autoptr(MpFiller) own =
        kept ? NULL : mp_filler_new(painter->options->mode, &painter->options->look);
    MpFiller *filler = kept ? kept : own;
    gboolean done[MOST_LABELS] = {0};
    int count = sketch->n_labels - BLACK;

    find_neighbors(painter);
    for (int i = 0; i < count; i++)
        painter->order[i] = BLACK + i;
    g_qsort_with_data(painter->order, count, sizeof *painter->order, compare_sizes,
                      (gpointer)sketch);
    for (int label = BLACK; label < FIRST_COLOR; done[label++] = TRUE)
        choose_fill(painter, filler, label, done);
    for (int i = 0; i < count; i++) {
        int label = painter->order[i];

        if (!done[label] &&
            !(kept && mp_filler_recall(kept, get_source(painter, label), painter->fills + label))) {
            choose_fill(painter, filler, label, done);
            mp_filler_remember(filler, get_source(painter, label), painter->fills + label);
        }
        done[label] = TRUE;
        if (sketch->colors[label].calm > 0 ||
            (painter->options->style == MP_STYLE_INK && label >= FIRST_COLOR))
            flats->flats[flats->count++] =
                (MpFlat){get_source(painter, label), painter->fills[label].rgb};
    }
}

static MpInk choose_ink(const Painter *painter, int x, int y)
{
    int label = painter->labels[y][x];

    /* In mono, a color is the ground of lettering, or else goes to its outline. */
    if (painter->mono.dots[y][x - x % MP_PIXEL_DOTS])
        return mp_dot_ink(label == WHITE ||
                          (label != BLACK && painter->lettering.dots[y][x - x % MP_PIXEL_DOTS] &&
                           !painter->sketch->strokes[y][x] &&
                           painter->sketch->tones[y][x].y > LIGHT_GROUND));
    if (label == SHADED)
        return MP_INK_NONE;
    return mp_fill_get_ink(painter->fills + label, painter->options->mode, (MpPoint){x, y});
}

/* A pixel that is in both kinds of byte is the same on every card if it is black or white. It goes
 * on from the mono side. */
static void close_seams(const guint8 *mono, MpInk *inks)
{
    for (int x = 0; x < MP_WIDTH - MP_PIXEL_DOTS; x += MP_PIXEL_DOTS) {
        if (!mono[x] && mono[x + 3])
            memset(inks + x,
                   mp_ink_color(inks[x + 3]) == MP_BLACK ? inks[x + 3] : inks[x + MP_PIXEL_DOTS],
                   MP_PIXEL_DOTS);
        for (int i = x + 1; mono[x] && i < x + MP_PIXEL_DOTS; i++)
            inks[i] = mono[i] ? inks[i] : inks[i - 1];
    }
}

static void paint_row(Painter *painter, int y, MpPicture *picture)
{
    MpRow row = {.mode = picture->mode};
    MpInk inks[MP_WIDTH];

    if (!mp_mode_has_blocks(picture->mode))
        mp_sketch_fit_row(painter->sketch, painter->options, painter->mono.dots[y], y,
                          painter->labels[y]);
    for (int x = 0; x < MP_WIDTH; x++)
        inks[x] = choose_ink(painter, x, y);
    if (picture->mode == MP_MODE_MIXED) {
        close_seams(painter->mono.dots[y], inks);
        for (int x = 0; x < MP_WIDTH; x++) {
            row.dots[x] = inks[x] && mp_ink_dot(inks[x], x);
            row.bit7[x] = !painter->mono.dots[y][x];
        }
    } else {
        mp_lay_inks(&row, inks, &(MpLaying){picture->mode, {.ground = MP_GROUND_BITS}});
    }
    mp_picture_set_row(picture, y, &row);
}

/* In hi-res a byte that two colors share is solved whole, so that it can choose its pair. */
static void mark_edges(const Painter *painter, int y, MpMask *edges)
{
    const guint8 *labels = painter->labels[y];
    int byte = mp_mode_has_pairs(painter->options->mode) ? 2 * MP_BYTE_DOTS : 1;

    for (int x = 1; x < MP_WIDTH; x++) {
        int start = x - EDGE_DOTS, end = x + EDGE_DOTS;

        if (labels[x] == labels[x - 1])
            continue;
        if (MAX(labels[x], labels[x - 1]) >= FIRST_COLOR) {
            start = MIN(start, (x - 1) / byte * byte);
            end = MAX(end, x / byte * byte + byte);
        }
        mp_mask_add_rect(edges, (MpRect){start, y, end - start, 1});
    }
}

static gboolean has_row(const MpProblem *problem, int y)
{
    return !problem->scope || memchr(problem->scope->dots[y], TRUE, MP_WIDTH);
}

/* The aim is each fill as it shows in the middle of an area. Every row is solved alone, so that
 * like rows come out alike and edges stay straight. */
static void clean_edges(const Painter *painter, const MpProblem *problem, MpPicture *picture)
{
    g_autofree MpTarget *aim = g_memdup2(problem->target, sizeof *aim);
    g_autofree MpMask *edges = g_new0(MpMask, 1);
    MpConvertOptions options = *problem->options;

    for (int y = 0; y < MP_HEIGHT; y++) {
        if (!has_row(problem, y))
            continue;
        mark_edges(painter, y, edges);
        for (int x = 0; problem->scope && x < MP_WIDTH; x++)
            edges->dots[y][x] &= problem->scope->dots[y][x];
        for (int x = 0; x < MP_WIDTH; x++)
            for (int c = 0; c < 3 && painter->labels[y][x] != SHADED; c++)
                aim->light[c][y][x] = painter->fills[painter->labels[y][x]]
                                          .light[y % MP_FILL_ROWS][x % MP_FILL_DOTS][c];
    }
    options.dither = MP_DITHER_NONE;
    options.quality = MP_QUALITY_DRAFT;
    options.has_second = FALSE;
    if (edges->bottom > 0)
        mp_solve(
            &(MpProblem){aim, &options, edges, .by_lightness = TRUE, .canceled = problem->canceled},
            picture);
}

static void shade(const Painter *painter, const MpProblem *problem, MpPicture *picture)
{
    g_autofree MpMask *scope = g_new0(MpMask, 1);
    MpConvertOptions options = *problem->options;

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = painter->labels[y][x] == SHADED && !painter->mono.dots[y][x] &&
                      (!problem->scope || problem->scope->dots[y][x]);
        mp_mask_set_row(scope, y, dots);
    }
    /* Mono dots among the colors would be specks in a drawing. */
    if (options.mode == MP_MODE_MIXED) {
        options.mode = MP_MODE_COLOR;
        options.look.display = MP_DISPLAY_RGB;
    }
    options.dither = MP_DITHER_SEARCH;
    options.has_second = FALSE;
    if (scope->bottom > 0)
        mp_solve_within(&(MpProblem){problem->target, &options, scope,
                                     .hurried = options.quality == MP_QUALITY_BEST,
                                     .canceled = problem->canceled},
                        0, picture);
}

/* The solver looks at so many rows around those that it works on. */
static gboolean is_near_scope(const MpProblem *problem, int y)
{
    return !problem->scope ||
           (y >= problem->scope->top - MP_EYE_DOWN && y < problem->scope->bottom + MP_EYE_DOWN);
}

void mp_draw_as_art(const MpProblem *problem, MpPicture *picture, MpFlats *flats)
{
    const MpConvertOptions *options = problem->options;
    g_autofree MpSketch *sketch = mp_sketch_new(problem->target, options->style);
    g_autofree Painter *painter = g_new0(Painter, 1);

    painter->sketch = sketch;
    painter->options = options;
    flats->count = 0;
    choose_fills(painter, problem->filler, flats);
    if (options->mode == MP_MODE_MIXED || mp_mode_is_mono(options->mode))
        mp_sketch_choose_mono(sketch,
                              options->mode == MP_MODE_MIXED ? options->mixing : MP_MIXING_BYTE,
                              &painter->mono, &painter->lettering);
    /* A halftone would drown small letters just as a color would. */
    if (mp_mode_is_mono(options->mode))
        painter->mono = painter->lettering;
    if (mp_mode_has_blocks(options->mode))
        mp_sketch_fit_blocks(sketch, options->mode, painter->labels);
    *picture = (MpPicture){.mode = options->mode};
    for (int y = 0; y < MP_HEIGHT; y++)
        if (is_near_scope(problem, y))
            paint_row(painter, y, picture);
    if (mp_sketch_has_fringes(options))
        clean_edges(painter, problem, picture);
    shade(painter, problem, picture);
    if (options->mode == MP_MODE_MIXED)
        mp_fix_seams(picture, NULL);
}
