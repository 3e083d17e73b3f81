#include "tools/shapes.h"

#include <math.h>

static int count_steps(MpPoint from, MpPoint to)
{
    return MAX(ABS(to.x - from.x), ABS(to.y - from.y));
}

/* Halves round the same way whichever end the line is drawn from. */
static MpPoint step_along(MpPoint from, MpPoint to, int step, int steps)
{
    if (steps == 0)
        return from;
    return (MpPoint){from.x + mp_floor_div(2 * (to.x - from.x) * step + steps, 2 * steps),
                     from.y + mp_floor_div(2 * (to.y - from.y) * step + steps, 2 * steps)};
}

static void plot(const MpPen *pen, MpPoint point)
{
    mp_pen_span(pen, point.y, point.x, point.x);
}

void mp_draw_line(const MpPen *pen, MpPoint from, MpPoint to)
{
    for (int step = 0, steps = count_steps(from, to); step <= steps; step++)
        plot(pen, step_along(from, to, step, steps));
}

/* In units. */
static const MpPoint even_slopes[] = {{1, 0}, {4, 1}, {3, 1}, {2, 1}, {1, 1},
                                      {1, 2}, {1, 3}, {1, 4}, {0, 1}};

static MpPoint choose_slope(MpPoint reach, MpPoint unit)
{
    double angle = atan2(2 * reach.y * unit.y, reach.x * unit.x), least = G_PI;
    MpPoint best = {0};

    for (guint i = 0; i < G_N_ELEMENTS(even_slopes); i++) {
        double off = fabs(atan2(2 * even_slopes[i].y * unit.y, even_slopes[i].x * unit.x) - angle);

        if (off < least) {
            least = off;
            best = even_slopes[i];
        }
    }
    return best;
}

void mp_draw_even_line(const MpPen *pen, MpPoint from, MpPoint to, gboolean both_ways)
{
    MpPoint reach = {ABS(to.x - from.x), ABS(to.y - from.y)},
            slope = choose_slope(reach, pen->unit),
            way = {to.x < from.x ? -1 : 1, to.y < from.y ? -1 : 1};
    int run = MAX(slope.x, slope.y), length = (slope.x > slope.y   ? reach.x
                                               : slope.x < slope.y ? reach.y
                                                                   : MAX(reach.x, reach.y)) +
                                              1;
    int runs = MAX((length + run / 2) / run, 1);

    for (int i = both_ways ? (1 - runs) * run : 0; i < runs * run; i++)
        plot(pen, (MpPoint){from.x + way.x * mp_floor_div(i * slope.x, run),
                            from.y + way.y * mp_floor_div(i * slope.y, run)});
}

void mp_draw_path(const MpPen *pen, const MpPoint *points, int count, gboolean perfect)
{
    MpPoint drawn = points[0], held = points[0];

    plot(pen, drawn);
    for (int i = 1; i < count; i++) {
        for (int step = 1, steps = count_steps(points[i - 1], points[i]); step <= steps; step++) {
            MpPoint next = step_along(points[i - 1], points[i], step, steps);

            /* Each point is held back until the next one shows whether it is a corner. */
            if (!perfect || ABS(next.x - drawn.x) != 1 || ABS(next.y - drawn.y) != 1) {
                plot(pen, held);
                drawn = held;
            }
            held = next;
        }
    }
    plot(pen, held);
}

void mp_draw_curve(const MpPen *pen, const MpPoint points[4])
{
    int steps = 1;

    for (int i = 0; i < 3; i++)
        steps += 2 * count_steps(points[i], points[i + 1]);
    g_autofree MpPoint *path = g_new0(MpPoint, steps + 1);

    for (int step = 0; step <= steps; step++) {
        double t = (double)step / steps, s = 1 - t, x = 0, y = 0;
        double weights[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};

        for (int i = 0; i < 4; i++) {
            x += weights[i] * points[i].x;
            y += weights[i] * points[i].y;
        }
        path[step] = (MpPoint){lround(x), lround(y)};
    }
    mp_draw_path(pen, path, steps + 1, TRUE);
}

/* Its corners are the quarters of an ellipse of the size `round`. */
static int get_inset(MpPoint size, MpPoint round, int row)
{
    int depth = MIN(row, size.y - 1 - row);

    if (depth < 0)
        return size.x;
    return 2 * depth < round.y ? mp_ellipse_inset(round.x, round.y, depth) : 0;
}

/* A shape that is the same on its left and right. Its outline is what the rows above and below
 * do not both cover. */
static void draw_box(const MpPen *pen, MpPoint a, MpPoint b, gboolean filled, MpPoint round)
{
    int left = MIN(a.x, b.x), right = MAX(a.x, b.x), top = MIN(a.y, b.y);
    int width = right - left + 1, height = ABS(a.y - b.y) + 1;
    MpPoint size = {width, height};

    round = (MpPoint){CLAMP(round.x, 1, width), MIN(round.y, height)};

    for (int row = 0; row < height; row++) {
        int outer = get_inset(size, round, row), above = get_inset(size, round, row - 1),
            below = get_inset(size, round, row + 1);
        int inner = MAX(outer, MAX(above, below) - 1);

        if (filled || 2 * inner >= width) {
            mp_pen_span(pen, top + row, left + outer, right - outer);
        } else {
            mp_pen_span(pen, top + row, left + outer, left + inner);
            mp_pen_span(pen, top + row, right - inner, right - outer);
        }
    }
}

void mp_draw_rectangle(const MpPen *pen, MpPoint a, MpPoint b, gboolean filled)
{
    mp_draw_rounded(pen, a, b, 0, filled);
}

void mp_draw_rounded(const MpPen *pen, MpPoint a, MpPoint b, int radius, gboolean filled)
{
    int rows = MIN(2 * radius + 1,
                   MIN(ABS(a.y - b.y) + 1, (ABS(a.x - b.x) + 1) * pen->unit.x / (2 * pen->unit.y)));

    draw_box(pen, a, b, filled,
             (MpPoint){2 * rows * pen->unit.y / pen->unit.x | 1, radius ? rows : 0});
}

void mp_draw_ellipse(const MpPen *pen, MpPoint a, MpPoint b, gboolean filled)
{
    draw_box(pen, a, b, filled, (MpPoint){G_MAXINT, G_MAXINT});
}

static void fill_polygon(const MpPen *pen, const MpPoint *points, int count)
{
    /* By row and column: how the winding number changes there. */
    g_autofree gint16 *turns = g_new0(gint16, MP_HEIGHT * (MP_WIDTH + 1));

    for (int i = 0; i < count; i++) {
        MpPoint a = points[i], b = points[(i + 1) % count];

        for (int y = MAX(MIN(a.y, b.y), 0); y < MIN(MAX(a.y, b.y), MP_HEIGHT); y++) {
            int x = ceil(a.x + (double)(b.x - a.x) * (y - a.y) / (b.y - a.y));

            turns[y * (MP_WIDTH + 1) + CLAMP(x, 0, MP_WIDTH)] += a.y < b.y ? 1 : -1;
        }
    }
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0, winding = 0, start = 0; x <= MP_WIDTH; x++) {
            int turn = turns[y * (MP_WIDTH + 1) + x];

            start = winding == 0 ? x : start;
            winding += turn;
            if (turn != 0 && winding == 0)
                mp_pen_span(pen, y, start, x - 1);
        }
    }
}

void mp_draw_polygon(const MpPen *pen, const MpPoint *points, int count, gboolean filled)
{
    if (filled)
        fill_polygon(pen, points, count);
    for (int i = 0; i < count; i++)
        mp_draw_line(pen, points[i], points[(i + 1) % count]);
}
