/* The solver for lo-res and double lo-res.
 *
 * A block is large enough to be seen by itself, so its own error counts as well as that of its
 * surroundings. It starts from checks of two colors, and then changes and swaps blocks for as long
 * as that pays. Colors are mixed as their sRGB values, which is about how the eye takes so coarse a
 * pattern. */
#include "convert/solver/solver-private.h"

#include <math.h>

#include "image/light.h"

enum {
    COLUMNS = MP_ROW_BYTES,
    ROWS = 48,
    REACH = 2,  /* Errors more blocks apart than this do not add up. */
    PHASES = 4, /* After so many blocks, the colors' dots repeat. */
    RUN = 3,    /* Blocks of one color, the middle one of which has no fringe. */
    MOST_PASSES = 8,
};

#define BLUR 0.65F /* In blocks. A wider one gives worms where this gives checks. */
#define COLOR_SCALE 0.7F
/* What a block's own error costs, against its blurred one: of luma, of color, and of a stray hue.
 */
#define SHARP_LUMA 3.5F
#define SHARP_COLOR 0.7F
#define SHARP_HUE 4.0F
#define NEARLY_GRAY 0.03F
#define NEARLY_SOLID 0.015F
/* A dither of blocks looks soft and dull. So each gets this much more of what it has over its
 * neighbors, and this many times its color. */
#define CRISPNESS 0.5F
#define VIVIDNESS 1.2F

/* Luma and two differences. */
typedef struct {
    float at[3];
} Shade;

typedef struct {
    const MpProblem *problem;
    MpPoint size; /* Of a block. */
    int columns;
    Shade solids[MP_N_COLORS];
    /* What a neighbor's color adds to a block of a color: by the side that it is on, the block's
     * column, its own color, and the neighbor's. */
    Shade fringes[2][PHASES][MP_N_COLORS][MP_N_COLORS];
    float sharp[3], sharp_hue;
    Shade costs[2 * REACH + 1][2 * REACH + 1]; /* Of the product of two errors so far apart. */

    guint8 colors[ROWS][COLUMNS], is_free[ROWS][COLUMNS];
    Shade wanted[ROWS][COLUMNS], errors[ROWS][COLUMNS];
    Shade felt[ROWS + 2 * REACH][COLUMNS + 2 * REACH]; /* The errors around each, times `costs`. */
} Blocks;

static Shade to_shade(const Blocks *blocks, const float light[3])
{
    gboolean is_gray = mp_display_types[blocks->problem->options->look.display]->monochrome;
    float red = mp_light_encode(light[0]), green = mp_light_encode(light[1]),
          blue = mp_light_encode(light[2]), luma = .299F * red + .587F * green + .114F * blue,
          scale = is_gray ? 0 : COLOR_SCALE;

    return (Shade){{luma, scale * 0.8F * (blue - luma), scale * (red - luma)}};
}

static Shade add(Shade to, Shade more, float times)
{
    for (int c = 0; c < 3; c++)
        to.at[c] += times * more.at[c];
    return to;
}

/* The sum of the products of their channels. */
static float weigh(Shade a, Shade b, const float weights[3])
{
    return weights[0] * a.at[0] * b.at[0] + weights[1] * a.at[1] * b.at[1] +
           weights[2] * a.at[2] * b.at[2];
}

static Shade measure_shown(const Blocks *blocks, const MpRgb *rgb, int column)
{
    float light[3] = {0};

    for (int x = column * blocks->size.x; x < (column + 1) * blocks->size.x; x++)
        for (int c = 0; c < 3; c++)
            light[c] += mp_light_table()[mp_rgb_channel(rgb[x], c)] / blocks->size.x;
    return to_shade(blocks, light);
}

/* Runs of two colors in turn bring each of them beside the other in every phase. */
static void learn_pair(Blocks *blocks, const MpRenderer *renderer, int first, int second)
{
    MpRow row = {.mode = blocks->problem->options->mode};
    MpRgb rgb[MP_WIDTH];

    for (int x = 0; x < MP_WIDTH; x++)
        row.dots[x] = x / blocks->size.x / RUN % 2 ? second : first;
    mp_renderer_draw_row(renderer, &row, rgb);
    for (int right = RUN; right <= PHASES * RUN; right += RUN) {
        int pair[] = {row.dots[right * blocks->size.x - 1], row.dots[right * blocks->size.x]};

        blocks->fringes[0][right % PHASES][pair[1]][pair[0]] =
            add(measure_shown(blocks, rgb, right), blocks->solids[pair[1]], -1);
        blocks->fringes[1][(right - 1) % PHASES][pair[0]][pair[1]] =
            add(measure_shown(blocks, rgb, right - 1), blocks->solids[pair[0]], -1);
    }
}

