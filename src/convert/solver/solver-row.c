/* Puts one row to the trellis: what each dot costs, and what it is allowed to be. */
#include "convert/solver/solver-private.h"

/* Half a hi-res bit is the faintest light there is, but only a byte's last bit can be halved. In
 * shadows such dots would line up, so there they cost extra. */
#define CUT_PRICE 40000
#define SHADOW 0.28F

void mp_solver_measure(const Solver *solver, const Line *line, float traits[MP_N_TRAITS][MP_WIDTH],
                       Errors errors, float *grain)
{
    int left = solver->left, right = solver->right;

    for (int c = 0; c < 3; c++) {
        const float(*weights)[MP_WIDTH] = line->sensitivity.weights[c];

        for (int x = left; x < right; x++)
            errors[c][MARGIN + x] = weights[0][x] * traits[0][x] + weights[1][x] * traits[1][x] +
                                    weights[2][x] * traits[2][x] - line->wanted[c][x];
    }
    for (int x = left; grain && x < right; x++) {
        float off = traits[MP_TRAIT_LIGHTNESS][x] - line->lightness[x];

        grain[x] = solver->grain_weight * off * off +
                   (solver->hue_weight + solver->gray_weight * line->sensitivity.grayness[x]) *
                       traits[MP_TRAIT_COLORFULNESS][x];
    }
}

/* Marks the dots that may change, in whole hi-res bits. Returns whether there are any. */
static gboolean find_free_dots(const Solver *solver, int y, guint8 free[MP_WIDTH])
{
    const MpMask *scope = solver->problem->scope;
    MpRect part = solver->part;

    memset(free, FALSE, MP_WIDTH);
    for (int x = part.x; y >= part.y && y < part.y + part.height && x < part.x + part.width; x++)
        free[x] = !scope || scope->dots[y][x];
    for (int x = 0; solver->views->model->has_pairs && x < MP_WIDTH; x += 2)
        free[x] = free[x + 1] = free[x] && free[x + 1];
    return memchr(free, TRUE, MP_WIDTH) != NULL;
}

/* Whether the group at `start` may take either bit 7: black and white look the same with both. */
static gboolean may_turn(const Solver *solver, const MpRow *row, const guint8 *free, int start,
                         int y)
{
    int end = start + solver->views->model->group_dots;

    if (solver->problem->settled &&
        memchr(solver->problem->settled->dots[y] + start, TRUE, end - start))
        return FALSE;
    for (int x = start; x < MIN((end + 3) & ~3, MP_WIDTH); x++)
        if (!free[x] && (mp_pixel_color(row->dots + (x & ~3)) % MP_WHITE != 0 ||
                         memchr(free + (x & ~3), TRUE, MP_PIXEL_DOTS)))
            return FALSE;
    return memchr(free + start, TRUE, end - start) != NULL;
}

static MpDotRule get_rule(const MpModel *model, const MpRow *row, const guint8 *free, int x,
                          int kind)
{
    int delay = model->shifts && kind;

    if (x < 0 || x >= MP_WIDTH)
        return MP_DOT_OFF;
    if (model->has_pairs && (x + delay) % 2)
        return MP_DOT_REPEAT;
    return free[x] ? MP_DOT_FREE : MP_DOT_OFF + row->dots[x];
}

/* The dot whose byte decides the kind of step `x`: the one chosen, or the one paid for. */
static int get_deciding_dot(const MpModel *model, int x)
{
    x = CLAMP(model->shifts ? x : x - model->delay, 0, MP_WIDTH - 1);
    return model->has_pairs ? x : x & ~3;
}

static gboolean minds_cuts(const Solver *solver, int x, int y)
{
    return solver->views->model->shifts && solver->grain_weight > 0 &&
           solver->views->lines[y].lightness[x] < SHADOW;
}

/* Mono dots can match a color's lightness well enough to win a row. In a calm dither that shows as
 * a streak. */
static float price_streak(const Solver *solver, int y, int dot)
{
    int size = solver->views->model->group_dots, start = dot - dot % size;
    float colorful = 0;

    for (int x = MAX(start, solver->left); x < MIN(start + size, solver->right); x++)
        colorful += 1 - solver->views->lines[y].sensitivity.grayness[x];
    return solver->streak_weight * colorful;
}

