/* A ProDOS volume that boots a program of ours, without ProDOS. */
#pragma once

#include "disk/disk.h"
#include "picture/picture.h"

typedef enum {
    MP_MEDIUM_140K,
    MP_MEDIUM_800K,
    MP_MEDIUM_32M,
} MpMedium;

extern const MpName mp_media[];

enum {
    MP_BOOT_SIZE = 2 * MP_BLOCK_SIZE,
};

/* `wanted`, except that a file named as a hard disk is never a floppy. */
MpMedium mp_medium_for_name(MpMedium wanted, const char *file_name);
/* Whether the name is that of a disk image. */
gboolean mp_name_is_disk(const char *file_name);
const char *mp_medium_get_suffix(MpMedium medium);
int mp_medium_count_blocks(MpMedium medium);

/* A system file, which ProDOS can start too. */
typedef struct {
    const char *name;
    const guint8 *code;
    gsize size;
} MpProgram;

int mp_program_count_blocks(const MpProgram *program);

/* The program is its first file. Block 1 is left for the program's settings. `file_name` is as for
 * mp_disk_new(). */
MpDisk *mp_boot_disk_new(MpMedium medium, const MpProgram *program, const char *file_name,
                         GError **error);

/* What the programs call a mode: 1 for color, 2 for mono and 3 for mixed. */
int mp_boot_get_code(MpMode mode);