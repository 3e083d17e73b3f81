/* Selects what the pointer goes around. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_fine_pen(input, cover);
    g_autofree MpPoint *path = mp_get_path(input, 0);

    if (input->count > 1)
        mp_draw_polygon(&pen, path, input->count, TRUE);
}

const MpTool mp_lasso_tool = {
    .icon = "mp-lasso-symbolic",
    .key = "q",
    .hint = N_("Drag around it, or click from corner to corner; Shift adds, Shift+Alt subtracts"),
    .gesture = MP_GESTURE_LOOP,
    .effect = MP_EFFECT_SELECT,
    .options = MP_OPTION_SELECT | MP_OPTION_SOFT_EDGE,
    .draw = draw,
};
