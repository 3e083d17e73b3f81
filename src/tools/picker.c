/* Takes an ink from the picture. */
#include "tools/tool.h"

#include <glib/gi18n.h>

const MpTool mp_picker_tool = {
    .icon = "mp-picker-symbolic",
    .key = "i",
    .hint = N_("The right button picks the second ink"),
    .gesture = MP_GESTURE_POINT,
    .effect = MP_EFFECT_PICK,
};
