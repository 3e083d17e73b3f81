/* The settings that no control of the window has, and the key of every command. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_PREFERENCES (mp_preferences_get_type())
G_DECLARE_FINAL_TYPE(MpPreferences, mp_preferences, MP, PREFERENCES, GtkWindow)

void mp_preferences_show(MpWorkspace *workspace);
