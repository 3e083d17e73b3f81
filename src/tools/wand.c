/* Selects by color. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    mp_find_region(&input->sample, mp_get_last_point(input),
                   &(MpSearch){input->kit->wand_joined, input->kit->dithered, .unit = input->unit},
                   cover);
}

const MpTool mp_wand_tool = {
    .icon = "mp-wand-symbolic",
    .key = "w",
    .hint = MP_SELECT_HINT,
    .gesture = MP_GESTURE_POINT,
    .effect = MP_EFFECT_SELECT,
    .options = MP_OPTION_SELECT | MP_OPTION_WAND_JOINED | MP_OPTION_DITHERED |
               MP_OPTION_ALL_LAYERS | MP_OPTION_BY_SOURCE | MP_OPTION_SOFT_EDGE,
    .draw = draw,
};
