/* Sets a problem up, and makes the first pass: down the rows, passing error on. */
#include "convert/solver/solver-private.h"

#include "convert/simd.h"
#include "convert/solver/ordered.h"
#include "image/light.h"
#include "ink/pattern.h"
#include "ink/seams.h"

static gboolean diffuses(const MpProblem *problem)
{
    return problem->options->dither == MP_DITHER_SEARCH && problem->options->strength > 0;
}

/* Without diffusion, the nearest color is judged in sRGB values, as luma and two differences. */
static void prepare_plain_dot(const MpProblem *problem, int x, int y, float color[3], Line *line)
{
    static const float weights[3][3] = {{30, 59, 11}, {-15, -30, 45}, {45, -38, -7}};
    const MpConvertOptions *options = problem->options;
    gboolean ordered =
        mp_display_types[options->look.display]->monochrome && options->dither == MP_DITHER_ORDERED;
    float strength = ordered * options->strength / 100.0F,
          shift =
              (31.5F - mp_dither_rank(x / mp_ink_unit(MP_INK_DOT_WHITE, options->mode), y)) / 64;

    for (int c = 0; c < 3; c++) {
        float value = mp_light_encode(color[c]);

        /* Black and white dots mix as light. */
        color[c] = value + strength * (color[c] - value + shift);
        for (int i = 0; i < 3; i++)
            line->sensitivity.weights[c][i][x] =
                weights[c][i] * (c > 0 && problem->by_lightness ? 0.5F : 1);
    }
}

static void prepare_line(const Solver *solver, int y)
{
    const MpProblem *problem = solver->problem;
    Line *line = solver->views->lines + y;
    float colors[3][MP_WIDTH];

    mp_eye_get_sensitivity(problem->target, y, solver->left, solver->right, &line->sensitivity);
    for (int c = 0; c < 3; c++)
        memcpy(colors[c], problem->target->light[c][y], sizeof colors[c]);
    for (int x = solver->left; !diffuses(problem) && x < solver->right; x++) {
        float color[] = {colors[0][x], colors[1][x], colors[2][x]};

        prepare_plain_dot(problem, x, y, color, line);
        for (int c = 0; c < 3; c++)
            colors[c][x] = color[c];
    }
    for (int c = 0; c < 3; c++) {
        float(*weights)[MP_WIDTH] = line->sensitivity.weights[c];

        for (int x = solver->left; x < solver->right; x++)
            line->wanted[c][x] = weights[0][x] * colors[0][x] + weights[1][x] * colors[1][x] +
                                 weights[2][x] * colors[2][x];
    }
    for (int x = solver->left; x < solver->right; x++)
        line->lightness[x] = mp_lightness(mp_light_luma(colors[0][x], colors[1][x], colors[2][x]));
}

/* How much of the target has no hue at all, leaving out what is black. */
static float measure_grayness(const Solver *solver)
{
    double gray = 0, total = 1e-9;

    for (int y = solver->top; y < solver->bottom; y++) {
        for (int x = solver->left; x < solver->right; x += MP_PIXEL_DOTS) {
            gray += solver->views->lines[y].lightness[x] *
                    solver->views->lines[y].sensitivity.grayness[x];
            total += solver->views->lines[y].lightness[x];
        }
    }
    return gray / total;
}

