#include "project/guides.h"

static gboolean is_on_picture(MpGuide guide)
{
    return guide.at >= 0 && guide.at <= (guide.is_upright ? MP_WIDTH : MP_HEIGHT);
}

void mp_guides_add(MpGuides *guides, MpGuide guide)
{
    if (is_on_picture(guide))
        guides->list[guides->count++] = guide;
}

void mp_guides_move(MpGuides *guides, int index, int at)
{
    MpGuide *guide = guides->list + index;

    guide->at = at;
    if (is_on_picture(*guide))
        return;
    memmove(guide, guide + 1, (--guides->count - index) * sizeof *guide);
    guides->list[guides->count] = (MpGuide){0};
}

static int round_to(int value, int step)
{
    return mp_floor_div(value + step / 2, step) * step;
}

void mp_guides_set_axes(MpGuides *guides, MpPoint at, int unit)
{
    guides->axes = (MpPoint){round_to(CLAMP(at.x, 0, 2 * MP_WIDTH), unit) - MP_WIDTH,
                             CLAMP(at.y, 0, 2 * MP_HEIGHT) - MP_HEIGHT};
}

MpPoint mp_guides_get_axes(const MpGuides *guides, MpPoint unit)
{
    return (MpPoint){round_to(MP_WIDTH + guides->axes.x, unit.x),
                     round_to(MP_HEIGHT + guides->axes.y, unit.y)};
}

typedef enum {
    NO_LINE,
    GRID_LINE,
    GUIDE,
} Line;

typedef struct {
    Line line;
    int by;
} Pull;

static Pull choose_stronger(Pull a, Pull b)
{
    return a.line > b.line || (a.line == b.line && ABS(a.by) <= ABS(b.by)) ? a : b;
}

static Pull find_pull(const MpMagnet *magnet, gboolean across, int at)
{
    int spacing = across ? magnet->grid.x : magnet->grid.y,
        reach = across ? magnet->reach : (magnet->reach + 1) / 2;
    Pull best = spacing ? (Pull){GRID_LINE, round_to(at, spacing) - at} : (Pull){NO_LINE};

    for (int i = 0; i < magnet->guides->count; i++) {
        MpGuide guide = magnet->guides->list[i];

        if (guide.is_upright == across && ABS(guide.at - at) <= reach)
            best = choose_stronger(best, (Pull){GUIDE, guide.at - at});
    }
    return best;
}

static void snap_ends(const MpMagnet *magnet, gboolean across, int *one, int *other)
{
    int *low = *one <= *other ? one : other, *high = low == one ? other : one;

    *low += find_pull(magnet, across, *low).by;
    *high += find_pull(magnet, across, *high + 1).by;
    *high = MAX(*high, *low);
}

void mp_snap_drag(const MpMagnet *magnet, MpPoint ends[2])
{
    snap_ends(magnet, TRUE, &ends[0].x, &ends[1].x);
    snap_ends(magnet, FALSE, &ends[0].y, &ends[1].y);
}

static int snap_sides(const MpMagnet *magnet, gboolean across, int start, int length)
{
    return choose_stronger(find_pull(magnet, across, start),
                           find_pull(magnet, across, start + length))
        .by;
}

MpPoint mp_snap_box(const MpMagnet *magnet, MpRect box)
{
    return (MpPoint){snap_sides(magnet, TRUE, box.x, box.width),
                     snap_sides(magnet, FALSE, box.y, box.height)};
}
