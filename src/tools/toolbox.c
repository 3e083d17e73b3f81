#include "tools/toolbox.h"

#include <glib/gi18n.h>

#define DECLARE(id, name, label, descriptor) extern const MpTool descriptor;
MP_TOOLS(DECLARE)

const MpName mp_tool_names[MP_N_TOOLS + 1] = {MP_TOOLS(MP_ROW_NAME)};
const MpTool *const mp_tools[] = {MP_TOOLS(MP_ROW_POINTER)};
