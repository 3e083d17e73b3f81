/* What reading and saving a place share. A NULL `disk` stands for the host. */
#pragma once

#include "storage/place.h"

/* As mp_blame(), with the disk's name before the file's. */
gboolean mp_place_blame(GError **error, const char *disk_path, const char *name);
gboolean mp_place_read_file(const char *disk_path, const MpDisk *disk, const char *name,
                            MpFile *file, GError **error);
/* The place that holds `name`, with its other half if it has one. Nothing is decoded. */
MpPlace *mp_place_find_files(const char *disk_path, const MpDisk *disk, const char *name,
                             GError **error);
