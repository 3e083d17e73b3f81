/* Repaints one color wherever it is. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpSearch search = {
        .unit = input->unit, .has_color = input->kit->all_layers, .color = input->color};

    mp_find_region(&input->sample, mp_get_last_point(input), &search, cover);
}

const MpTool mp_replace_tool = {
    .icon = "mp-replace-symbolic",
    .key = "r",
    .hint = N_("Click a color to replace it everywhere, or in the selection"),
    .gesture = MP_GESTURE_POINT,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_ALL_LAYERS,
    .draw = draw,
    .takes_each_layer = TRUE,
};
