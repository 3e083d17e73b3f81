/* Adjusts the source under the brush: by default, to a lighter or a darker tone. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

const MpTool mp_lighten_tool = {
    .icon = "mp-lighten-symbolic",
    .key = "o",
    .hint = N_("Lightens or adjusts the picture; the right button does the opposite"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_ADJUST,
    .options = MP_OPTION_BRUSH | MP_OPTION_DARKEN | MP_OPTION_STRENGTH | MP_OPTION_ADJUSTMENT,
    .draw = mp_draw_trail,
    .touches_up = TRUE,
};
