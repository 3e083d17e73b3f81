/* The method is RotSprite's. The marks are enlarged by Scale2x, which turns steps into slopes and
 * makes no new color, and each mark of the result is one sample of that. */
#include "ink/warp.h"

#include <math.h>

#include "ink/transform.h"

enum {
    MOST_DOUBLINGS = 3,
    MOST_SAMPLES = 2 << 20, /* A large clip is doubled fewer times. */
};

/* One ink for each mark, and a rim of nothing. */
typedef struct {
    MpInk *inks;
    int width, height;
    int scale;                 /* By which it has been enlarged. */
    int unit, rows;            /* The size of a mark. */
    double middle_x, middle_y; /* Of the clip, from the top left, in dot widths. */
} Marks;

MpWarp mp_warp_from_angle(double degrees)
{
    double angle = fmod(degrees, 360) * G_PI / 180;

    return (MpWarp){cos(angle), -sin(angle), sin(angle), cos(angle)};
}

MpWarp mp_warp_from_skew(double across, double down)
{
    return mp_warp_join((MpWarp){1, -tan(across * G_PI / 180), 0, 1},
                        (MpWarp){1, 0, tan(down * G_PI / 180), 1});
}

MpWarp mp_warp_invert(MpWarp warp)
{
    double area = warp.xx * warp.yy - warp.xy * warp.yx;

    return (MpWarp){warp.yy / area, -warp.xy / area, -warp.yx / area, warp.xx / area};
}

MpWarp mp_warp_join(MpWarp first, MpWarp second)
{
    return (MpWarp){
        second.xx * first.xx + second.xy * first.yx, second.xx * first.xy + second.xy * first.yy,
        second.yx * first.xx + second.yy * first.yx, second.yx * first.xy + second.yy * first.yy};
}

gboolean mp_warp_equal(MpWarp a, MpWarp b)
{
    return fabs(a.xx - b.xx) + fabs(a.xy - b.xy) + fabs(a.yx - b.yx) + fabs(a.yy - b.yy) < 1e-4;
}

/* Mono detail among colors goes dot by dot. In hi-res a lone bit would take on a hue. */
static int choose_unit(const MpClip *clip)
{
    for (gsize i = 0; clip->kind == MP_MODE_COLOR && i < mp_clip_count_dots(clip); i++)
        if (mp_ink_is_dot(clip->inks[i]))
            return 1;
    return clip->step;
}

static MpInk read_mark(const MpInk *dots, int unit)
{
    MpInk ink = dots[0] ? dots[0] : dots[unit - 1];

    if (unit != MP_PIXEL_DOTS || !mp_ink_is_dot(ink))
        return ink;

    gboolean is_lit = mp_ink_plain(dots[0]) == MP_INK_DOT_WHITE ||
                      mp_ink_plain(dots[unit - 1]) == MP_INK_DOT_WHITE;

    return mp_ink_like(MP_INK_HGR + (ink & MP_INK_CARRIED_BIT7 ? 4 : 0) + (is_lit ? 3 : 0), ink);
}

static Marks read_marks(const MpClip *clip)
{
    int unit = choose_unit(clip), rows = mp_mode_rows(clip->kind);
    MpRect box = mp_rect_move(mp_clip_get_bounds(clip), (MpPoint){-clip->rect.x, -clip->rect.y});
    int left = MAX(box.x, 0) / unit,
        columns = box.width ? (box.x + box.width + unit - 1) / unit - left : 0,
        lines = box.height / rows;
    Marks marks = {g_new0(MpInk, (columns + 2) * (lines + 2)),
                   columns + 2,
                   lines + 2,
                   1,
                   unit,
                   rows,
                   clip->rect.width / 2.0 - (left - 1) * unit,
                   clip->rect.height - 2.0 * (box.y - rows)};

    for (int y = 0; y < lines; y++)
        for (int x = 0; x < columns; x++)
            marks.inks[(y + 1) * marks.width + x + 1] =
                read_mark(mp_clip_row(clip, box.y + y * rows) + (left + x) * unit, unit);
    return marks;
}

