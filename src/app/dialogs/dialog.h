/* What the dialogs share. */
#pragma once

#include <glib/gi18n.h>

#include "app/dialogs/workspace.h"
#include "app/widgets/ask.h"
#include "app/widgets/chooser.h"
#include "app/widgets/form.h"
#include "app/widgets/monitor.h"

/* Sets the template of a dialog, which Escape closes. */
void mp_dialog_class_init(GtkWidgetClass *class, const char *resource);

/* Shows the dialog over `workspace`, with which it also ends. Enter presses its default widget. */
void mp_dialog_present(gpointer dialog, MpWorkspace *workspace);

/* Shows something to read, in a window that scrolls. */
void mp_show_page(GtkWindow *parent, const char *title, GtkWidget *page);

/* Tells how writing `path` went: `failure` is the cause, or NULL. `from` is a workspace, or a
 * dialog over one. */
void mp_report_export(GtkWindow *from, const char *path, const char *failure);

static inline MpWorkspace *mp_dialog_get_workspace(gpointer dialog)
{
    return MP_WORKSPACE(gtk_window_get_transient_for(dialog));
}
