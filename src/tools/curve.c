/* Draws a line that two more clicks bend. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

/* The points are the two ends, then the two that bend it. */
static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_pen(input, cover);
    g_autofree MpPoint *path = mp_get_path(input, 0);

    if (input->count < 3)
        mp_draw_line(&pen, path[0], path[input->count - 1]);
    else
        mp_draw_curve(&pen, (MpPoint[]){path[0], path[2], path[input->count - 1], path[1]});
}

const MpTool mp_curve_tool = {
    .icon = "mp-curve-symbolic",
    .key = "<Shift>l",
    .hint = N_("Drag a line, then click twice to bend it"),
    .gesture = MP_GESTURE_BEND,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR,
    .draw = draw,
};
