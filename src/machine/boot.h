/* What slide shows and animations share: a ProDOS volume whose boot blocks hold a program of ours.
 */
#pragma once

#include "disk/disk.h"
#include "picture/picture.h"

/* The first boots from a Disk II, and the others from any ProDOS block device. */
typedef enum {
    MP_MEDIUM_140K,
    MP_MEDIUM_800K,
    MP_MEDIUM_32M,
} MpMedium;

extern const MpName mp_media[];

enum {
    MP_BOOT_SIZE = 2 * MP_BLOCK_SIZE,
    MP_BOOT_HGR = 4, /* Beside the codes of the modes: the switches for hi-res. */
};

/* `wanted`, except that a file named as a hard disk is never a floppy, which would not boot. */
MpMedium mp_medium_for_name(MpMedium wanted, const char *file_name);
/* Whether the name is that of a disk image. */
gboolean mp_name_is_disk(const char *file_name);
const char *mp_medium_get_suffix(MpMedium medium);
int mp_medium_count_blocks(MpMedium medium);

/* `programs` is the program for a block device, and then the one for a Disk II. `file_name` is as
 * for mp_disk_new(). */
MpDisk *mp_boot_disk_new(MpMedium medium, const guint8 programs[2 * MP_BOOT_SIZE],
                         const char *file_name, GError **error);

/* What the programs call a mode: 1 for color, 2 for mono and 3 for mixed. */
int mp_boot_get_code(MpMode mode);
