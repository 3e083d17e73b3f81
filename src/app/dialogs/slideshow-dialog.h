/* Export Slide Show: orders pictures for a disk that boots, starting with those that are open. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_SLIDESHOW_DIALOG (mp_slideshow_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpSlideshowDialog, mp_slideshow_dialog, MP, SLIDESHOW_DIALOG, GtkWindow)

void mp_slideshow_dialog_show(MpWorkspace *workspace);
