/* All the tools. Both arrays are indexed by MpToolId. */
#pragma once

#include "tools/tool.h"

extern const MpName mp_tool_names[];
extern const MpTool *const mp_tools[];
