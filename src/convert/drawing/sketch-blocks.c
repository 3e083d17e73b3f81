/* Fits a drawing to blocks, which are far wider than its lines.
 *
 * A block takes the area that has most of it. A line takes the blocks whose middle it passes, which
 * leaves it thin and whole; but only where the areas do not show its edge already. */
#include "convert/drawing/sketch-private.h"

#define CROWDED 0.3F /* With more lines around than this, they are lettering or hatching. */
#define ALONE 0.85F  /* The share of its surroundings at which an area has no edge near. */

typedef struct {
    int areas[MOST_LABELS], lines[MOST_LABELS]; /* Dots. */
    int n_areas, n_lines;
} Votes;

static void count_votes(const MpSketch *sketch, MpRect part, Votes *votes)
{
    part = mp_rect_intersect(part, MP_SCREEN_RECT);
    *votes = (Votes){0};
    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x++) {
            (sketch->strokes[y][x] ? votes->lines : votes->areas)[sketch->labels[y][x]]++;
            *(sketch->strokes[y][x] ? &votes->n_lines : &votes->n_areas) += 1;
        }
    }
}

static int find_most(const int votes[MOST_LABELS])
{
    int best = SHADED;

    for (int label = SHADED; label < MOST_LABELS; label++)
        best = votes[label] > votes[best] ? label : best;
    return best;
}

/* How many dots of a line there are from `at` on, one way. */
static int measure_line(const MpSketch *sketch, MpPoint at, MpPoint way)
{
    int count = 0;

    for (; mp_point_is_inside(at) && sketch->strokes[at.y][at.x]; at.x += way.x, at.y += way.y)
        count++;
    return count;
}

/* Whether `at` is in the middle of a line that runs more across `way` than along it, as blocks of
 * this size count. */
static gboolean is_crossing(const MpSketch *sketch, MpPoint at, MpPoint way, MpPoint size)
{
    MpPoint side = {way.y, way.x};
    int ahead = measure_line(sketch, at, way),
        behind = measure_line(sketch, at, (MpPoint){-way.x, -way.y}),
        across = measure_line(sketch, at, side) +
                 measure_line(sketch, at, (MpPoint){-side.x, -side.y}) - 1;

    return ahead > 0 && (ahead == behind || ahead == behind + 1) &&
           2 * (ahead + behind - 1) * (way.x ? size.y : size.x) <=
               3 * across * (way.x ? size.x : size.y);
}

/* Whether a steep line passes its middle row, or a shallow one its middle column. */
static gboolean is_crossed(const MpSketch *sketch, MpRect block)
{
    MpPoint size = {block.width, block.height};

    for (int x = block.x; x < block.x + size.x; x++)
        if (is_crossing(sketch, (MpPoint){x, block.y + size.y / 2}, (MpPoint){1, 0}, size))
            return TRUE;
    for (int y = block.y; y < block.y + size.y; y++)
        if (is_crossing(sketch, (MpPoint){block.x + size.x / 2, y}, (MpPoint){0, 1}, size))
            return TRUE;
    return FALSE;
}

static int choose_label(const MpSketch *sketch, MpRect block)
{
    Votes own, near;

    count_votes(sketch, block, &own);
    count_votes(sketch, mp_rect_grow(block, block.width / 2, block.height / 2), &near);

    int area = find_most(own.areas), line = find_most(own.lines);

    if (own.lines[line] > own.areas[area])
        return line;
    if (!is_crossed(sketch, block) || near.areas[area] < ALONE * near.n_areas)
        return area;
    return near.n_lines < CROWDED * (near.n_lines + near.n_areas) ? line : SHADED;
}

void mp_sketch_fit_blocks(const MpSketch *sketch, MpMode mode, guint8 labels[MP_HEIGHT][MP_WIDTH])
{
    MpPoint size = mp_mode_get_pixel(mode);

    for (int top = 0; top < MP_HEIGHT; top += size.y) {
        for (int x = 0; x < MP_WIDTH; x += size.x) {
            int label = choose_label(sketch, (MpRect){x, top, size.x, size.y});

            for (int y = top; y < top + size.y; y++)
                memset(labels[y] + x, label, size.x);
        }
    }
}
