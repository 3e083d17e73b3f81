/* Disk images as files of the host. Errors name the file. */
#pragma once

#include "storage/output.h"

MpDisk *mp_disk_load(const char *path, GError **error);

/* Writes a whole image, once no other program is changing the one that is there. */
gboolean mp_disk_save(const MpDisk *disk, const char *path, MpOutput *output, GError **error);

/* Errors need not name the image. */
typedef gboolean MpDiskChange(MpDisk *disk, gpointer data, GError **error);

/* Reads the image as it is now, changes it and writes it back, while other programs wait. Nothing
 * is written if the change fails. */
gboolean mp_disk_change(const char *path, MpDiskChange *change, gpointer data, GError **error);
