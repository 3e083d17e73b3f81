/* Paints bit 7 alone. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

const MpTool mp_mode_brush_tool = {
    .icon = "mp-mode-brush-symbolic",
    .key = "k",
    .hint = N_("Changes only bit 7; the right button does the opposite"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_MODE,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR | MP_OPTION_CLEAR_BIT7,
    .draw = mp_draw_trail,
    .needs_bit7 = TRUE,
};
