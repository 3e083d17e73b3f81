/* The first pass knows only the rows above. Refining solves each row again against the error all
 * around it, and keeps the stretches that lower the cost on the real display. */
#include "convert/solver/solver-private.h"

#include "convert/simd.h"

/* Adds to the slopes what a change in the errors of row `y` does to them. */
static void spread(const Solver *solver, const View *view, int y, Errors change, float amount)
{
    int left = MARGIN + solver->left, width = solver->right - solver->left;

    for (int c = 0; c < 3; c++) {
        for (int blur = 0; blur < MP_EYE_BLURS; blur++) {
            float blurred[MP_WIDTH] = {0};

            mp_simd_convolve(blurred, change[c] + left - MP_EYE_ACROSS, width,
                             solver->eye.across[c][blur], 2 * MP_EYE_ACROSS + 1, solver->avx2);
            for (int row = MAX(y - MP_EYE_DOWN, solver->top);
                 row < MIN(y + MP_EYE_DOWN + 1, solver->bottom); row++) {
                float share = amount * solver->eye.down[c][blur][MP_EYE_DOWN + row - y];

                if (share > 1e-4F)
                    mp_simd_convolve(view->lines[row].slopes[c] + left, blurred, width, &share, 1,
                                     solver->avx2);
            }
        }
        mp_simd_convolve(view->lines[y].slopes[c] + left, change[c] + left, width,
                         &(float){amount * solver->eye.sharp[c]}, 1, solver->avx2);
    }
}

/* The errors and grain of `row` on the real display, less those of row `y` as it is. */
static void measure_change(const Solver *solver, const View *view, int y, const MpRow *row,
                           Errors change, float *grain)
{
    const Line *line = view->lines + y;
    float traits[MP_N_TRAITS][MP_WIDTH];

    mp_model_show(view->model, row, solver->left, solver->right, traits);
    mp_solver_measure(solver, view->lines + y, traits, change, grain);
    for (int c = 0; c < 3; c++)
        for (int x = MARGIN + solver->left; x < MARGIN + solver->right; x++)
            change[c][x] -= line->errors[c][x];
    for (int x = solver->left; x < solver->right; x++)
        grain[x] -= line->grain[x];
}

static void adopt(const Solver *solver, const View *view, int y, const MpRow *row)
{
    Line *line = view->lines + y;
    Errors change = {0};
    float grain[MP_WIDTH];

    measure_change(solver, view, y, row, change, grain);
    for (int c = 0; c < 3; c++)
        for (int x = MARGIN + solver->left; x < MARGIN + solver->right; x++)
            line->errors[c][x] += change[c][x];
    for (int x = solver->left; x < solver->right; x++)
        line->grain[x] += grain[x];
    spread(solver, view, y, change, 1);
}

/* Gives the offsets with which the search's cost has the same slopes as the whole picture's. */
static void aim(const Solver *solver, const View *view, int y, const MpRow *row, Errors offsets)
{
    const MpDiffusion *diffusion = &solver->eye.in_row;
    int left = MARGIN + solver->left, right = MARGIN + solver->right;
    float traits[MP_N_TRAITS][MP_WIDTH];

    mp_model_estimate(view->model, row, solver->left, solver->right, traits);
    mp_solver_measure(solver, view->lines + y, traits, offsets, NULL);
    for (int c = 0; c < 3; c++) {
        const float *slopes = view->lines[y].slopes[c], *along = diffusion->along[c];
        float felt[MARGIN + MP_WIDTH] = {0},
                            gain = 1 / (diffusion->scales[c] * diffusion->scales[c]);

        for (int x = left; x < right; x++)
            felt[x] = gain * (slopes[x] - along[0] * slopes[x + 1] - along[1] * slopes[x + 2]);
        for (int x = left; x < right; x++)
            offsets[c][x] =
                felt[x] - along[0] * felt[x - 1] - along[1] * felt[x - 2] - offsets[c][x];
    }
}