static void learn_display(Blocks *blocks)
{
    const MpLook *look = &blocks->problem->options->look;
    g_autoptr(MpRenderer) renderer = mp_renderer_new(look);
    float light[MP_N_COLORS][3];

    mp_look_get_solids(look, light);
    for (int color = 0; color < MP_N_COLORS; color++)
        blocks->solids[color] = to_shade(blocks, light[color]);
    for (int first = 0; !mp_display_types[look->display]->monochrome && first < MP_N_COLORS;
         first++)
        for (int second = 0; second < MP_N_COLORS; second++)
            if (first != second)
                learn_pair(blocks, renderer, first, second);
}

static void set_costs(Blocks *blocks)
{
    const MpConvertOptions *options = blocks->problem->options;
    float strength = options->dither == MP_DITHER_NONE ? 0 : options->strength / 100.0F;

    /* The less it is to dither, the more each block's own error outweighs the blur. */
    for (int c = 0; c < 3; c++)
        blocks->sharp[c] =
            (c ? SHARP_COLOR * exp2f(1 - options->color_noise / 50.0F) : SHARP_LUMA) /
            MAX(strength * strength, 1e-3F);
    blocks->sharp_hue = SHARP_HUE * blocks->sharp[1] / SHARP_COLOR;
    for (int y = -REACH; y <= REACH; y++) {
        for (int x = -REACH; x <= REACH; x++) {
            float distance = hypotf(x, y) / BLUR;

            for (int c = 0; c < 3; c++)
                blocks->costs[REACH + y][REACH + x].at[c] =
                    expf(-distance * distance / 4) + (x == 0 && y == 0 ? blocks->sharp[c] : 0);
        }
    }
}

static Shade average_target(const Blocks *blocks, int column, int row)
{
    MpPoint size = blocks->size;
    float light[3] = {0};

    /* Between an average of light, which would lose dark lines, and one of sRGB values. */
    for (int c = 0; c < 3; c++) {
        for (int y = row * size.y; y < (row + 1) * size.y; y++)
            for (int x = column * size.x; x < (column + 1) * size.x; x++)
                light[c] +=
                    sqrtf(MAX(blocks->problem->target->light[c][y][x], 0)) / (size.x * size.y);
        light[c] *= light[c];
    }
    return to_shade(blocks, light);
}

static gboolean is_in_scope(const Blocks *blocks, int column, int row)
{
    const MpProblem *problem = blocks->problem;
    MpPoint at = {column * blocks->size.x + blocks->size.x / 2, row * blocks->size.y};

    return (!problem->scope || problem->scope->dots[at.y][at.x]) &&
           (!problem->part.width || mp_rect_contains(problem->part, at));
}

static gboolean is_free(const Blocks *blocks, int column, int row)
{
    return row >= 0 && row < ROWS && column >= 0 && column < blocks->columns &&
           blocks->is_free[row][column];
}

