#include "convert/solver/trellis.h"

#include "convert/simd.h"

enum {
    MOST_STATES = 2 * MP_MOST_PAIRS,
    MOST_ERRORS = 3 * MP_MOST_DISPLAYS,
};

/* The best path into each state. The newest dot is a state's lowest bit. */
typedef struct {
    float cost[MOST_STATES + 16];
    float next[MOST_ERRORS][MOST_STATES + 16];  /* What its errors add to the next step's. */
    float later[MOST_ERRORS][MOST_STATES + 16]; /* What they add to the one after. */
} Paths;

struct MpTrellis {
    Paths paths[2][2]; /* By the parity of the step, then by bit 7. */
    int states, kinds, displays;
    gboolean avx2;
    gint32 *dropped;  /* By step, kind and pair of states: the oldest dots on the best ways in. */
    guint8 *previous; /* By step and state, where a step turns: for each kind, the one before. */
};

MpTrellis *mp_trellis_new(int state_dots, int kinds, int displays, int most_steps)
{
    MpTrellis *trellis = g_aligned_alloc0(1, sizeof *trellis, 64);

    trellis->states = 1 << state_dots;
    trellis->kinds = kinds;
    trellis->displays = displays;
    trellis->avx2 = mp_simd_has_avx2();
    trellis->dropped = g_new(gint32, most_steps * kinds * trellis->states / 2);
    trellis->previous = g_malloc(most_steps * trellis->states);
    return trellis;
}

void mp_trellis_free(MpTrellis *trellis)
{
    g_free(trellis->dropped);
    g_free(trellis->previous);
    g_aligned_free(trellis);
}

typedef struct {
    float cost, errors[MOST_ERRORS];
} Branch;

MP_INLINE Branch follow(const MpStep *restrict step, const MpWindows *restrict first,
                        const MpWindows *restrict second, int displays, const Paths *restrict from,
                        int pairs, int pair, int oldest, int newest)
{
    int state = oldest * pairs + pair;
    Branch branch = {from->cost[state]};

#pragma GCC unroll 2
    for (int display = 0; display < displays; display++) {
        const MpPrice *price = step->shown + display;
        const float(*traits)[MP_MOST_PAIRS + 8] =
            (display ? second : first)->traits[oldest][newest];
        float grain = traits[MP_TRAIT_LIGHTNESS][pair] - price->lightness;

        branch.cost += price->lightness_weight * grain * grain +
                       price->colorfulness_weight * traits[MP_TRAIT_COLORFULNESS][pair];
#pragma GCC unroll 3
        for (int c = 0; c < 3; c++) {
            const float *weights = price->weights[c];
            float error = (from->next[3 * display + c][state] + price->offsets[c] +
                           weights[0] * traits[MP_TRAIT_RED][pair]) +
                          (weights[1] * traits[MP_TRAIT_GREEN][pair] +
                           weights[2] * traits[MP_TRAIT_BLUE][pair]);

            branch.errors[3 * display + c] = error;
            branch.cost += error * error;
        }
    }
    return branch;
}

/* Nearly all of a conversion's time is spent here. Two states that differ in their oldest dot
 * lead to two that differ in their newest. */
MP_INLINE void advance(const MpStep *restrict step, const MpWindows *restrict first,
                       const MpWindows *restrict second, int displays,
                       const float (*restrict feedback)[2], const Paths *restrict from,
                       Paths *restrict to, gint32 *restrict dropped, int pairs)
{
    for (int pair = 0; pair < pairs; pair++) {
        gint32 choices = 0;

#pragma GCC unroll 2
        for (int newest = 0; newest < 2; newest++) {
            Branch off = follow(step, first, second, displays, from, pairs, pair, 0, newest),
                   on = follow(step, first, second, displays, from, pairs, pair, 1, newest);
            gboolean lit = on.cost < off.cost;

            choices |= lit ? 1 << newest : 0;
            to->cost[2 * pair + newest] = lit ? on.cost : off.cost;
#pragma GCC unroll 6
            for (int c = 0; c < 3 * displays; c++) {
                float later_off = from->later[c][pair], later_on = from->later[c][pairs + pair];
                float error = lit ? on.errors[c] : off.errors[c];

                to->next[c][2 * pair + newest] =
                    feedback[c % 3][0] * error + (lit ? later_on : later_off);
                to->later[c][2 * pair + newest] = feedback[c % 3][1] * error;
            }
        }
        dropped[pair] = choices;
    }
}

typedef void Advance(const MpStep *restrict step, const MpWindows *restrict first,
                     const MpWindows *restrict second, int displays,
                     const float (*restrict feedback)[2], const Paths *restrict from,
                     Paths *restrict to, gint32 *restrict dropped, int pairs);

