/* Paints with another part of the source. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

const MpTool mp_clone_tool = {
    .icon = "mp-clone-symbolic",
    .key = "c",
    .hint = N_("Ctrl+click or right-click a clean spot, then paint over the blemish"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_CLONE,
    .options = MP_OPTION_BRUSH,
    .draw = mp_draw_trail,
    .touches_up = TRUE,
    .needs_source = TRUE,
};
