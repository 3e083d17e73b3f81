#include "ink/sheet.h"

void mp_sheet_clear(MpSheet *sheet)
{
    memset(sheet->inks[sheet->top], MP_INK_NONE,
           (sheet->bottom - sheet->top) * sizeof *sheet->inks);
    sheet->top = sheet->bottom = 0;
}

MpInk *mp_sheet_edit_row(MpSheet *sheet, int y)
{
    sheet->top = sheet->bottom == 0 ? y : MIN(sheet->top, y);
    sheet->bottom = MAX(sheet->bottom, y + 1);
    return sheet->inks[y];
}

void mp_sheet_set_span(MpSheet *sheet, int y, int left, int right, MpInk ink)
{
    left = MAX(left, 0);
    right = MIN(right, MP_WIDTH);
    if (y >= 0 && y < MP_HEIGHT && left < right)
        memset(mp_sheet_edit_row(sheet, y) + left, ink, right - left);
}

gboolean mp_sheet_row_is_empty(const MpSheet *sheet, int y)
{
    static const MpInk empty[MP_WIDTH];

    return memcmp(sheet->inks[y], empty, sizeof empty) == 0;
}

void mp_sheet_mirror(MpSheet *sheet, gboolean across, gboolean down)
{
    for (int y = sheet->top, bottom = sheet->bottom; y < bottom; y++) {
        MpInk *row = sheet->inks[y],
              *facing = down ? mp_sheet_edit_row(sheet, MP_HEIGHT - 1 - y) : NULL;

        for (int x = 0; across && x < MP_WIDTH; x++)
            row[x] = row[x] ? row[x] : row[MP_WIDTH - 1 - x];
        for (int x = 0; down && x < MP_WIDTH; x++)
            facing[x] = facing[x] ? facing[x] : row[x];
    }
}

void mp_sheet_spread(MpSheet *sheet, const MpTileMap *tiles)
{
    mp_tile_map_spread_marks(tiles, sheet->inks);
    sheet->top = 0;
    sheet->bottom = MP_HEIGHT;
}
