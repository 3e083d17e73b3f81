/* Takes a part of a video straight to a hard disk, or on to the import dialog. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_VIDEO_DIALOG (mp_video_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpVideoDialog, mp_video_dialog, MP, VIDEO_DIALOG, GtkWindow)

void mp_video_dialog_show(MpWorkspace *workspace, const char *path);
