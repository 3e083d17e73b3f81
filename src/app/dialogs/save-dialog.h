/* Save As: a file chooser with a list of formats. */
#pragma once

#include <gtk/gtk.h>

#include "formats/format.h"

/* Stands for a project where a format is expected. */
enum {
    MP_SAVE_AS_PROJECT = -1
};

/* `path` is NULL if the user has canceled. */
typedef void MpSaveFunc(GtkWindow *parent, const char *path, int format);

/* Proposes `name`, with the suffix of `format`. The title must last. */
void mp_save_dialog_show(GtkWindow *parent, const char *title, const char *name, int format,
                         MpMode mode, MpSaveFunc *func);
