/* Finds the machine's fonts in a file of the host. */
#pragma once

#include "text/font.h"

/* MpFont: the file itself, or all those on a disk image or in a zip. There is at least one, or else
 * an error that names the file. */
GPtrArray *mp_read_fonts(const char *path, GError **error);
