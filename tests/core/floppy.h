/* Writes a 140K image in DOS order as the bytes or bits that a Disk II would read. */
#pragma once

#include <glib.h>

GBytes *floppy_to_nibbles(GBytes *image);
/* `version` is 1 or 2. */
GBytes *floppy_to_woz(GBytes *image, int version);
