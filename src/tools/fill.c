/* Fills the region of one color under the pointer. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    const MpKit *kit = input->kit;
    MpSearch search = {TRUE,        kit->dithered,   kit->to_outline, kit->outline_color,
                       input->unit, input->selection};
    MpPoint at = mp_get_last_point(input);

    /* The point is mirrored, not the region: the picture need not be symmetric. */
    for (int across = 0; across <= input->symmetry.across; across++)
        for (int down = 0; down <= input->symmetry.down; down++)
            mp_find_region(&input->sample,
                           (MpPoint){across ? input->symmetry.axes.x - 1 - at.x : at.x,
                                     down ? input->symmetry.axes.y - 1 - at.y : at.y},
                           &search, cover);
}

const MpTool mp_fill_tool = {
    .icon = "mp-fill-symbolic",
    .key = "g",
    .hint = N_("Fills the area under the pointer"),
    .gesture = MP_GESTURE_POINT,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_DITHERED | MP_OPTION_TO_OUTLINE | MP_OPTION_MIRROR | MP_OPTION_ALL_LAYERS |
               MP_OPTION_BY_SOURCE | MP_OPTION_SOFT_EDGE,
    .draw = draw,
    .mirrors_itself = TRUE,
};
