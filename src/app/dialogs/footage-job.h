/* Converts footage as a job, which ends in a window with the frames. */
#pragma once

#include "app/dialogs/workspace.h"
#include "storage/footage.h"

/* `name` is that of the first file. */
void mp_start_converting_footage(MpWorkspace *workspace, MpFootage *footage,
                                 const MpConvertOptions *options, const char *name);
