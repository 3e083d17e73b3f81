/* Draws a rectangle. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_pen(input, cover);
    MpPoint ends[2];

    mp_get_ends(input, TRUE, ends);
    mp_draw_rounded(&pen, ends[0], ends[1], input->kit->corners, input->kit->filled);
}

const MpTool mp_rectangle_tool = {
    .icon = "mp-rectangle-symbolic",
    .key = "u",
    .hint = MP_SHAPE_HINT,
    .gesture = MP_GESTURE_DRAG,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR | MP_OPTION_FILLED | MP_OPTION_CORNERS,
    .draw = draw,
};
