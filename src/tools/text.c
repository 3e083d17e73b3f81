/* Types on the picture. */
#include "tools/tool.h"

#include <glib/gi18n.h>

const MpTool mp_text_tool = {
    .icon = "mp-text-symbolic",
    .key = "t",
    .hint =
        N_("Click and type; drag the frame to move it; Enter commits, Shift+Enter starts a line"),
    .gesture = MP_GESTURE_POINT,
    .effect = MP_EFFECT_TEXT,
    .options = MP_OPTION_FONT,
};