/* Adds to `prices` what each dot of `row` adds to the cost, if all of the row were adopted. */
static void price_change(const Solver *solver, const View *view, int y, const MpRow *row,
                         float prices[MP_WIDTH])
{
    const MpEye *eye = &solver->eye;
    Errors change = {0};
    float grain[MP_WIDTH];

    measure_change(solver, view, y, row, change, grain);
    for (int x = solver->left; x < solver->right; x++)
        prices[x] += grain[x];
    for (int c = 0; c < 3; c++) {
        float taps[2 * MP_EYE_ACROSS + 1] = {[MP_EYE_ACROSS] = eye->sharp[c]}, own[MP_WIDTH] = {0};

        for (int blur = 0; blur < MP_EYE_BLURS; blur++)
            mp_simd_convolve(taps, eye->across[c][blur], G_N_ELEMENTS(taps),
                             &eye->down[c][blur][MP_EYE_DOWN], 1, FALSE);
        mp_simd_convolve(own + solver->left, change[c] + MARGIN + solver->left - MP_EYE_ACROSS,
                         solver->right - solver->left, taps, G_N_ELEMENTS(taps), solver->avx2);
        for (int x = solver->left; x < solver->right; x++)
            prices[x] +=
                change[c][MARGIN + x] * (2 * view->lines[y].slopes[c][MARGIN + x] + own[x]);
    }
}

static gboolean differs(const MpRow *a, const MpRow *b, int x)
{
    return a->dots[x] != b->dots[x] || a->bit7[x] != b->bit7[x];
}

/* Takes back each stretch of changed dots that does not pay. */
static void keep_gains(const Solver *solver, int y, const MpRow *old, MpRow *row)
{
    const int gap = 8; /* Changes further apart than this hardly meet on screen. */
    float prices[MP_WIDTH] = {0}, sum = 0;

    for (int v = 0; v < solver->n_views; v++)
        price_change(solver, solver->views + v, y, row, prices);
    for (int x = solver->left, start = x, last = -1; x <= solver->right; x++) {
        if (x < solver->right && !differs(old, row, x))
            continue;
        if (x == solver->right || (last >= 0 && x - last > gap)) {
            int end = x == solver->right ? x : (last + x + 1) / 2;

            for (int i = start; i < end; i++)
                sum += prices[i];
            if (sum >= 0) {
                memcpy(row->dots + start, old->dots + start, end - start);
                memcpy(row->bit7 + start, old->bit7 + start, end - start);
            }
            start = end;
            sum = 0;
        }
        last = x;
    }
}

/* A lone dot in the dark costs more than the tone it brings, so refining would turn shadows
 * black. Asking for a little more light there keeps their detail. The faintest dot of hi-res is
 * twice as bright. */
static void lift_shadows(const Solver *solver, Line *line)
{
    float lift = solver->views->model->shifts ? 6.0F : 2.5F;

    for (int x = solver->left; x < solver->right; x++)
        line->wanted[0][x] +=
            lift * MIN(line->lightness[x] / 0.1F, 1) * MAX(1 - line->lightness[x] / 0.3F, 0);
}

static void refine_row(Solver *solver, int y)
{
    Errors offsets[MP_MOST_DISPLAYS] = {0};
    MpRow old, row;

    mp_picture_get_row(solver->picture, y, &old);
    row = old;
    for (int v = 0; v < solver->n_views; v++)
        aim(solver, solver->views + v, y, &old, offsets[v]);
    if (!mp_solver_search_row(solver, y, offsets, &solver->eye.in_row, &row))
        return;
    keep_gains(solver, y, &old, &row);
    for (int v = 0; v < solver->n_views; v++)
        adopt(solver, solver->views + v, y, &row);
    mp_picture_set_row(solver->picture, y, &row);
}

void mp_solver_refine(Solver *solver, int passes)
{
    for (int y = solver->top; y < solver->bottom; y++) {
        MpRow row;

        mp_picture_get_row(solver->picture, y, &row);
        for (const View *view = solver->views; view < solver->views + solver->n_views; view++) {
            if (!solver->problem->polish)
                lift_shadows(solver, view->lines + y);
            adopt(solver, view, y, &row);
        }
    }
    for (int pass = 0; pass < passes; pass++)
        for (int y = solver->top; y < solver->bottom && !mp_solver_is_canceled(solver); y++)
            refine_row(solver, y);
}
