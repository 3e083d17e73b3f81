/* The controls for those parts of the kit that the tool in hand heeds. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_TOOL_OPTIONS (mp_tool_options_get_type())
G_DECLARE_FINAL_TYPE(MpToolOptions, mp_tool_options, MP, TOOL_OPTIONS, GtkWidget)

void mp_tool_options_update(MpToolOptions *self, MpEditor *editor);
