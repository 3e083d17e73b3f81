/* The running program: its windows, its settings and the actions that need no picture. */
#pragma once

#include <gtk/gtk.h>

#define MP_TYPE_APPLICATION (mp_application_get_type())
G_DECLARE_FINAL_TYPE(MpApplication, mp_application, MP, APPLICATION, GtkApplication)

MpApplication *mp_application_new(void);
