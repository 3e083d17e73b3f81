/* Paints the second ink, or takes the ink off a layer. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

const MpTool mp_eraser_tool = {
    .icon = "mp-eraser-symbolic",
    .key = "e",
    .hint = N_("Paints with the second ink"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_ERASE,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR | MP_OPTION_HAND,
    .draw = mp_draw_trail,
};