/* `averages` are the target's. */
static Shade find_wanted(const Blocks *blocks, const Shade averages[ROWS][COLUMNS], int column,
                         int row)
{
    static const MpPoint sides[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    const float *own = averages[row][column].at;
    float luma = own[0];

    if (blocks->problem->options->dither == MP_DITHER_NONE)
        return averages[row][column];
    for (guint i = 0; i < G_N_ELEMENTS(sides); i++)
        if (is_free(blocks, column + sides[i].x, row + sides[i].y))
            luma +=
                CRISPNESS / 4 * (own[0] - averages[row + sides[i].y][column + sides[i].x].at[0]);

    Shade wanted = {{CLAMP(luma, 0, 1), VIVIDNESS * own[1], VIVIDNESS * own[2]}};

    /* One of the machine's own colors needs no help. */
    for (int color = 0; color < MP_N_COLORS; color++) {
        Shade off = add(blocks->solids[color], averages[row][column], -1);

        if (weigh(off, off, (float[]){1, 1, 1}) < NEARLY_SOLID * NEARLY_SOLID)
            return blocks->solids[color];
    }
    return wanted;
}

static void read_problem(Blocks *blocks, const MpPicture *picture)
{
    g_autofree Shade(*averages)[COLUMNS] = g_malloc0_n(ROWS, sizeof *averages);

    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < blocks->columns; column++) {
            blocks->colors[row][column] = picture->bytes[row * blocks->size.y][column];
            blocks->is_free[row][column] = is_in_scope(blocks, column, row);
            if (blocks->is_free[row][column])
                averages[row][column] = average_target(blocks, column, row);
        }
    }
    for (int row = 0; row < ROWS; row++)
        for (int column = 0; column < blocks->columns; column++)
            blocks->wanted[row][column] =
                find_wanted(blocks, (const Shade(*)[COLUMNS])averages, column, row);
}

/* What a color has of a hue that is not wanted there. More of the right one does little harm. */
static float price_hue(const Blocks *blocks, int column, int row, int color)
{
    const float *own = blocks->solids[color].at, *wanted = blocks->wanted[row][column].at;
    float along = MAX(own[1] * wanted[1] + own[2] * wanted[2], 0);

    return blocks->sharp_hue *
           (own[1] * own[1] + own[2] * own[2] -
            along * along /
                (wanted[1] * wanted[1] + wanted[2] * wanted[2] + NEARLY_GRAY * NEARLY_GRAY));
}

static float price_hues(const Blocks *blocks, MpPoint at, MpPoint other)
{
    float cost = price_hue(blocks, at.x, at.y, blocks->colors[at.y][at.x]);

    return at.x == other.x && at.y == other.y
               ? cost
               : cost + price_hue(blocks, other.x, other.y, blocks->colors[other.y][other.x]);
}

/* The color that the best check of two, or of one, has at this place. */
static int choose_check(const Blocks *blocks, int column, int row)
{
    Shade totals = {0};
    float least = G_MAXFLOAT, hues[MP_N_COLORS];
    int best = 0;

    for (int y = 0; y <= 2 * REACH; y++)
        for (int x = 0; x <= 2 * REACH; x++)
            totals = add(totals, blocks->costs[y][x], 1);
    for (int color = 0; color < MP_N_COLORS; color++)
        hues[color] = price_hue(blocks, column, row, color);
    for (int a = 0; a < MP_N_COLORS; a++) {
        Shade off = add(blocks->solids[a], blocks->wanted[row][column], -1);

        for (int b = a; b < MP_N_COLORS; b++) {
            Shade step = add(blocks->solids[b], blocks->solids[a], -1),
                  error = add(off, step, 0.5F);
            float cost = weigh(error, error, totals.at) + weigh(step, step, blocks->sharp) / 4 +
                         (hues[a] + hues[b]) / 2;

            if (cost < least) {
                least = cost;
                best = (column + row) % 2 ? b : a;
            }
        }
    }
    return best;
}

/* Beyond the screen is black. */
static Shade get_shown(const Blocks *blocks, int column, int row)
{
    const guint8 *own = blocks->colors[row] + column;
    Shade shown =
        add(blocks->solids[*own],
            blocks->fringes[0][column % PHASES][*own][column > 0 ? own[-1] : MP_BLACK], 1);

    return add(
        shown,
        blocks->fringes[1][column % PHASES][*own][column + 1 < blocks->columns ? own[1] : MP_BLACK],
        1);
}

/* Takes up how a block shows now. */
static void update_error(Blocks *blocks, int column, int row)
{
    Shade error = add(get_shown(blocks, column, row), blocks->wanted[row][column], -1),
          change = add(error, blocks->errors[row][column], -1);

    blocks->errors[row][column] = error;
    for (int y = 0; y <= 2 * REACH; y++)
        for (int x = 0; x <= 2 * REACH; x++)
            for (int c = 0; c < 3; c++)
                blocks->felt[row + y][column + x].at[c] += change.at[c] * blocks->costs[y][x].at[c];
}

