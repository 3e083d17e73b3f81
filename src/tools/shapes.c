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

static int rectangle_inset(int width, int height, int row)
{
    return row < 0 || row >= height ? width : 0;
}

/* A shape that is the same on its left and right. Its outline is what the rows above and below
 * do not both cover. */
static void draw_box(const MpPen *pen, MpPoint a, MpPoint b, gboolean filled,
                     int (*get_inset)(int width, int height, int row))
{
    int left = MIN(a.x, b.x), right = MAX(a.x, b.x), top = MIN(a.y, b.y);
    int width = right - left + 1, height = ABS(a.y - b.y) + 1;

    for (int row = 0; row < height; row++) {
        int outer = get_inset(width, height, row), above = get_inset(width, height, row - 1),
            below = get_inset(width, height, row + 1);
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
    draw_box(pen, a, b, filled, rectangle_inset);
}

void mp_draw_ellipse(const MpPen *pen, MpPoint a, MpPoint b, gboolean filled)
{
    draw_box(pen, a, b, filled, mp_ellipse_inset);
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
