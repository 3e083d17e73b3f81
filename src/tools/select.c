/* Selects a rectangle. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

/* A click without a drag selects nothing. */
static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_fine_pen(input, cover);
    MpPoint start = input->points[0], end = mp_get_last_point(input);

    if (start.x != end.x || start.y != end.y)
        mp_draw_rectangle(&pen, mp_to_units(input, start), mp_to_units(input, end), TRUE);
}

const MpTool mp_select_tool = {
    .icon = "mp-select-symbolic",
    .key = "m",
    .hint = MP_SELECT_HINT,
    .gesture = MP_GESTURE_DRAG,
    .effect = MP_EFFECT_SELECT,
    .options = MP_OPTION_SELECT,
    .draw = draw,
};
