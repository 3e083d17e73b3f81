#include "tools/traces.h"

#include <math.h>

#include "tools/area.h"
#include "tools/shapes.h"

static MpPoint to_units(const MpStroke *stroke, MpPoint point)
{
    return (MpPoint){mp_floor_div(point.x, stroke->unit), point.y};
}

static MpPoint get_last(const MpStroke *stroke)
{
    return stroke->points[stroke->count - 1];
}

/* The points from `first` on, in units. */
static MpPoint *get_path(const MpStroke *stroke, int first)
{
    MpPoint *path = g_new0(MpPoint, stroke->count - first);

    for (int i = first; i < stroke->count; i++)
        path[i - first] = to_units(stroke, stroke->points[i]);
    return path;
}

static MpPen make_fine_pen(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen;

    mp_pen_init(&pen, cover, stroke->unit, 1, TRUE);
    return pen;
}

/* A filled shape is just the size it was dragged to. */
static MpPen make_pen(const MpStroke *stroke, MpSheet *cover)
{
    const MpKit *kit = stroke->kit;
    int options = mp_tools[kit->tool].options;
    MpPen pen = make_fine_pen(stroke, cover);

    if (!(options & MP_OPTION_BRUSH) || (options & MP_OPTION_FILLED && kit->filled))
        return pen;
    mp_pen_init(&pen, cover, stroke->unit, kit->size, kit->square);
    pen.clip = stroke->brush;
    pen.transparent = kit->transparent ? kit->inks[1] : MP_INK_NONE;
    return pen;
}

/* A row is as tall as two dots are wide. */
static int rows_to_units(const MpStroke *stroke, double rows)
{
    return lround(2 * rows / stroke->unit);
}

static int with_sign_of(int size, int other)
{
    return other < 0 ? -size : size;
}

/* The two ends of a drag, in units. */
static void get_ends(const MpStroke *stroke, gboolean box, MpPoint ends[2])
{
    MpPoint start = to_units(stroke, stroke->points[0]),
            end = to_units(stroke, stroke->points[MIN(1, stroke->count - 1)]);
    int across = end.x - start.x, down = end.y - start.y;
    double wide = ABS(across) * stroke->unit / 2.0, tall = ABS(down);
    /* The end points count toward the size of a box: both of them, or half of the center. */
    double ends_size = !box ? 0 : stroke->centered ? 0.5 : 1;

    if (stroke->constrained && !box && MIN(wide, tall) < MAX(wide, tall) * tan(G_PI / 8)) {
        *(wide > tall ? &down : &across) = 0;
    } else if (stroke->constrained) {
        int units = MAX(lround(2 * (MAX(wide, tall) + ends_size) / stroke->unit - ends_size), 0);
        int rows = MAX(lround((units + ends_size) * stroke->unit / 2 - ends_size), 0);

        across =
            with_sign_of(MAX(lround(2 * (rows + ends_size) / stroke->unit - ends_size), 0), across);
        down = with_sign_of(rows, down);
    }
    ends[0] = stroke->centered ? (MpPoint){start.x - across, start.y - down} : start;
    ends[1] = (MpPoint){start.x + across, start.y + down};
}

void mp_trace_touch(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_pen(stroke, cover);
    MpPoint at = to_units(stroke, get_last(stroke));
    MpPoint reach = {rows_to_units(stroke, stroke->kit->spray_size / 2.0),
                     stroke->kit->spray_size / 2};

    if (mp_tools[stroke->kit->tool].options & MP_OPTION_SPRAY)
        mp_draw_ellipse(&pen, (MpPoint){at.x - reach.x, at.y - reach.y},
                        (MpPoint){at.x + reach.x, at.y + reach.y}, TRUE);
    else
        mp_draw_line(&pen, to_units(stroke, stroke->points[0]), at);
}

void mp_trace_pencil(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_pen(stroke, cover);
    gboolean perfect = mp_tools[stroke->kit->tool].options & MP_OPTION_PERFECT &&
                       stroke->kit->pixel_perfect && pen.height == 1 && !pen.clip;
    int first = perfect ? 0 : MAX(stroke->traced - 1, 0);
    g_autofree MpPoint *path = get_path(stroke, first);

    if (perfect)
        mp_sheet_clear(cover);
    mp_draw_path(&pen, path, stroke->count - first, perfect);
}

void mp_trace_spray(const MpStroke *stroke, MpSheet *cover)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(stroke->seed + stroke->traced);
    MpPen pen = make_fine_pen(stroke, cover);
    double radius = stroke->kit->spray_size / 2.0;
    double drops = radius * radius * stroke->kit->strength / 100 / stroke->unit;

    for (int i = stroke->traced; i < stroke->count; i++) {
        MpPoint from = stroke->points[MAX(i - 1, 0)], to = stroke->points[i];
        double travel = hypot((to.x - from.x) / 2.0, to.y - from.y);

        /* A moving can leaves the same density at any speed. */
        for (int left =
                 drops * (travel > 0 ? 3 * travel / radius : 1) + g_rand_double(random) + (i == 0);
             left > 0; left--) {
            double along = g_rand_double(random), angle = 2 * G_PI * g_rand_double(random),
                   out = radius * sqrt(g_rand_double(random));
            MpPoint drop = to_units(
                stroke, (MpPoint){lround(from.x + (to.x - from.x) * along + 2 * out * cos(angle)),
                                  lround(from.y + (to.y - from.y) * along + out * sin(angle))});

            mp_draw_line(&pen, drop, drop);
        }
    }
}

