/* Shows an image beside its conversion, which follows the options live. */
#pragma once

#include "app/dialogs/conversion.h"
#include "storage/footage.h"

#define MP_TYPE_IMPORT_DIALOG (mp_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpImportDialog, mp_import_dialog, MP, IMPORT_DIALOG, GtkWindow)

/* `use` is what the dialog proposes. */
void mp_import_dialog_show(MpWorkspace *workspace, MpImage *image, const char *name,
                           MpImportUse use);

/* For footage whose sample is an image. With the `first` frame of an animated image, or with the
 * sheet that was cut, the frames can be a layer, and that image can be had instead. */
void mp_import_dialog_show_frames(MpWorkspace *workspace, MpFootage *footage, MpImage *first,
                                  const char *name, MpImportUse use);

/* For the active layer, or for the selected part of the background. Asks for an image if the layer
 * came from none. */
void mp_import_dialog_reconvert(MpWorkspace *workspace);

/* Asks for an image, which becomes the active layer's without changing a dot. */
void mp_import_dialog_attach(MpWorkspace *workspace);
