/* Moves the selection, or else the active layer. */
#include "tools/tool.h"

#include <glib/gi18n.h>

const MpTool mp_move_tool = {
    .icon = "mp-move-symbolic",
    .key = "v",
    .hint = N_("Drag the layer, or use the arrows; an image's corners scale it"),
    .gesture = MP_GESTURE_POINT,
    .effect = MP_EFFECT_MOVE,
};
