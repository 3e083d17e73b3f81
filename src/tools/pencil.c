/* Paints along the pointer. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

const MpTool mp_pencil_tool = {
    .icon = "mp-pencil-symbolic",
    .key = "b",
    .hint = N_("Shift-click continues in a straight line; Alt picks an ink"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR | MP_OPTION_PERFECT | MP_OPTION_HAND,
    .draw = mp_draw_trail,
};
