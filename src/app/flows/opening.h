/* Every way that a file comes in: the chooser, the recent list, the command line. */
#pragma once

#include "app/dialogs/import-dialog.h"

/* Each reads as a job, and then shows a picture, the import dialog or the disk browser. */
void mp_open_file(MpWorkspace *workspace, GFile *file);
void mp_open_image_bytes(MpWorkspace *workspace, GBytes *bytes, MpImportUse use);

/* In the window that has it already, or else in one that has room. Takes the place out of `opened`.
 */
void mp_show_picture(MpWorkspace *workspace, MpOpened *opened);

MpActionFunc mp_open_chosen, mp_open_image, mp_open_disk, mp_open_uri, mp_open_sample,
    mp_open_sample_animation, mp_import_frames, mp_import_sheet, mp_import_selection,
    mp_import_layer, mp_choose_tracing, mp_remove_tracing;