static void price_kinds(const Solver *solver, int y, const MpRow *row, gboolean loose, int dot,
                        MpStep *step)
{
    const MpModel *model = solver->views->model;
    int above =
        y > 0
            ? solver->picture
                      ->bytes[y - 1][dot / (model->has_pairs ? 2 * MP_BYTE_DOTS : MP_BYTE_DOTS)] >>
                  7
            : 0;

    step->turns = TRUE;
    step->prices[0] = step->prices[1] = 0;

    step->cut_price = minds_cuts(solver, dot, y) ? CUT_PRICE : 0;
    /* Areas of one kind are easier to edit and pack better than a patchwork. */
    if (loose)
        step->prices[!above] = (model->has_pairs ? 1 : 16) * model->group_dots;
    else
        step->prices[!row->bit7[dot]] = MP_FORBIDDEN;
    if (loose && solver->streak_weight > 0)
        step->prices[0] += price_streak(solver, y, dot);
}

/* Prices the dot on screen whose window is completed by choosing dot `chosen`. */
static void price_dot(const Solver *solver, const View *view, int y, int chosen, Errors offsets,
                      const MpDiffusion *diffusion, MpPrice *price)
{
    const Line *line = view->lines + y;
    int x = chosen - view->model->delay;

    *price = (MpPrice){{&view->model->windows[0][x & 3], &view->model->windows[1][x & 3]}};
    if (x < solver->left || x >= solver->right)
        return;
    for (int c = 0; c < 3; c++) {
        for (int i = 0; i < 3; i++)
            price->weights[c][i] = diffusion->scales[c] * line->sensitivity.weights[c][i][x];
        price->offsets[c] = diffusion->scales[c] * (offsets[c][MARGIN + x] - line->wanted[c][x]);
    }
    price->lightness = line->lightness[x];
    price->lightness_weight = solver->grain_weight;
    price->colorfulness_weight =
        solver->hue_weight + solver->gray_weight * line->sensitivity.grayness[x];
}

gboolean mp_solver_search_row(Solver *solver, int y, Errors *offsets, const MpDiffusion *diffusion,
                              MpRow *row)
{
    const MpModel *model = solver->views->model;
    int first = solver->left - LEAD_IN,
        count = solver->right + MAX(model->delay, solver->views[solver->n_views - 1].model->delay) +
                1 - first,
        size = model->group_dots;
    guint8 free[MP_WIDTH], dots[MOST_STEPS], kinds[MOST_STEPS], loose[MP_ROW_BYTES] = {0};

    if (!find_free_dots(solver, y, free))
        return FALSE;
    for (int group = 0; model->kinds == 2 && group < MP_WIDTH / size; group++)
        loose[group] = may_turn(solver, row, free, group * size, y);
    for (int i = 0, x = first, last_run = -1; i < count; i++, x++) {
        MpStep *step = solver->steps + i;
        int dot = get_deciding_dot(model, x);

        step->rules[0] = get_rule(model, row, free, x, 0);
        step->rules[1] = get_rule(model, row, free, x, 1);
        /* The edge of the screen cuts a bit too. */
        if (x == MP_WIDTH - 1 && step->rules[1] == MP_DOT_FREE && minds_cuts(solver, x, y))
            step->rules[1] = MP_DOT_REPEAT;
        step->turns = FALSE;
        for (int v = 0; v < solver->n_views; v++)
            price_dot(solver, solver->views + v, y, x, offsets[v], diffusion, step->shown + v);
        if (model->kinds == 1)
            continue;
        /* A cell that may not turn can still hold bytes of both kinds. */
        int run = dot - dot % (loose[dot / size] || model->has_pairs ? size : MP_BYTE_DOTS);

        if (run != last_run)
            price_kinds(solver, y, row, loose[dot / size], dot, step);
        last_run = run;
    }
    mp_trellis_search(solver->trellis, solver->steps, count, diffusion->along, dots, kinds);

    for (int i = 0; i < count; i++) {
        int dot = get_deciding_dot(model, first + i);

        if (solver->steps[i].turns && loose[dot / size])
            memset(row->bit7 + dot - dot % size, kinds[i], size);
    }
    for (int x = solver->left; x < solver->right; x++)
        if (free[x])
            row->dots[x] =
                dots[(model->has_pairs ? (x & ~1) + (model->shifts && row->bit7[x]) : x) - first];
    return TRUE;
}
