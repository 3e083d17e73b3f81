/* Shows an image beside its conversion, which follows the options live. */
#pragma once

#include "app/window.h"

#define MP_TYPE_IMPORT_DIALOG (mp_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpImportDialog, mp_import_dialog, MP, IMPORT_DIALOG, GtkWindow)

/* If it `floats`, the result starts out bound for a selection in the window's picture. */
void mp_import_dialog_show(MpWindow *window, MpImage *image, const char *name, gboolean floats);

/* For the selection, or all of the picture. Asks for an image if the picture came from none. */
void mp_import_dialog_reconvert(MpWindow *window);