static void set_weights(Solver *solver)
{
    const MpConvertOptions *options = solver->problem->options;
    float calm = solver->problem->polish ? 0.6F : 1 - options->strength / 100.0F,
          quiet = 2 - options->color_noise / 50.0F;
    float grayness = measure_grayness(solver);

    if (!diffuses(solver->problem)) {
        solver->eye.onward = (MpDiffusion){.scales = {1, 1, 1}};
        return;
    }
    /* Chat Mauve's mono dots are too fine to show as grain. */
    solver->grain_weight = (options->mode == MP_MODE_MIXED ? 300 : 950) * (1 + 40 * calm * calm);
    solver->streak_weight = options->mode == MP_MODE_MIXED ? 4.0F * (100 - options->strength) : 0;
    solver->hue_weight = 400 * MAX(quiet - 1, 0);
    /* Specks of color show most in gray areas, and most of all in a gray photo. */
    solver->gray_weight = quiet * quiet *
                          (80 + (options->mode == MP_MODE_MIXED ? 6000 : 1100) * grayness *
                                    grayness * grayness * grayness);
    /* If no row can make up for another, like rows come out alike, and edges stay straight. */
    for (int c = 0; solver->problem->polish && c < 3; c++)
        for (int blur = 0; blur < MP_EYE_BLURS; blur++)
            for (int i = 0; i <= 2 * MP_EYE_DOWN; i++)
                solver->eye.down[c][blur][i] *= i == MP_EYE_DOWN;
    for (int c = 0; c < 3; c++)
        for (int row = 0; row < MP_DIFFUSE_DOWN; row++)
            for (int i = 0; i <= 2 * MP_DIFFUSE_ACROSS; i++)
                solver->eye.onward.above[c][row][i] *= 1 - calm;
}

enum {
    KEPT = MP_DIFFUSE_DOWN + 1 /* Rows of errors. */
};

static void gather_errors(const Solver *solver, int y, Errors passed[KEPT], Errors offsets)
{
    int left = MARGIN + solver->left, width = solver->right - solver->left;

    for (int c = 0; c < 3; c++)
        for (int up = 0; up < MP_DIFFUSE_DOWN; up++)
            mp_simd_convolve(
                offsets[c] + left, passed[(y + KEPT - 1 - up) % KEPT][c] + left - MP_DIFFUSE_ACROSS,
                width, solver->eye.onward.above[c][up], 2 * MP_DIFFUSE_ACROSS + 1, solver->avx2);
}

/* What is passed on is the error of the real display, not of the table. */
static void pass_errors_on(const Solver *solver, const View *view, int y, const MpRow *row,
                           Errors offsets, Errors errors)
{
    const float(*along)[2] = solver->eye.onward.along;
    /* Colors that the display cannot reach would pile up error without end. */
    const float limits[3] = {400, 170, 170};
    int left = MARGIN + solver->left, right = MARGIN + solver->right;
    float traits[MP_N_TRAITS][MP_WIDTH];

    mp_model_show(view->model, row, solver->left, solver->right, traits);
    mp_solver_measure(solver, view->lines + y, traits, errors, NULL);
    for (int x = left; x < right; x++)
        for (int c = 0; c < 3; c++)
            errors[c][x] +=
                offsets[c][x] + along[c][0] * errors[c][x - 1] + along[c][1] * errors[c][x - 2];
    for (int c = 0; c < 3; c++)
        for (int x = left; x < right; x++)
            errors[c][x] = CLAMP(errors[c][x], -limits[c], limits[c]);
}

static void make_first_pass(Solver *solver)
{
    Errors passed[MP_MOST_DISPLAYS][KEPT] = {0};

    for (int y = solver->top; y < solver->bottom && !mp_solver_is_canceled(solver); y++) {
        Errors offsets[MP_MOST_DISPLAYS] = {0};
        MpRow row;

        for (int v = 0; v < solver->n_views; v++)
            gather_errors(solver, y, passed[v], offsets[v]);
        mp_picture_get_row(solver->picture, y, &row);
        if (mp_solver_search_row(solver, y, offsets, &solver->eye.onward, &row))
            mp_picture_set_row(solver->picture, y, &row);
        for (int v = 0; v < solver->n_views; v++)
            pass_errors_on(solver, solver->views + v, y, &row, offsets[v], passed[v][y % KEPT]);
    }
}

