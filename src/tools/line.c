/* Draws a straight line. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_pen(input, cover);
    MpPoint ends[2];

    mp_get_ends(input, FALSE, ends);
    if (input->constrained)
        mp_draw_even_line(&pen, mp_to_units(input, input->points[0]),
                          mp_to_units(input, mp_get_last_point(input)), input->centered);
    else
        mp_draw_line(&pen, ends[0], ends[1]);
}

const MpTool mp_line_tool = {
    .icon = "mp-line-symbolic",
    .key = "l",
    .hint = N_("Shift keeps to slopes with even steps; Ctrl draws from the center"),
    .gesture = MP_GESTURE_DRAG,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR,
    .draw = draw,
};
