/* Solves again for a lighter or a darker tone. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

const MpTool mp_lighten_tool = {
    .icon = "mp-lighten-symbolic",
    .key = "o",
    .hint = N_("Lightens the picture; the right button darkens it"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_LIGHTEN,
    .options = MP_OPTION_BRUSH | MP_OPTION_DARKEN | MP_OPTION_STRENGTH,
    .draw = mp_draw_trail,
    .touches_up = TRUE,
};
