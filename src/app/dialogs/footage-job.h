/* Converts footage for a dialog, which then gives way to a window with the frames. */
#pragma once

#include <gtk/gtk.h>

#include "storage/footage.h"

/* `bar` is as for mp_job_start(). `name` is that of the first file. */
void mp_start_converting_footage(GtkProgressBar *bar, MpFootage *footage,
                                 const MpConvertOptions *options, const char *name);
