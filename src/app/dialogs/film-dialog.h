/* Exports the frames: as a disk that plays them, a GIF, a sheet or numbered pictures. */
#pragma once

#include "app/dialogs/workspace.h"
#include "machine/recording.h"

#define MP_TYPE_FILM_DIALOG (mp_film_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpFilmDialog, mp_film_dialog, MP, FILM_DIALOG, GtkWindow)

void mp_film_dialog_show(MpWorkspace *workspace);

/* Only has the user make the frames fit the machine: all, or those of the active frame's range. */
typedef void MpFittedFunc(MpWorkspace *workspace, const MpRecording *recording);
void mp_film_dialog_fit(MpWorkspace *workspace, gboolean only_range, MpMedium medium,
                        MpFittedFunc *func);
