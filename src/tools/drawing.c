#include "tools/drawing.h"

#include <math.h>

MpPoint mp_to_units(const MpToolInput *input, MpPoint point)
{
    return (MpPoint){mp_floor_div(point.x, input->unit), mp_floor_div(point.y, input->rows)};
}

MpPoint mp_get_last_point(const MpToolInput *input)
{
    return input->points[input->count - 1];
}

MpPoint *mp_get_path(const MpToolInput *input, int first)
{
    MpPoint *path = g_new0(MpPoint, input->count - first);

    for (int i = first; i < input->count; i++)
        path[i - first] = mp_to_units(input, input->points[i]);
    return path;
}

MpPen mp_make_fine_pen(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen;

    mp_pen_init(&pen, cover, (MpPoint){input->unit, input->rows}, 1, TRUE);
    return pen;
}

static MpPressureUse get_pressure_use(const MpToolInput *input)
{
    return input->pressure && input->tool->options & MP_OPTION_HAND ? input->kit->pressure
                                                                    : MP_PRESSURE_NOTHING;
}

MpPen mp_make_pen(const MpToolInput *input, MpPlate *cover)
{
    const MpKit *kit = input->kit;
    int options = input->tool->options;
    MpPen pen = mp_make_fine_pen(input, cover);

    if (!(options & MP_OPTION_BRUSH) || (options & MP_OPTION_FILLED && kit->filled))
        return pen;
    MpPressureUse use = get_pressure_use(input);

    mp_pen_init(&pen, cover, (MpPoint){input->unit, input->rows},
                use == MP_PRESSURE_SIZE ? (kit->size * input->pressure + 99) / 100 : kit->size,
                kit->square);
    pen.thinning = use == MP_PRESSURE_DITHER ? 64 * (100 - input->pressure) / 100 : 0;
    pen.clip = input->brush;
    pen.transparent = kit->transparent ? kit->inks[1] : MP_INK_NONE;
    return pen;
}

static int with_sign_of(int size, int other)
{
    return other < 0 ? -size : size;
}

void mp_get_ends(const MpToolInput *input, gboolean box, MpPoint ends[2])
{
    MpPoint start = mp_to_units(input, input->points[0]),
            end = mp_to_units(input, input->points[MIN(1, input->count - 1)]);
    int across = end.x - start.x, down = end.y - start.y;
    double aspect = input->unit / (2.0 * input->rows), wide = ABS(across) * aspect,
           tall = ABS(down);
    /* The end points count toward the size of a box: both of them, or half of the center. */
    double ends_size = !box ? 0 : input->centered ? 0.5 : 1;

    if (input->constrained && !box && MIN(wide, tall) < MAX(wide, tall) * tan(G_PI / 8)) {
        if (wide > tall)
            down = 0;
        else
            across = 0;
    } else if (input->constrained) {
        int units = MAX(lround((MAX(wide, tall) + ends_size) / aspect - ends_size), 0);
        int rows = MAX(lround((units + ends_size) * aspect - ends_size), 0);

        across = with_sign_of(MAX(lround((rows + ends_size) / aspect - ends_size), 0), across);
        down = with_sign_of(rows, down);
    }
    ends[0] = input->centered ? (MpPoint){start.x - across, start.y - down} : start;
    ends[1] = (MpPoint){start.x + across, start.y + down};
}

void mp_draw_touch(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_pen(input, cover);

    mp_draw_line(&pen, mp_to_units(input, input->points[0]),
                 mp_to_units(input, mp_get_last_point(input)));
}

void mp_draw_trail(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_pen(input, cover);
    gboolean perfect = input->tool->options & MP_OPTION_PERFECT && input->kit->pixel_perfect &&
                       input->kit->size == 1 && !pen.clip &&
                       get_pressure_use(input) != MP_PRESSURE_DITHER;
    int first = perfect ? 0 : MAX(input->drawn - 1, 0);
    g_autofree MpPoint *path = mp_get_path(input, first);

    if (perfect)
        mp_plate_clear(cover);
    mp_draw_path(&pen, path, input->count - first, perfect);
}
