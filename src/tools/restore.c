/* Paints the source image's conversion back in. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

const MpTool mp_restore_tool = {
    .icon = "mp-restore-symbolic",
    .key = "h",
    .hint = N_("Paints the imported image back in"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_RESTORE,
    .options = MP_OPTION_BRUSH | MP_OPTION_MIRROR,
    .draw = mp_draw_trail,
    .touches_up = TRUE,
    .needs_image = TRUE,
};
