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

/* `func` gets the dialog, and then the arguments of "key-pressed", before any control does. */
void mp_dialog_watch_keys(gpointer dialog, GCallback func);

/* Tells of an error, unless it is that the user canceled. */
void mp_tell_failure(GtkWindow *parent, const char *heading, const GError *error);

/* Closes a dialog whose work is done, and gives the keys back to its workspace. */
void mp_dialog_finish(GtkWindow *dialog);

/* Shows or hides the row of `grid` that has the control for a field. */
void mp_grid_show_field(GtkGrid *grid, const char *name, gboolean shown);

static inline MpWorkspace *mp_dialog_get_workspace(gpointer dialog)
{
    return MP_WORKSPACE(gtk_window_get_transient_for(dialog));
}

/* `window` is a workspace, or a dialog over one. */
static inline MpWorkspace *mp_find_workspace(gpointer window)
{
    return MP_IS_WORKSPACE(window) ? MP_WORKSPACE(window) : mp_dialog_get_workspace(window);
}
