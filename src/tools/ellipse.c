/* Draws an ellipse. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_pen(input, cover);
    MpPoint ends[2];

    mp_get_ends(input, TRUE, ends);
    mp_draw_ellipse(&pen, ends[0], ends[1], input->kit->filled);
}

const MpTool mp_ellipse_tool = {
    .icon = "mp-ellipse-symbolic",
    .key = "<Shift>u",
    .hint = MP_SHAPE_HINT,
    .gesture = MP_GESTURE_DRAG,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR | MP_OPTION_FILLED,
    .draw = draw,
};
