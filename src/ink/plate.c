#include "ink/plate.h"

void mp_plate_clear(MpPlate *plate)
{
    memset(plate->inks[plate->top], MP_INK_NONE,
           (plate->bottom - plate->top) * sizeof *plate->inks);
    plate->top = plate->bottom = 0;
}

MpInk *mp_plate_edit_row(MpPlate *plate, int y)
{
    plate->top = plate->bottom == 0 ? y : MIN(plate->top, y);
    plate->bottom = MAX(plate->bottom, y + 1);
    return plate->inks[y];
}

void mp_plate_set_span(MpPlate *plate, int y, int left, int right, MpInk ink)
{
    left = MAX(left, 0);
    right = MIN(right, MP_WIDTH);
    if (y >= 0 && y < MP_HEIGHT && left < right)
        memset(mp_plate_edit_row(plate, y) + left, ink, right - left);
}

gboolean mp_plate_row_is_empty(const MpPlate *plate, int y)
{
    static const MpInk empty[MP_WIDTH];

    return memcmp(plate->inks[y], empty, sizeof empty) == 0;
}

void mp_plate_mirror(MpPlate *plate, MpSymmetry symmetry)
{
    int last = symmetry.axes.x - 1;

    for (int y = plate->top, bottom = plate->bottom; y < bottom; y++) {
        int other = symmetry.axes.y - 1 - y;
        MpInk *row = plate->inks[y], *facing = symmetry.down && other >= 0 && other < MP_HEIGHT
                                                   ? mp_plate_edit_row(plate, other)
                                                   : NULL;

        for (int x = MAX(last - MP_WIDTH + 1, 0); symmetry.across && x < MIN(last + 1, MP_WIDTH);
             x++)
            row[x] = row[x] ? row[x] : row[last - x];
        for (int x = 0; facing && x < MP_WIDTH; x++)
            facing[x] = facing[x] ? facing[x] : row[x];
    }
}

void mp_plate_spread(MpPlate *plate, const MpTileMap *tiles)
{
    mp_tile_map_spread_marks(tiles, plate->inks);
    plate->top = 0;
    plate->bottom = MP_HEIGHT;
}
