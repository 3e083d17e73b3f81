#include "editor/outline.h"

void mp_edit_find_shape(const MpEdit *edit, const MpMask *selection, MpInk second, MpMask *shape)
{
    for (int y = 0; y < MP_HEIGHT && (edit->base_clip || !selection); y++) {
        const MpInk *own = mp_edit_get_layer_row(edit, y);
        MpInk inks[MP_WIDTH];

        mp_inks_read_row(&edit->base, y, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            inks[x] = own ? mp_ink_lays_dots(own[x]) && (!selection || selection->dots[y][x])
                          : mp_ink_color(inks[x]) != mp_ink_color(second);
        mp_mask_set_row(shape, y, inks);
    }
    if (selection && shape->bottom == 0)
        *shape = *selection;
}

static gboolean has_mark(const MpMask *shape, int x, int y, int unit)
{
    return mp_point_is_inside((MpPoint){x, y}) && memchr(shape->dots[y] + x, TRUE, unit);
}

void mp_draw_outline(const MpMask *shape, MpPoint mark, gboolean inside, MpPlate *plate)
{
    int unit = mark.x, rows = mark.y;

    for (int y = MAX(shape->top - rows, 0); y < MIN(shape->bottom + rows, MP_HEIGHT); y++) {
        for (int x = 0; x < MP_WIDTH; x += unit) {
            int around = has_mark(shape, x - unit, y, unit) + has_mark(shape, x + unit, y, unit) +
                         has_mark(shape, x, y - rows, unit) + has_mark(shape, x, y + rows, unit);

            if (has_mark(shape, x, y, unit) ? inside && around < 4 : !inside && around > 0)
                mp_plate_set_span(plate, y, x, x + unit, MP_INK_BRUSH);
        }
    }
}
