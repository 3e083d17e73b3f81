/* What the solver's files share. */
#pragma once

#include "convert/solver/eye.h"
#include "convert/solver/model.h"
#include "convert/solver/solver.h"

enum {
    MARGIN = 16, /* Dots of zeros on each side of a row of errors. */
    LEAD_IN = 12,
    MOST_STEPS = MP_WIDTH + 2 * LEAD_IN,
};

typedef float Errors[3][MARGIN + MP_WIDTH + MARGIN];

typedef struct {
    MpSensitivity sensitivity;
    float wanted[3][MP_WIDTH]; /* The target, in the three channels. */
    float lightness[MP_WIDTH];
    Errors errors;         /* Of the row as it is. */
    float grain[MP_WIDTH]; /* The cost of each dot that no blur hides. */
    Errors slopes;         /* Half of how the whole cost grows with each error. */
} Line;

/* The picture on one display. */
typedef struct {
    MpModel *model;
    Line *lines; /* By row. */
} View;

typedef struct {
    const MpProblem *problem;
    MpPicture *picture;
    View views[MP_MOST_DISPLAYS]; /* The first decides how bit 7 is searched. */
    int n_views;
    MpTrellis *trellis;
    MpEye eye;
    gboolean avx2;
    float grain_weight, streak_weight, hue_weight, gray_weight;
    MpRect part;                  /* What may change. */
    int left, right, top, bottom; /* What is looked at: the part and its surroundings. */
    MpStep steps[MOST_STEPS];
} Solver;

/* From traits to errors and grain. `grain` may be NULL. */
void mp_solver_measure(const Solver *solver, const Line *line, float traits[MP_N_TRAITS][MP_WIDTH],
                       Errors errors, float *grain);

/* Searches row `y` for the least errors with `offsets` added, which are by view. FALSE if none of
 * it may change. */
gboolean mp_solver_search_row(Solver *solver, int y, Errors *offsets, const MpDiffusion *diffusion,
                              MpRow *row);

/* Solves each row again, `passes` times, with all the others as they are. */
void mp_solver_refine(Solver *solver, int passes);

static inline gboolean mp_solver_is_canceled(const Solver *solver)
{
    return solver->problem->canceled && g_atomic_int_get(solver->problem->canceled);
}

/* solver-blocks.c: all of mp_solve() for a kind that has blocks. */
void mp_solve_blocks(const MpProblem *problem, MpPicture *picture);
