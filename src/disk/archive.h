/* A zip as a read-only disk. */
#pragma once

#include "disk/disk.h"

/* Takes `image` over. */
typedef MpDisk *MpImageOpener(GBytes *image, const char *file_name, GError **error);

/* As mp_disk_open() says. `open_image` is tried on the members. */
MpDisk *mp_archive_open(GBytes *zip, MpImageOpener *open_image, GError **error);