/* The blocks that show differently if those from `first` to `last` change: at most 3 by 2. */
static int list_around(const Blocks *blocks, MpPoint first, MpPoint last, MpPoint around[6])
{
    int count = 0;

    for (int y = first.y; y <= last.y; y++)
        for (int x = MAX(first.x - 1, 0); x <= MIN(last.x + 1, blocks->columns - 1); x++)
            around[count++] = (MpPoint){x, y};
    return count;
}

/* What it costs that the colors have changed since their errors were taken up. */
static float price_change(const Blocks *blocks, const MpPoint *around, int count)
{
    static const float twice[3] = {2, 2, 2};
    Shade changes[6];
    float cost = 0;

    for (int i = 0; i < count; i++) {
        MpPoint at = around[i];

        changes[i] = add(add(get_shown(blocks, at.x, at.y), blocks->wanted[at.y][at.x], -1),
                         blocks->errors[at.y][at.x], -1);
        cost += weigh(changes[i], blocks->felt[REACH + at.y][REACH + at.x], twice);
        for (int j = 0; j <= i; j++)
            cost += (i == j ? 1 : 2) *
                    weigh(changes[i], changes[j],
                          blocks->costs[REACH + at.y - around[j].y][REACH + at.x - around[j].x].at);
    }
    return cost;
}

/* Tries every color on a block; or if `other` is another, swaps the two. Keeps what pays most, and
 * returns whether anything did. */
static gboolean improve(Blocks *blocks, MpPoint at, MpPoint other)
{
    guint8 *own = &blocks->colors[at.y][at.x], *theirs = &blocks->colors[other.y][other.x];
    int old = *own, given = *theirs, best = old;
    MpPoint around[6];
    int count = list_around(blocks, at, other, around);
    float least = price_hues(blocks, at, other) - 1e-4F;

    for (int color = 0; color < MP_N_COLORS; color++) {
        if (color == old || (own != theirs && color != given))
            continue;
        *theirs = old;
        *own = color;

        float cost = price_change(blocks, around, count) + price_hues(blocks, at, other);

        if (cost < least) {
            least = cost;
            best = color;
        }
    }
    *theirs = best == old ? given : old;
    *own = best;
    for (int i = 0; best != old && i < count; i++)
        update_error(blocks, around[i].x, around[i].y);
    return best != old;
}

static gboolean make_pass(Blocks *blocks)
{
    static const MpPoint others[] = {{0, 0}, {1, 0}, {0, 1}};
    gboolean improved = FALSE;

    for (int row = 0; row < ROWS; row++)
        for (int column = 0; column < blocks->columns; column++)
            for (guint i = 0; blocks->is_free[row][column] && i < G_N_ELEMENTS(others); i++)
                if (is_free(blocks, column + others[i].x, row + others[i].y))
                    improved |= improve(blocks, (MpPoint){column, row},
                                        (MpPoint){column + others[i].x, row + others[i].y});
    return improved;
}

/* What may not change is taken to be right as it is. */
static void search(Blocks *blocks)
{
    const int *canceled = blocks->problem->canceled;

    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < blocks->columns; column++) {
            if (blocks->is_free[row][column])
                update_error(blocks, column, row);
            else
                blocks->wanted[row][column] = get_shown(blocks, column, row);
        }
    }
    for (int pass = 0; pass < MOST_PASSES && !(canceled && g_atomic_int_get(canceled)); pass++)
        if (!make_pass(blocks))
            break;
}

void mp_solve_blocks(const MpProblem *problem, MpPicture *picture)
{
    g_autofree Blocks *blocks = g_new0(Blocks, 1);
    MpDither dither = problem->options->dither;

    blocks->problem = problem;
    blocks->size = mp_mode_get_pixel(picture->mode);
    blocks->columns = MP_WIDTH / blocks->size.x;
    learn_display(blocks);
    set_costs(blocks);
    read_problem(blocks, picture);
    for (int row = 0; row < ROWS && !(problem->nearly_right && dither == MP_DITHER_SEARCH); row++)
        for (int column = 0; column < blocks->columns; column++)
            if (blocks->is_free[row][column])
                blocks->colors[row][column] = choose_check(blocks, column, row);
    if (dither == MP_DITHER_SEARCH)
        search(blocks);
    for (int y = 0; y < MP_HEIGHT; y++)
        memcpy(picture->bytes[y], blocks->colors[y / blocks->size.y], blocks->columns);
}