static void find_bounds(Solver *solver)
{
    const MpProblem *problem = solver->problem;
    MpRect part = problem->part.width ? problem->part
                  : problem->scope    ? mp_mask_get_bounds(problem->scope)
                                      : (MpRect){0, 0, MP_WIDTH, MP_HEIGHT};

    solver->part = part;
    solver->left = MAX(part.x - MP_EYE_ACROSS, 0) / MP_CELL_DOTS * MP_CELL_DOTS;
    solver->right =
        MIN((part.x + part.width + MP_EYE_ACROSS) / MP_CELL_DOTS * MP_CELL_DOTS + MP_CELL_DOTS,
            MP_WIDTH);
    solver->top = MAX(part.y - MP_EYE_DOWN / 2, 0);
    solver->bottom = MIN(part.y + part.height + MP_EYE_DOWN / 2, MP_HEIGHT);
}

static MpTarget *make_gray(const MpTarget *target)
{
    MpTarget *gray = g_new(MpTarget, 1);

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            gray->light[0][y][x] = mp_light_luma(target->light[0][y][x], target->light[1][y][x],
                                                 target->light[2][y][x]);
    for (int c = 1; c < 3; c++)
        memcpy(gray->light[c], gray->light[0], sizeof gray->light[0]);
    return gray;
}

/* In hi-res the search follows the delayed signal, so a display that shows that comes first. */
static void add_views(Solver *solver, gboolean best)
{
    const MpConvertOptions *options = solver->problem->options;
    gboolean linear = diffuses(solver->problem), both = linear && mp_solves_for_two(options);
    MpConvertOptions first = *options, second = *options;

    if (both)
        (mp_mode_has_pairs(options->mode) && options->look.display == MP_DISPLAY_RGB ? &first
                                                                                     : &second)
            ->look.display = options->second;
    solver->views[solver->n_views++].model = mp_model_new(&first, best, linear, NULL);
    if (both)
        solver->views[solver->n_views++].model =
            mp_model_new(&second, best, linear, solver->views->model);
    for (int v = 0; v < solver->n_views; v++)
        solver->views[v].lines = g_new0(Line, MP_HEIGHT);
}

static void solve_dots(const MpProblem *problem, MpPicture *picture)
{
    const MpConvertOptions *options = problem->options;
    g_autofree MpTarget *recast =
        mp_display_types[options->look.display]->monochrome ? make_gray(problem->target)
        : options->dither == MP_DITHER_ORDERED ? mp_target_dither_in_order(problem->target, options)
                                               : NULL;
    g_autofree Solver *solver = g_new0(Solver, 1);
    gboolean best = options->quality == MP_QUALITY_BEST && !problem->hurried;
    MpProblem seen = *problem;

    seen.target = recast ? recast : problem->target;
    solver->problem = &seen;
    solver->picture = picture;
    solver->avx2 = mp_simd_has_avx2();
    add_views(solver, best);
    solver->trellis = mp_trellis_new(solver->views->model->state_dots, solver->views->model->kinds,
                                     solver->n_views, MOST_STEPS);
    mp_eye_init(&solver->eye);
    find_bounds(solver);
    for (int y = solver->top; y < solver->bottom; y++) {
        prepare_line(solver, y);
        if (solver->n_views > 1)
            solver->views[1].lines[y] = solver->views->lines[y];
    }
    set_weights(solver);
    if (!problem->polish && !(problem->nearly_right && diffuses(problem)))
        make_first_pass(solver);
    if (diffuses(problem) && (best || problem->hurried || problem->nearly_right))
        mp_solver_refine(solver, problem->polish || problem->nearly_right ? 2 : 1);
    if (options->look.display == MP_DISPLAY_MIXED_IIC)
        mp_fix_seams(picture, problem->scope);
    mp_trellis_free(solver->trellis);
    for (int v = 0; v < solver->n_views; v++) {
        mp_model_free(solver->views[v].model);
        g_free(solver->views[v].lines);
    }
}

void mp_solve(const MpProblem *problem, MpPicture *picture)
{
    g_return_if_fail(mp_same_kind(picture->mode, problem->options->mode));
    (mp_mode_has_blocks(picture->mode) ? mp_solve_blocks : solve_dots)(problem, picture);
}
