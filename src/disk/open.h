/* Finds out what kind of disk an image is. */
#pragma once

#include "disk/disk.h"

/* Whether a file of `size` bytes that starts with `start` could be a disk image. */
gboolean mp_disk_is_likely(const guint8 *start, gsize start_size, gsize size);

/* Takes `image` over. It is recognized by its content; `file_name` only settles a doubt about the
 * sector order. A zip gives the one disk in it, or else one read-only disk with all that it holds,
 * each disk as a folder. The error is MP_ERROR_FOREIGN if nothing is known about the file. */
MpDisk *mp_disk_open(GBytes *image, const char *file_name, GError **error);