/* In both, the number of displays is made a constant, so that the loop can be unrolled. */
MP_AVX2 static void advance_avx2(const MpStep *restrict step, const MpWindows *restrict first,
                                 const MpWindows *restrict second, int displays,
                                 const float (*restrict feedback)[2], const Paths *restrict from,
                                 Paths *restrict to, gint32 *restrict dropped, int pairs)
{
    if (displays == 1)
        advance(step, first, second, 1, feedback, from, to, dropped, pairs & ~7);
    else
        advance(step, first, second, 2, feedback, from, to, dropped, pairs & ~7);
}

static void advance_portable(const MpStep *restrict step, const MpWindows *restrict first,
                             const MpWindows *restrict second, int displays,
                             const float (*restrict feedback)[2], const Paths *restrict from,
                             Paths *restrict to, gint32 *restrict dropped, int pairs)
{
    if (displays == 1)
        advance(step, first, second, 1, feedback, from, to, dropped, pairs & ~7);
    else
        advance(step, first, second, 2, feedback, from, to, dropped, pairs & ~7);
}

static void enforce(MpDotRule rule, Paths *paths, int states)
{
    /* By the rule, a bit for each value of the two newest dots that breaks it. */
    static const guint8 breaches[] = {[MP_DOT_OFF] = 0xA, [MP_DOT_ON] = 0x5, [MP_DOT_REPEAT] = 0x6};
    float fines[4];

    for (int i = 0; i < 4; i++)
        fines[i] = breaches[rule] >> i & 1 ? MP_FORBIDDEN : 0;
    for (int state = 0; rule != MP_DOT_FREE && state < states; state += 4)
        for (int i = 0; i < 4; i++)
            paths->cost[state + i] += fines[i];
}

/* Lets each state go on from the better of the two kinds. `previous` gets a bit for each. */
static void turn(const MpTrellis *trellis, const MpStep *step, Paths paths[2], guint8 *previous)
{
    for (int state = 0; state < trellis->states; state++) {
        float clear = paths[0].cost[state], set = paths[1].cost[state],
              cut = set + (state % 8 == 1 ? step->cut_price : 0);
        int before[2] = {cut < clear, set < clear};

        for (int kind = 0; kind < 2; kind++) {
            for (int c = 0; before[kind] != kind && c < 3 * trellis->displays; c++) {
                paths[kind].next[c][state] = paths[!kind].next[c][state];
                paths[kind].later[c][state] = paths[!kind].later[c][state];
            }
        }
        paths[0].cost[state] = MIN(cut, clear) + step->prices[0];
        paths[1].cost[state] = MIN(set, clear) + step->prices[1];
        previous[state] = before[0] | before[1] << 1;
    }
}

/* Returns the cheapest path, as its kind times the number of states plus its state. */
static int find_cheapest(const MpTrellis *trellis, const Paths paths[2])
{
    float least = G_MAXFLOAT;
    int best = 0;

    for (int kind = 0; kind < trellis->kinds; kind++) {
        for (int state = 0; state < trellis->states; state++) {
            if (paths[kind].cost[state] < least) {
                least = paths[kind].cost[state];
                best = kind * trellis->states + state;
            }
        }
    }
    return best;
}

/* Costs only grow, and a float would soon lose their differences. */
static void rebase(const MpTrellis *trellis, Paths paths[2])
{
    int best = find_cheapest(trellis, paths);
    float least = paths[best / trellis->states].cost[best % trellis->states];

    for (int kind = 0; kind < trellis->kinds; kind++)
        for (int state = 0; state < trellis->states; state++)
            paths[kind].cost[state] -= least;
}

void mp_trellis_search(MpTrellis *trellis, const MpStep *steps, int count,
                       const float feedback[3][2], guint8 *dots, guint8 *kinds)
{
    Advance *step_on = trellis->avx2 ? advance_avx2 : advance_portable;
    int states = trellis->states, pairs = states / 2;

    memset(trellis->paths[0], 0, sizeof trellis->paths[0]);
    for (int i = 0; i < count; i++) {
        Paths *from = trellis->paths[i & 1], *to = trellis->paths[!(i & 1)];

        if (i % 64 == 63)
            rebase(trellis, from);
        if (steps[i].turns)
            turn(trellis, steps + i, from, trellis->previous + i * states);
        for (int kind = 0; kind < trellis->kinds; kind++) {
            step_on(steps + i, steps[i].shown[0].windows[kind],
                    steps[i].shown[trellis->displays - 1].windows[kind], trellis->displays,
                    feedback, from + kind, to + kind,
                    trellis->dropped + (i * trellis->kinds + kind) * pairs, pairs);
            enforce(steps[i].rules[kind], to + kind, states);
        }
    }
    int best = find_cheapest(trellis, trellis->paths[count & 1]), kind = best / states,
        state = best % states;

    for (int i = count - 1; i >= 0; i--) {
        dots[i] = state & 1;
        kinds[i] = kind;
        state = (trellis->dropped[(i * trellis->kinds + kind) * pairs + state / 2] >> dots[i] & 1) *
                    pairs +
                state / 2;
        if (steps[i].turns)
            kind = trellis->previous[i * states + state] >> kind & 1;
    }
}
