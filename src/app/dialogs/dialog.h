/* What the dialogs share. */
#pragma once

#include <glib/gi18n.h>

#include "app/widgets/ask.h"
#include "app/widgets/chooser.h"
#include "app/widgets/form.h"
#include "app/widgets/layout.h"
#include "app/widgets/monitor.h"
#include "app/window.h"

/* As mp_class_set_template(), for a dialog, which Escape closes. */
void mp_dialog_class_init(gpointer class, const char *file, const MpChild *children);

/* Shows the dialog over `window`, with which it also ends. */
void mp_dialog_present(gpointer dialog, MpWindow *window);

static inline MpWindow *mp_dialog_get_window(gpointer dialog)
{
    return MP_WINDOW(gtk_window_get_transient_for(dialog));
}