static gboolean are_alike(MpInk a, MpInk b)
{
    return mp_ink_plain(a) == mp_ink_plain(b);
}

static void enlarge(Marks *marks)
{
    int width = marks->width, height = marks->height;
    g_autofree MpInk *old = marks->inks;

    marks->inks = g_new0(MpInk, 4 * width * height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const MpInk *own = old + y * width + x;
            MpInk above = own[y > 0 ? -width : 0], below = own[y + 1 < height ? width : 0],
                  left = own[x > 0 ? -1 : 0], right = own[x + 1 < width ? 1 : 0];
            gboolean is_slope = !are_alike(above, below) && !are_alike(left, right);
            MpInk *top = marks->inks + 4 * y * width + 2 * x, *bottom = top + 2 * width;

            top[0] = is_slope && are_alike(left, above) ? left : *own;
            top[1] = is_slope && are_alike(right, above) ? right : *own;
            bottom[0] = is_slope && are_alike(left, below) ? left : *own;
            bottom[1] = is_slope && are_alike(right, below) ? right : *own;
        }
    }
    marks->width *= 2;
    marks->height *= 2;
    marks->scale *= 2;
}

/* What comes to a place of the result, counted from its middle. */
static MpInk sample(const Marks *marks, const MpWarp *back, double x, double y)
{
    double column = (back->xx * x + back->xy * y + marks->middle_x) * marks->scale / marks->unit,
           row = (back->yx * x + back->yy * y + marks->middle_y) * marks->scale / (2 * marks->rows);

    return column >= 0 && row >= 0 && column < marks->width && row < marks->height
               ? marks->inks[(int)row * marks->width + (int)column]
               : MP_INK_NONE;
}

/* Marks are twice as long one way as the other, so a line that is turned can fall between the
 * middles of two. It then takes the one that it lies nearer to. `across` and `down` reach half of
 * the long way. */
static MpInk choose_ink(const Marks *marks, const MpWarp *back, double x, double y, double across,
                        double down)
{
    MpInk own = sample(marks, back, x, y);

    for (int way = -1; way <= 1 && across + down > 0; way += 2) {
        MpInk between = sample(marks, back, x + way * across, y + way * down);

        if (!between || are_alike(between, own) ||
            are_alike(between, sample(marks, back, x + 2 * way * across, y + 2 * way * down)))
            continue;
        /* Both marks ask this of the same point, in the earlier one. */
        double lean = way - 0.5;

        if (are_alike(between, sample(marks, back, x + lean * across, y + lean * down)) ==
            (way > 0))
            return between;
    }
    return own;
}

MpClip *mp_clip_warp(const MpClip *clip, MpWarp warp, int width, int height)
{
    MpClip *result = mp_clip_new((MpRect){clip->rect.x, clip->rect.y, width, height}, clip->step);
    MpWarp back = mp_warp_invert(warp);
    Marks marks = read_marks(clip);
    int unit = marks.unit, rows = marks.rows;

    result->kind = clip->kind;
    for (int i = 0; i < MOST_DOUBLINGS && 4 * marks.width * marks.height <= MOST_SAMPLES; i++)
        enlarge(&marks);
    for (int y = 0; y < height; y++) {
        MpInk *inks = mp_clip_row(result, y);

        for (int x = 0; x < width; x += unit)
            memset(inks + x,
                   choose_ink(&marks, &back, x + (unit - width) / 2.0,
                              2.0 * (y - y % rows) + rows - height, unit == MP_PIXEL_DOTS ? 2 : 0,
                              unit == 1 ? 1 : 0),
                   unit);
        for (int x = 0; unit < clip->step && x < width; x += MP_PIXEL_DOTS)
            mp_mend_pixel(inks + x);
    }
    g_free(marks.inks);
    return result;
}
