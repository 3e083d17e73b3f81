/* Draws a closed shape, a click a corner. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_pen(input, cover);
    g_autofree MpPoint *path = mp_get_path(input, 0);

    mp_draw_polygon(&pen, path, input->count, input->kit->filled);
}

const MpTool mp_polygon_tool = {
    .icon = "mp-polygon-symbolic",
    .key = "p",
    .hint = N_("Click each corner; double-click or Enter closes it"),
    .gesture = MP_GESTURE_CORNERS,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR | MP_OPTION_FILLED,
    .draw = draw,
};
