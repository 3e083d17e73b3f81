/* Selects what it passes over, up to the edges of the source. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

#include "tools/source-region.h"

/* It touches down about twice in each width of itself. */
static void draw(const MpToolInput *input, MpPlate *cover)
{
    int radius = input->kit->size;

    for (int i = input->drawn; i < input->count; i++) {
        MpPoint from = input->points[MAX(i - 1, 0)], to = input->points[i];
        int steps = MAX(ABS(to.x - from.x), 2 * ABS(to.y - from.y)) / radius + 1;

        for (int step = 1; step <= steps; step++)
            mp_find_clinging_region(input->sample.source,
                                    (MpPoint){from.x + (to.x - from.x) * step / steps,
                                              from.y + (to.y - from.y) * step / steps},
                                    radius, cover);
    }
}

const MpTool mp_select_brush_tool = {
    .icon = "mp-select-brush-symbolic",
    .key = "a",
    .hint = N_("Brush all over a shape to select it; the brush stops at its edges; the right "
               "button takes away"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_SELECT,
    .options = MP_OPTION_BRUSH | MP_OPTION_SOFT_EDGE,
    .draw = draw,
    .touches_up = TRUE,
    .needs_source = TRUE,
};
