/* Chooses the machine on which the picture is shown live. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_LIVE_DIALOG (mp_live_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpLiveDialog, mp_live_dialog, MP, LIVE_DIALOG, GtkWindow)

/* `port` is NULL for MAME. The dialog stays if this fails. */
typedef gboolean MpLiveFunc(MpWorkspace *workspace, const char *port, GError **error);
void mp_live_dialog_show(MpWorkspace *workspace, gboolean is_live, MpLiveFunc *func);
