/* The picture alone on the whole screen, as a monitor of the time would show it. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_PREVIEW (mp_preview_get_type())
G_DECLARE_FINAL_TYPE(MpPreview, mp_preview, MP, PREVIEW, GtkWindow)

void mp_preview_show(MpWorkspace *workspace);