void mp_trace_line(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_pen(stroke, cover);
    MpPoint ends[2];

    get_ends(stroke, FALSE, ends);
    mp_draw_line(&pen, ends[0], ends[1]);
}

/* The points are the two ends, then the two that bend it. */
void mp_trace_curve(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_pen(stroke, cover);
    g_autofree MpPoint *path = get_path(stroke, 0);

    if (stroke->count < 3)
        mp_draw_line(&pen, path[0], path[stroke->count - 1]);
    else
        mp_draw_curve(&pen, (MpPoint[]){path[0], path[2], path[stroke->count - 1], path[1]});
}

void mp_trace_rectangle(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_pen(stroke, cover);
    MpPoint ends[2];

    get_ends(stroke, TRUE, ends);
    mp_draw_rectangle(&pen, ends[0], ends[1], stroke->kit->filled);
}

void mp_trace_ellipse(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_pen(stroke, cover);
    MpPoint ends[2];

    get_ends(stroke, TRUE, ends);
    mp_draw_ellipse(&pen, ends[0], ends[1], stroke->kit->filled);
}

void mp_trace_polygon(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_pen(stroke, cover);
    g_autofree MpPoint *path = get_path(stroke, 0);

    mp_draw_polygon(&pen, path, stroke->count, stroke->kit->filled);
}

void mp_trace_fill(const MpStroke *stroke, MpSheet *cover)
{
    MpPoint at = get_last(stroke);

    /* The point is mirrored, not the area: the picture need not be symmetric. */
    for (int across = 0; across <= stroke->kit->mirror_across; across++)
        for (int down = 0; down <= stroke->kit->mirror_down; down++)
            mp_find_area(
                stroke->picture,
                (MpPoint){across ? MP_WIDTH - 1 - at.x : at.x, down ? MP_HEIGHT - 1 - at.y : at.y},
                TRUE, stroke->unit, stroke->selection, cover);
}

void mp_trace_replace(const MpStroke *stroke, MpSheet *cover)
{
    mp_find_area(stroke->picture, get_last(stroke), FALSE, stroke->unit, NULL, cover);
}

void mp_trace_gradient(const MpStroke *stroke, MpSheet *cover)
{
    MpPoint ends[2];
    int unit = stroke->unit;

    get_ends(stroke, FALSE, ends);
    float across = (ends[1].x - ends[0].x) * unit, down = 2 * (ends[1].y - ends[0].y),
          squared = across * across + down * down;

    if (squared == 0)
        return;
    if (stroke->kit->joined)
        mp_find_area(stroke->picture, stroke->points[0], TRUE, unit, stroke->selection, cover);
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk *inks = mp_sheet_edit_row(cover, y);
        float dy = 2 * (y - ends[0].y), limits[8];

        /* The second ink starts where the way along passes the dither's threshold. */
        for (int i = 0; i < 8; i++) {
            float threshold = (mp_dither_rank(i, y) + 0.5F) / 64;

            limits[i] = squared * (stroke->kit->radial ? threshold * threshold : threshold);
        }
        for (int column = 0, x = 0; x < MP_WIDTH; column++) {
            float dx = (column - ends[0].x) * unit,
                  along = stroke->kit->radial ? dx * dx + dy * dy : dx * across + dy * down;
            MpInk ink = !stroke->kit->joined || inks[x] ? stroke->inks[along > limits[column % 8]]
                                                        : MP_INK_NONE;

            for (int end = x + unit; x < end; x++)
                inks[x] = ink;
        }
    }
}

/* A click without a drag selects nothing. */
void mp_trace_marquee(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_fine_pen(stroke, cover);
    MpPoint start = stroke->points[0], end = get_last(stroke);

    if (start.x != end.x || start.y != end.y)
        mp_draw_rectangle(&pen, to_units(stroke, start), to_units(stroke, end), TRUE);
}

void mp_trace_lasso(const MpStroke *stroke, MpSheet *cover)
{
    MpPen pen = make_fine_pen(stroke, cover);
    g_autofree MpPoint *path = get_path(stroke, 0);

    if (stroke->count > 1)
        mp_draw_polygon(&pen, path, stroke->count, TRUE);
}

void mp_trace_wand(const MpStroke *stroke, MpSheet *cover)
{
    mp_find_area(stroke->picture, get_last(stroke), stroke->kit->joined, stroke->unit, NULL, cover);
}
